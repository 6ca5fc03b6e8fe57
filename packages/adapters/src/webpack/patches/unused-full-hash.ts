import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { assetNames, editAsset, SCRIPT_ASSET_RE, textOf } from '../compilation.ts';
import { type Pass, processAssets } from '../pass.ts';

/**
 * Where `chunkFilename` is a function, Rspack puts the hash of the whole build into the runtime, in case the name holds
 * it. Any edit would then change the version of every script with a lazy chunk. This patch empties an unused hash.
 */
export function dropUnusedFullHash(compiler: Compiler, { session, build }: Pass): void {
	if (!('rspack' in compiler) || session.project.mode !== 'production') return;
	const { getFullHash } = compiler.webpack.RuntimeGlobals;

	processAssets(compiler, (compilation) => {
		const hash = JSON.stringify(compilation.hash);
		const scripts = assetNames(compilation, SCRIPT_ASSET_RE);
		const holders = scripts.filter((name) => textOf(compilation, name).includes(`${getFullHash} =`));
		if (holders.length === 0 || scripts.some((name) => textOf(compilation, name).includes(`${getFullHash}()`))) return;
		for (const name of holders) {
			const start = textOf(compilation, name).indexOf(hash);
			if (start >= 0) editAsset(compilation, name, () => [{ start, end: start + hash.length, text: '""' }]);
			else reportLapsedPatch(build(), 'Any edit changes the version of every script that has a lazy chunk.');
		}
	});
}
