import { lazy } from '@unplugin-wordpress/core';
import { createPrefixer, minifyTree, printStylesheet } from '@unplugin-wordpress/stylesheets';
import type { Compilation, Compiler } from 'webpack';
import { projectBrowsers } from '../../shared/browsers.ts';
import { readCode, STYLE_ASSET_RE, writeAsset } from '../assets.ts';
import { type Pass, processAssets } from '../pass.ts';

/**
 * Adds vendor prefixes, and minifies in place of the bundler's default minimizer, which changes the meaning of some CSS.
 * A config that chooses or sets up a CSS minimizer keeps it.
 */
export function minifyStylesheets(compiler: Compiler, { session }: Pass): void {
	const isOurs = !choosesCssMinimizer(compiler.options);
	const prefixer = lazy(() => createPrefixer(projectBrowsers(session.project.root)));

	function minify(compilation: Compilation): void {
		if (!compiler.options.optimization.minimize) return;
		for (const name of Object.keys(compilation.assets).filter((one) => STYLE_ASSET_RE.test(one))) {
			if (compilation.getAsset(name)?.info.minimized) continue;
			let code = readCode(compilation, name);
			try {
				const root = prefixer()(code.text);
				if (isOurs) minifyTree(root);
				code = printStylesheet(root, code);
			} catch (error) {
				// Browsers skip what they cannot parse, so the stylesheet may work as it is written.
				if (!(error instanceof Error) || error.name !== 'CssSyntaxError') throw error;
			}
			// Minimizers skip an asset that is marked as minimized.
			writeAsset(compilation, name, code, { minimized: isOurs });
		}
	}
	processAssets(compiler, minify, compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE - 1);
}

/** Minimizers share no interface, so they are recognised by name. */
function choosesCssMinimizer({ optimization, plugins }: Compiler['options']): boolean {
	const namesOf = (list: readonly unknown[] = []): string[] => list.map((plugin) => plugin?.constructor.name ?? '');
	return (
		optimization.minimizeOptions?.css !== undefined ||
		namesOf(optimization.minimizer).some((name) => /css/i.test(name)) ||
		namesOf(plugins).some((name) => /css.*minimizer/i.test(name))
	);
}
