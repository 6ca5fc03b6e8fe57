import type { Compiler } from 'webpack';
import { processAssets } from '../pass.ts';

/** Rspack would write the asset `icons.svg#star` as a file of that name, where a browser asks for `icons.svg`. */
export function dropFragments(compiler: Compiler): void {
	processAssets(compiler, (compilation) => {
		for (const name of Object.keys(compilation.assets).filter((one) => one.includes('#'))) {
			const file = name.replace(/\??#[^/]*$/, '');
			const { source, info } = compilation.getAsset(name) ?? {};
			if (file === name || !source || !info?.sourceFilename) continue;
			compilation.deleteAsset(name);
			if (!compilation.getAsset(file)) compilation.emitAsset(file, source, info);
		}
	});
}
