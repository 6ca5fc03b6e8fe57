import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { editAsset, SCRIPT_ASSET_RE } from '../assets.ts';
import { type Pass, processAssets } from '../pass.ts';

/** A chunk with a `var` for its library goes on otherwise, and has to keep that variable global. */
const STRICT_CHUNK_RE = /^"use strict";\s*\(/;

/**
 * A script without a runtime of its own starts with "use strict", whatever `output.iife` says. Where a site joins
 * scripts, that would make the others strict too. This patch puts such a script into a function.
 */
export function confineStrictMode(compiler: Compiler, { format, build }: Pass): void {
	if (format !== 'classic') return;
	processAssets(compiler, (compilation) => {
		const chunks = [...compilation.chunks].filter((chunk) => chunk.canBeInitial() && !chunk.hasRuntime());
		for (const file of chunks.flatMap(({ files }) => [...files]).filter((name) => SCRIPT_ASSET_RE.test(name))) {
			editAsset(compilation, file, (code) => {
				if (!code.startsWith('"use strict"')) return [];
				if (!STRICT_CHUNK_RE.test(code)) {
					const effect = `${file} makes the scripts that a site joins to it strict.`;
					reportLapsedPatch(build(), effect, "Give its library the type 'window'.");
					return [];
				}
				return [
					{ start: 0, end: 0, text: '(function () {' },
					{ start: code.length, end: code.length, text: '\n}).call(this);' },
				];
			});
		}
	});
}
