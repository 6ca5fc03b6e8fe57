import type { PresetKind } from '@unplugin-wordpress/core';
import type { Sheet } from '../layers/sheet.ts';
import { at, isTree, kebabCase, type Path, toText, type Tree, treeAt, type Value } from '../php-values.ts';
import { type BlockType, featureRoot } from '../versions/release.ts';
import { fontSize } from './declarations.ts';
import { addDeclarations, type BySelector, declaration, type Rule, ruleFor } from './rule.ts';

/** A custom property that a preset or `settings.custom` gives. */
export interface Variable {
	name: string;
	/** The preset's slug, or the keys inside `settings.custom`, as written. */
	keys: Path;
	value: Value | undefined;
}

function presetVariable(kind: PresetKind, name: string): string {
	return `--wp--preset--${kind.name}--${name}`;
}

/** The settings of the page, then those of each block that has any. Matches `WP_Theme_JSON::get_setting_nodes()`. */
export function settingsByOwner({ tree, blocks }: Sheet): [settings: Tree, block?: BlockType][] {
	const settings = treeAt(tree, 'settings');
	const perBlock = [...treeAt(settings, 'blocks')].flatMap(([name, own]): [Tree, BlockType][] => {
		const block = blocks.get(name);
		return block ? [[treeAt(own), block]] : [];
	});
	return [[settings], ...perBlock];
}

/** The presets of one kind, each with the name that its slug gives, from the first origin to the last. */
export function presetsOf(settings: Tree, kind: PresetKind): [name: string, preset: Value][] {
	const byOrigin = treeAt(settings, ...kind.path);
	const presets: [string, Value][] = [];
	for (const origin of ['default', 'theme', 'custom']) {
		for (const preset of treeAt(byOrigin, origin).values())
			presets.push([kebabCase(toText(at(preset, 'slug'))), preset]);
	}
	return presets;
}

/**
 * Duotone presets give none: WordPress prints their variables with the blocks that use them. Matches
 * `WP_Theme_JSON::compute_preset_vars()`.
 */
export function presetVariables(settings: Tree, kind: PresetKind, sheet: Sheet): Variable[] {
	const presets = kind.name === 'duotone' ? [] : presetsOf(settings, kind);
	if (presets.length === 0) return [];
	// A block's `typography` settings replace all of the page's, `fluid` included.
	const fluidSettings = kind.name === 'font-size' ? new Map([...sheet.fluidSettings, ...settings]) : undefined;
	const variables = new Map<string, Variable>();
	for (const [name, preset] of presets) {
		const written = at(preset, kind.valueKey);
		if (written === undefined && !fluidSettings) continue;
		const value = fluidSettings ? fontSize(written, at(preset, 'fluid'), fluidSettings, sheet.release.has) : written;
		variables.set(name, { name: presetVariable(kind, name), keys: [toText(at(preset, 'slug'))], value });
	}
	return [...variables.values()];
}

/** Matches `WP_Theme_JSON::compute_theme_vars()`. */
export function customVariables(settings: Tree): Variable[] {
	const variables = new Map<string, Variable>();
	const collect = (tree: Tree, prefix: string, parents: Path): void => {
		for (const [key, value] of tree) {
			const name = `${prefix}--${kebabCase(key)}`;
			if (isTree(value)) collect(value, name, [...parents, key]);
			else variables.set(name, { name, keys: [...parents, key], value });
		}
	};
	collect(treeAt(settings, 'custom'), '--wp--custom', []);
	return [...variables.values()];
}

/** The variables that the settings of the page, or of one block, give. */
export function variablesOf(settings: Tree, sheet: Sheet): Variable[] {
	return [
		...sheet.release.presets.flatMap((kind) => presetVariables(settings, kind, sheet)),
		...customVariables(settings),
	];
}

/** Matches `WP_Theme_JSON::get_css_variables()`. */
export function variableRules(sheet: Sheet): Rule[] {
	const { has, presets } = sheet.release;
	return settingsByOwner(sheet).flatMap(([settings, block]) => {
		const own = block?.selector ?? ':root';
		const bySelector: BySelector = new Map([[own, []]]);
		const add = (selector: string, variables: Variable[]): void => {
			const declarations = variables.map(({ name, value }) => declaration(name, value, has));
			if (declarations.length > 0) addDeclarations(bySelector, selector, declarations);
		};
		for (const kind of presets) {
			const feature = block && has('featurePresets') ? featureRoot(block.features, kind.path[0]) : undefined;
			add(feature ?? own, presetVariables(settings, kind, sheet));
		}
		add(own, customVariables(settings));
		return [...bySelector].flatMap(([selector, declarations]) => ruleFor(selector, declarations));
	});
}

/** Matches `WP_Theme_JSON::get_preset_classes()`. */
export function presetClassRules(sheet: Sheet): Rule[] {
	const { has, presets, syntax } = sheet.release;
	const rules: Rule[] = [];
	for (const [settings, block] of settingsByOwner(sheet)) {
		const select = (className: string): string => {
			if (!block) return className;
			return has('featurePresets') ? `:where(${block.selector})${className}` : syntax.append(block.selector, className);
		};
		for (const kind of presets) {
			if (kind.classes.length === 0) continue;
			const names = new Set(presetsOf(settings, kind).map(([name]) => name));
			for (const [suffix, property] of kind.classes) {
				for (const name of names) {
					const body = `${property}: var(${presetVariable(kind, name)}) !important;`;
					rules.push({ selector: select(`.has-${name}-${suffix}`), body });
				}
			}
		}
	}
	return rules;
}
