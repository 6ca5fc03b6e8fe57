import { escapeRegExp, withoutExtension } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { editAsset, filesOf, insertAt, runtimesOf, SCRIPT_ASSET_RE } from '../compilation.ts';
import { type Pass, processAssets } from '../pass.ts';

const SUFFIX = '_shared';

/**
 * Entries whose runtime is in the shared script announce themselves in the array that `output.chunkLoadingGlobal`
 * names. Every other runtime with a lazy chunk reads that array too, and would run them without the shared modules.
 * The option cannot be set for an entry. So this patch renames the array in those entries and in the shared script.
 * https://github.com/webpack/webpack/issues/16233
 */
export function separateChunkList(compiler: Compiler, { build }: Pass): void {
	processAssets(compiler, (compilation) => {
		const { globalObject = '', chunkLoadingGlobal = '' } = compilation.outputOptions;
		const runtime = withoutExtension(build().sharedScript?.file ?? '');
		const pattern = new RegExp(
			String.raw`${escapeRegExp(globalObject)}(?:\["|\.)${escapeRegExp(chunkLoadingGlobal)}`,
			'g',
		);
		const list = (suffix: string): string => `${globalObject}[${JSON.stringify(chunkLoadingGlobal + suffix)}]`;
		const chunks = [...compilation.chunks].filter((one) => one.canBeInitial() && runtimesOf(one).join() === runtime);
		const runtimes = chunks.filter((one) => one.hasRuntime());

		for (const file of filesOf(chunks, SCRIPT_ASSET_RE)) {
			editAsset(compilation, file, (code) => {
				const edits = Array.from(code.matchAll(pattern), (match) => insertAt(match.index + match[0].length, SUFFIX));
				if (edits.length === 0) reportLapsedPatch(build(), 'With "sharedChunks", blocks fail beside an import().');
				const isRuntime = filesOf(runtimes, SCRIPT_ASSET_RE).includes(file);
				return isRuntime ? [...edits, insertAt(code.length, forwarding(list(''), list(SUFFIX)))] : edits;
			});
		}
	});
}

/** Lazy chunks may serve several runtimes, so they stay in the common array, which passes them on. */
function forwarding(common: string, own: string): string {
	return `
;(function (common, own) {
	var push = common.push.bind(common);
	common.forEach(function (chunk) { own.push(chunk); });
	common.push = function (chunk) { push(chunk); own.push(chunk); };
})(${common} = ${common} || [], ${own});`;
}
