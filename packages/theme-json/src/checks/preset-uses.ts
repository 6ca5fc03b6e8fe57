import {
	blankCssComments,
	type BuildOutput,
	type BuiltTheme,
	contentText,
	type Diagnostic,
	findPresetUses,
	lazy,
	limitedSearch,
	locateOffset,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { pickVariation } from '../layers/assemble.ts';
import { isBlockStyleFile } from '../layers/block-style-files.ts';
import type { LoadedTheme } from '../load-theme.ts';
import { kebabCase } from '../php/scalars.ts';
import { sheetOf } from '../rules/stylesheet.ts';
import { PRESET_KINDS } from '../versions/presets.ts';
import type { Project } from './subject.ts';
import { declaredNames, nearestVariable } from './variables.ts';

const PREFIX = '--wp--preset--';

/** The block library's common.css keeps classes for these presets of earlier versions, which have no variables. */
const LEGACY_CLASSES: Readonly<Record<string, readonly string[]>> = {
	color: ['very-light-gray', 'very-dark-gray'],
	gradient: [
		'vivid-green-cyan-to-vivid-cyan-blue',
		'purple-crush',
		'hazy-dawn',
		'subdued-olive',
		'atomic-cream',
		'nightshade',
		'midnight',
	],
	'font-size': ['regular', 'larger'],
};

/** A preset exists if any layer, style variation, stylesheet or PHP of the theme may define it. */
export function presetExplainer({ merged, sources }: LoadedTheme, project: Project): BuiltTheme['explainPreset'] {
	const inTheme = lazy(() => declaredNames(sheetOf(merged)));
	const inVariations = lazy(() => {
		const variations = [...sources.styles, ...sources.parentStyles].filter(({ tree }) => !isBlockStyleFile(tree));
		return new Set(variations.flatMap(({ tree }) => [...declaredNames(sheetOf(pickVariation(merged, tree)))]));
	});
	const suggest = limitedSearch((name) => nearestVariable(name, inTheme()));

	return (kind, slug, isVariable) => {
		if (!project.isComplete) return undefined;
		const spellings = isVariable ? [slug] : [slug, kebabCase(slug)];
		const variables = spellings.map((spelling) => `${PREFIX}${kind}--${spelling}`);
		if (variables.some((name) => inTheme().has(name)) || variables.some((name) => inVariations().has(name)))
			return undefined;

		const { classes = [], path } = PRESET_KINDS.find(({ name }) => name === kind) ?? {};
		const classNames = isVariable ? [] : classes.map(([suffix]) => `has-${kebabCase(slug)}-${suffix}`);
		if (!isVariable && LEGACY_CLASSES[kind]?.includes(slug)) return undefined;
		if ([...variables, ...classNames].some((name) => project.code.declares(name)) || project.code.mayAdd(slug))
			return undefined;

		const family = `${PREFIX}${kind}--`;
		const near = inTheme().has(family + kebabCase(slug)) ? family + kebabCase(slug) : suggest(family + slug);
		const meant = near?.startsWith(family) ? near.slice(family.length) : undefined;
		const remedy = path
			? `Add it to settings.${path.join('.')} in theme.json, or use another.`
			: `Use one of the kinds ${PRESET_KINDS.map(({ name }) => name).join(', ')}.`;
		const message = `Neither the theme nor a style variation has the ${kind} preset "${slug}", so this has no effect.`;
		project.code.missingSlugs.set(message, slug);
		return { message, hint: meant === undefined ? remedy : `Did you mean "${meant}"?` };
	};
}

/** Reports the presets that the theme's stylesheets use and that do not exist. */
export function checkStylesheetPresets(
	{ sources, code, isComplete }: Project,
	explain: BuiltTheme['explainPreset'],
	output: BuildOutput,
): Diagnostic[] {
	if (!isComplete) return [];
	const stylesheets = code.stylesheetsIn(sources.root);
	const diagnostics: Diagnostic[] = [];
	const seen = new Set<string>();
	for (const stylesheet of stylesheets) {
		for (const { kind, slug, offset } of findPresetUses(stylesheet.code)) {
			seen.add(`${kind} ${slug}`);
			const problem = explain(kind, slug, true);
			const location = problem && locateOffset(stylesheet.file, stylesheet.text, offset);
			if (location) diagnostics.push(diagnose('theme/unknown-preset', location, problem.message, problem.hint));
		}
	}

	// Sass may put a name together, which shows only in the output. A package's stylesheet is left alone.
	const files = new Set([
		...output.scripts.flatMap((script) => script.stylesheets),
		...output.stylesheets.map(({ file }) => file),
	]);
	const built = Array.from(files, (file) => contentText(output.read(file) ?? '')).filter((css) => css.includes(PREFIX));
	for (const { kind, slug } of built.flatMap((css) => findPresetUses(blankCssComments(css, false)))) {
		const problem = seen.has(`${kind} ${slug}`) ? undefined : explain(kind, slug, true);
		seen.add(`${kind} ${slug}`);
		if (!problem || built.some((css) => css.includes(`${PREFIX}${kind}--${slug}:`))) continue;
		const argument = new RegExp(String.raw`(?<=[(,:]\s*["']?)${slug}(?=["']?\s*[),;:])`);
		const source = stylesheets.find((item) => !item.file.endsWith('.css') && argument.test(item.code));
		const location = source && locateOffset(source.file, source.text, source.code.search(argument));
		if (location) diagnostics.push(diagnose('theme/unknown-preset', location, problem.message, problem.hint));
	}
	return diagnostics;
}
