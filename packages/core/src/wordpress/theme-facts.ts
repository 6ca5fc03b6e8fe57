import { loadData } from './data.ts';
import type { WordPressVersion } from './versions.ts';

export interface LayoutRule {
	selector: string;
	/** `null` stands for the block gap. */
	rules: Readonly<Record<string, string | null>>;
}

export interface LayoutDefinition {
	name: string;
	slug: string;
	className: string;
	displayMode?: string;
	baseStyles: readonly LayoutRule[];
	spacingStyles: readonly LayoutRule[];
}

/** What a release brings to every theme. */
export interface ThemeFacts {
	/** Core's own theme.json. */
	defaults: unknown;
	layouts: Readonly<Record<string, LayoutDefinition>>;
	templatePartAreas: readonly string[];
}

export function themeFacts(version: WordPressVersion): ThemeFacts {
	return loadData(`${version}/theme.json`);
}
