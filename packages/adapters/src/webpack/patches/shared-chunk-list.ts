import { escapeRegExp, type TextEdit, withoutExtension } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { editAsset, SCRIPT_ASSET_RE } from '../assets.ts';
import { type Pass, processAssets, runtimesOf } from '../pass.ts';

const SUFFIX = '_shared';

/**
 * Entries whose runtime is in the shared script announce themselves in the array that `output.chunkLoadingGlobal`
 * names. Every other runtime with a lazy chunk reads that array too, and would run them without the shared modules.
 * The option cannot be set for an entry. So this patch renames the array in those entries and in the shared script.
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

		for (const chunk of chunks) {
			for (const file of [...chunk.files].filter((name) => SCRIPT_ASSET_RE.test(name))) {
				editAsset(compilation, file, (code) => {
					const ends = Array.from(code.matchAll(pattern), (match) => match.index + match[0].length);
					const edits = ends.map((end): TextEdit => ({ start: end, end, text: SUFFIX }));
					if (edits.length === 0) reportLapsedPatch(build(), 'With "sharedChunks", blocks fail beside an import().');
					if (!chunk.hasRuntime()) return edits;
					return [...edits, { start: code.length, end: code.length, text: forwarding(list(''), list(SUFFIX)) }];
				});
			}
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
