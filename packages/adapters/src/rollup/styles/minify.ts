import { type Code, contentText, lazy, loadPackage } from '@unplugin-wordpress/core';
import type * as LightningCss from 'lightningcss';
import { minifyTree } from '../../stylesheets/minify.ts';
import { Prefixer } from '../../stylesheets/prefixes.ts';
import { parseStylesheet, printStylesheet } from '../../stylesheets/process.ts';
import { projectBrowsers } from '../browsers.ts';
import type { Driver } from '../driver.ts';

export type Minifier = (code: Code) => Code;

/** Minifies, and adds the prefixes that Lightning CSS names for the project's browsers, if it is installed. */
export function createMinifier({ session, traits }: Driver): Minifier {
	const { root } = session.project;
	const { cssMinify, toolFolders } = traits;
	if (!cssMinify) return (code) => code;
	const browsers = projectBrowsers(root) ?? cssMinify.targets;
	const prefixer = new Prefixer();
	const runLightning = lazy(() => {
		const lightning = loadPackage<typeof LightningCss>('lightningcss', [root, ...toolFolders]);
		const targets = lightning?.browserslistToTargets([...browsers]);
		const options = { filename: 'probe.css', minify: true, errorRecovery: true, targets };
		return (css: string) => contentText(lightning?.transform({ ...options, code: Buffer.from(css) }).code ?? '');
	});

	return (code) => {
		const tree = parseStylesheet(code.text);
		if (browsers.length > 0) {
			const probe = prefixer.probe([tree]);
			probe?.read(runLightning()(probe.css));
			prefixer.addTo(tree);
		}
		minifyTree(tree);
		return printStylesheet(tree, code);
	};
}
