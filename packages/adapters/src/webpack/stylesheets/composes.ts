import { blankCssComments, CSS_MODULE_RE, diagnoseBuild, locateOffset, readSource } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { STYLE_ASSET_RE, textOf } from '../assets.ts';
import { fileOf } from '../externals.ts';
import { type Pass, processAssets } from '../pass.ts';

const COMPOSES_RE = /(?<=[{;]\s*)composes\s*:/;

/** The native CSS of webpack 5.100 prints `composes` as a declaration, so that elements silently lack a class. */
export function refuseIgnoredComposes(compiler: Compiler, { build }: Pass): void {
	const find = (css: string): number =>
		css.includes('composes') ? blankCssComments(css, false).search(COMPOSES_RE) : -1;
	processAssets(compiler, (compilation) => {
		const isLeftIn = (name: string): boolean => STYLE_ASSET_RE.test(name) && find(textOf(compilation, name)) >= 0;
		if (!Object.keys(compilation.assets).some(isLeftIn)) return;
		const files = [...compilation.modules].flatMap((module) => fileOf(module) ?? []);
		for (const file of files.filter((one) => CSS_MODULE_RE.test(one))) {
			const text = readSource(file);
			if (find(text) < 0) continue;
			const message = 'The CSS support of this version of the bundler ignores `composes`.';
			const hint = 'Update the bundler, or add a rule with css-loader and an extraction plugin.';
			build().diagnostics.push(
				diagnoseBuild('build/missing-compiler', locateOffset(file, text, find(text)), message, hint),
			);
		}
	});
}
