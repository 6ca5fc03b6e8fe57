import type { Manifest, SourceBlock } from '@unplugin-wordpress/block-json';
import type { BuiltScript } from '@unplugin-wordpress/core';
import type { AssetRecord } from '@unplugin-wordpress/dependency-extraction';
import type { BuiltTheme } from '@unplugin-wordpress/theme-json';

/** What the parts of `wordpress()` leave for those that run after them. Every build renews it. */
export interface BuildResults {
	/** Set while planning. */
	blocks: readonly SourceBlock[];
	/** Set while finishing. `file` is the PHP manifest's path in the output folder, if one is written. */
	manifest: (Manifest & { file: string | undefined }) | undefined;
	/** Set while finishing. Empty where dependency extraction is off. */
	records: ReadonlyMap<BuiltScript, AssetRecord>;
	/** Set while planning, if there is a theme.json that can be read. */
	theme: BuiltTheme | undefined;
}

/** The output files that blocks name, and that WordPress therefore registers by itself. */
export function blockFiles({ blocks }: BuildResults): Set<string> {
	return new Set(blocks.flatMap(({ files }) => files.flatMap((file) => ('output' in file ? [file.output] : []))));
}
