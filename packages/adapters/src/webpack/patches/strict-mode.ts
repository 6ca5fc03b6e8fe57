import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { editAsset, filesOf, insertAt, SCRIPT_ASSET_RE } from '../compilation.ts';
import { type Pass, processAssets } from '../pass.ts';

/** A chunk with a `var` for its library goes on otherwise, and has to keep that variable global. */
const STRICT_CHUNK_RE = /^"use strict";\s*\(/;

/**
 * A script without a runtime of its own starts with "use strict", whatever `output.iife` says. Where a site joins
 * scripts, that would make the others strict too. This patch puts such a script into a function, as WordPress does
 * with its own: https://github.com/WordPress/gutenberg/pull/79792
 */
export function confineStrictMode(compiler: Compiler, { format, build }: Pass): void {
	if (format !== 'classic') return;
	processAssets(compiler, (compilation) => {
		const chunks = [...compilation.chunks].filter((chunk) => !chunk.hasRuntime() && chunk.canBeInitial());
		for (const file of filesOf(chunks, SCRIPT_ASSET_RE)) {
			editAsset(compilation, file, (code) => {
				if (STRICT_CHUNK_RE.test(code))
					return [insertAt(0, '(function () {'), insertAt(code.length, '\n}).call(this);')];
				const effect = `${file} makes the scripts that a site joins to it strict.`;
				if (code.startsWith('"use strict"')) reportLapsedPatch(build(), effect, "Give its library the type 'window'.");
				return [];
			});
		}
	});
}
