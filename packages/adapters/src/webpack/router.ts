import type { Compiler } from 'webpack';
import { editAsset, SCRIPT_ASSET_RE } from './assets.ts';
import { type Pass, processAssets } from './pass.ts';

/**
 * After a client-side navigation, the Interactivity router resolves a module's relative `import()` against the page,
 * where no chunk is. If the module has an `import.meta`, the router loads the whole page instead. So each module with a
 * lazy chunk gets one, in an assignment that no minimizer drops.
 */
export function keepLazyModulesFromRouter(compiler: Compiler, { format }: Pass): void {
	if (format !== 'module') return;
	const text = '\nimport.meta.hasLazyChunks = true;\n';
	processAssets(compiler, (compilation) => {
		const chunks = [...compilation.chunks].filter((one) => one.hasRuntime() && [...one.getAllAsyncChunks()].length > 0);
		for (const file of chunks.flatMap(({ files }) => [...files]).filter((name) => SCRIPT_ASSET_RE.test(name)))
			editAsset(compilation, file, ({ length }) => [{ start: length, end: length, text }]);
	});
}
