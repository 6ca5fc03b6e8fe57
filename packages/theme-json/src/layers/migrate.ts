import { at, EMPTY, type Path, type Tree, treeAt, without, withValue } from '../php-values.ts';

export const LATEST_SCHEMA = 3;

/** Settings that version 2 renamed. */
export const RENAMED_SETTINGS: readonly (readonly [group: string, before: string, after: string])[] = [
	['border', 'customRadius', 'radius'],
	['spacing', 'customMargin', 'margin'],
	['spacing', 'customPadding', 'padding'],
	['typography', 'customLineHeight', 'lineHeight'],
];

/**
 * Brings a theme.json to the latest schema. WordPress takes nothing from one without a version. Matches
 * `WP_Theme_JSON_Schema::migrate()`.
 */
export function migrate(theme: Tree): Tree {
	const version = at(theme, 'version');
	if (version === undefined) return EMPTY;
	if (Number(version) === 1) return toVersion3(toVersion2(theme));
	return Number(version) === 2 ? toVersion3(theme) : theme;
}

/** The paths of the root's settings and of each block's. */
export function settingsPaths(theme: Tree): Path[] {
	const blocks = Array.from(treeAt(theme, 'settings', 'blocks').keys(), (name) => ['settings', 'blocks', name]);
	return [['settings'], ...blocks];
}

function toVersion2(old: Tree): Tree {
	let theme = old;
	for (const path of settingsPaths(old)) {
		for (const [group, before, after] of RENAMED_SETTINGS) {
			const value = at(theme, ...path, group, before);
			if (value !== undefined)
				theme = without(withValue(theme, [...path, group, after], value), ...path, group, before);
		}
	}
	return theme;
}

/** Before version 3 a theme's font and spacing sizes always replaced core's, and its sizes replaced its scale. */
function toVersion3(old: Tree): Tree {
	const sets = (...path: Path): boolean => at(old, 'settings', ...path) !== undefined;
	let theme = withValue(old, ['version'], LATEST_SCHEMA);
	if (sets('typography', 'fontSizes')) theme = withValue(theme, ['settings', 'typography', 'defaultFontSizes'], false);
	if (sets('spacing', 'spacingSizes') || sets('spacing', 'spacingScale')) {
		theme = withValue(theme, ['settings', 'spacing', 'defaultSpacingSizes'], false);
	}
	return sets('spacing', 'spacingSizes') ? without(theme, 'settings', 'spacing', 'spacingScale') : theme;
}
