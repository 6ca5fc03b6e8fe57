import {
	blankCssComments,
	CSS_MODULE_RE,
	diagnoseBuild,
	lazy,
	locateOffset,
	readSource,
} from '@unplugin-wordpress/core';
import { createPrefixer, minifyTree, printStylesheet } from '@unplugin-wordpress/stylesheets';
import type { Compilation, Compiler } from 'webpack';
import { projectBrowsers } from '../../shared/browsers.ts';
import { assetNames, fileOf, readCode, STYLE_ASSET_RE, textOf, writeAsset } from '../compilation.ts';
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
		for (const name of assetNames(compilation, STYLE_ASSET_RE)) {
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

const COMPOSES_RE = /(?<=[{;]\s*)composes\s*:/;

/** The native CSS of webpack 5.100 prints `composes` as a declaration, so that elements silently lack a class. */
export function refuseIgnoredComposes(compiler: Compiler, { build }: Pass): void {
	const find = (css: string): number =>
		css.includes('composes') ? blankCssComments(css, false).search(COMPOSES_RE) : -1;
	processAssets(compiler, (compilation) => {
		if (assetNames(compilation, STYLE_ASSET_RE).every((name) => find(textOf(compilation, name)) < 0)) return;
		const files = [...compilation.modules].flatMap((module) => fileOf(module) ?? []);
		for (const file of files.filter((one) => CSS_MODULE_RE.test(one))) {
			const text = readSource(file);
			if (find(text) < 0) continue;
			const message = 'The CSS support of this version of the bundler ignores `composes`.';
			const hint = 'Update the bundler, or add a rule with css-loader and an extraction plugin.';
			const location = locateOffset(file, text, find(text));
			build().diagnostics.push(diagnoseBuild('build/missing-compiler', location, message, hint));
		}
	});
}
