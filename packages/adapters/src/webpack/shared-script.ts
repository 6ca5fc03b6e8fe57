import { type Build, withoutExtension } from '@unplugin-wordpress/core';
import type { Chunk, Compiler } from 'webpack';
import { runtimesOf } from './compilation.ts';
import type { EntryDescriptions } from './entries.ts';
import type { Pass } from './pass.ts';

/**
 * Gives the entries that may share code one runtime, in the shared script, so that each module runs once. Rspack takes a
 * runtime only with the entry, before it is known what the entry imports.
 */
export function shareRuntime(descriptions: EntryDescriptions, { sharedScript }: Build): void {
	if (!sharedScript) return;
	const entries = Array.from(sharedScript.entries, (file) => descriptions[withoutExtension(file)] ?? []).flat();
	// An entry with `dependOn` has the runtime of another.
	const free = entries.filter(({ dependOn, runtime }) => !dependOn && runtime === undefined);
	if (free.length > 1) for (const entry of free) entry.runtime = withoutExtension(sharedScript.file);
}

/** Moves the modules that those entries have in common into the chunk of their runtime. */
export function splitSharedModules({ options: { optimization } }: Compiler, { build }: Pass): void {
	const name = (): string => withoutExtension(build().sharedScript?.file ?? '');
	const group = {
		name,
		filename: '[name].js',
		chunks: (chunk: Chunk) => chunk.canBeInitial() && runtimesOf(chunk).includes(name()),
		// Each block keeps its own stylesheets.
		type: /^(?!css)/,
		minChunks: 2,
		enforce: true,
		priority: Number.MAX_SAFE_INTEGER,
	};
	const none = { cacheGroups: { default: false, defaultVendors: false } } as const;
	const own = optimization.splitChunks === false ? none : optimization.splitChunks;
	optimization.splitChunks = { ...own, cacheGroups: { ...own?.cacheGroups, 'unplugin-wordpress': group } };
}
