import { loadData } from './data.ts';
import type { WordPressVersion } from './versions.ts';

/** A core block as WordPress registers it. Empty fields are left out. */
export interface CoreBlock {
	parent?: readonly string[];
	ancestor?: readonly string[];
	allowedBlocks?: readonly string[];
	providesContext?: Readonly<Record<string, string>>;
	usesContext?: readonly string[];
	selectors?: Readonly<Record<string, unknown>>;
	supports?: Readonly<Record<string, unknown>>;
	/** The names of its block styles. */
	styles?: readonly string[];
}

/** By block name. */
export function coreBlocks(version: WordPressVersion): Readonly<Record<string, CoreBlock>> {
	return loadData(`${version}/blocks.json`);
}
