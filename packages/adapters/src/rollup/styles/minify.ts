import {
	chainMaps,
	type Code,
	contentText,
	diagnoseBuild,
	loadPackage,
	toSourceMap,
	wholeFile,
} from '@unplugin-wordpress/core';
import type * as LightningCss from 'lightningcss';
import { projectBrowsers } from '../browsers.ts';
import type { Driver } from '../driver.ts';

/** `source` is the file to blame if the stylesheet cannot be parsed. */
export type Minifier = (code: Code, source: string) => Code;

/** Minifies and prefixes with Lightning CSS, which Vite brings. Without it, stylesheets stay as they are. */
export function createMinifier({ session, traits, build }: Driver): Minifier {
	const { root } = session.project;
	const { cssMinify, toolFolders } = traits;
	const lightning = cssMinify && loadPackage<typeof LightningCss>('lightningcss', [root, ...toolFolders]);
	if (!cssMinify || !lightning) return (code) => code;
	const browsers = projectBrowsers(root) ?? cssMinify.targets;
	const targets = browsers.length > 0 ? lightning.browserslistToTargets([...browsers]) : undefined;

	return (code, source) => {
		try {
			const sourceMap = code.map !== undefined;
			const result = lightning.transform({
				filename: 'joined.css',
				code: Buffer.from(code.text),
				minify: true,
				sourceMap,
				targets,
			});
			const text = contentText(result.code);
			if (!code.map || !result.map) return { text };
			return { text, map: chainMaps(toSourceMap(JSON.parse(contentText(result.map))), code.map) };
		} catch (error) {
			// Browsers skip what they cannot parse, so such a stylesheet may well work. It is kept whole.
			const message = `The CSS is not minified, because of this: ${error instanceof Error ? error.message : error}.`;
			const hint = 'Correct the syntax, here or in a stylesheet that is built into the same file.';
			build.diagnostics.push(diagnoseBuild('build/stylesheet', wholeFile(source), message, hint));
			return code;
		}
	};
}
