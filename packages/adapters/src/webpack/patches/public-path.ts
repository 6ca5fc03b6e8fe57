import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { assetNames, editAsset, insertAt, SCRIPT_ASSET_RE } from '../compilation.ts';
import { type Pass, processAssets } from '../pass.ts';

/**
 * With `publicPath: 'auto'`, a script finds its files from its own URL, which is wrong once an optimisation plugin has
 * joined or inlined it. This patch has the runtime prefer the global in which register.php gives the URL.
 * https://github.com/webpack/webpack/issues/16041
 *
 * Setting `__webpack_public_path__` in a first entry would not do, since the bundler's code runs before that, and throws
 * on a page whose scripts are all inline. The `runtimeModule` hook makes each of Rspack's rebuilds much slower.
 */
export function readPublicPathFromPage(compiler: Compiler, { format, build }: Pass): void {
	const assignment = `${compiler.webpack.RuntimeGlobals.publicPath} = `;
	processAssets(compiler, (compilation) => {
		const global = build().outputUrlGlobal;
		if (!global || format !== 'classic' || compilation.outputOptions.publicPath !== 'auto') return;
		for (const file of assetNames(compilation, SCRIPT_ASSET_RE)) {
			editAsset(compilation, file, (code) => {
				const last = code.indexOf(`${assignment}scriptUrl`);
				const start = Math.max(...['var', 'let'].map((keyword) => code.lastIndexOf(`${keyword} scriptUrl;`, last)));
				const opening = `if (self.${global}) ${assignment}self.${global};\nelse {\n`;
				if (start > 0) return [insertAt(start, opening), insertAt(code.indexOf(';', last) + 1, '\n}')];
				// An entry may have a `publicPath` of its own, which is a string.
				if (code.includes('webpack/runtime/') && code.includes(assignment) && !code.includes(`${assignment}"`))
					reportLapsedPatch(build(), 'Scripts will not find their files on a site that joins or inlines them.');
				return [];
			});
		}
	});
}
