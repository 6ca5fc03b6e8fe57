import path from 'node:path';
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
	NEWEST_VERSION,
	readSource,
	themeFacts,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { isBlockStyleFile, pickVariation } from '../layers/assemble.ts';
import { kebabCase } from '../php-values.ts';
import type { Project, ThemeSourceCode } from './subject.ts';
import { declaredNames, nearestVariable } from './values.ts';

const PREFIX = '--wp--preset--';

/** A preset exists if any layer, style variation, stylesheet or PHP of the theme may define it. */
export function presetExplainer({ merged, sources, isComplete, code }: Project): BuiltTheme['explainPreset'] {
	const inTheme = lazy(() => declaredNames(merged));
	const inVariations = lazy(() => {
		const variations = [...sources.styles, ...sources.parentStyles].filter((file) => !isBlockStyleFile(file));
		return new Set(variations.flatMap(({ tree }) => [...declaredNames(pickVariation(merged, tree))]));
	});
	const suggest = limitedSearch((name) => nearestVariable(name, inTheme()));

	return (kind, slug, isVariable) => {
		if (!isComplete) return undefined;
		const kinds = themeFacts(NEWEST_VERSION).presets;
		const { classes = [], path } = kinds.find(({ name }) => name === kind) ?? {};
		const family = `${PREFIX}${kind}--`;
		const inClass = [family + kebabCase(slug), ...classes.map(([suffix]) => `has-${kebabCase(slug)}-${suffix}`)];
		const names = [family + slug, ...(isVariable ? [] : inClass)];
		if (names.some((name) => inTheme().has(name)) || names.some((name) => inVariations().has(name))) return undefined;
		if (names.some((name) => code.declares(name)) || code.mayAdd(slug)) return undefined;

		const near = inTheme().has(family + kebabCase(slug)) ? family + kebabCase(slug) : suggest(family + slug);
		const meant = near?.startsWith(family) ? near.slice(family.length) : undefined;
		const remedy = path
			? `Add it to settings.${path.join('.')} in theme.json, or use another.`
			: `Use one of the kinds ${kinds.map(({ name }) => name).join(', ')}.`;
		const message = `Neither the theme nor a style variation has the ${kind} preset "${slug}", so this has no effect.`;
		code.missingSlugs.set(message, slug);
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

/** Where `wordpressThemeJson()` of @roots/vite-plugin emits theme.json, with Tailwind's tokens added as presets. */
const SHIPPED_FILE = 'assets/theme.json';

/**
 * A theme may load a theme.json that another plugin builds, through the `theme_file_path` filter. That file is known only
 * once the bundle is, so this takes back the reports of the presets that it has. Without a bundle it is the last build's,
 * and if there is none, no preset is known to be missing.
 */
export function withdrawShippedPresets(
	diagnostics: Diagnostic[],
	code: ThemeSourceCode,
	output: BuildOutput,
	buildDir: string,
): void {
	if (code.missingSlugs.size === 0) return;
	const isRedirected = code.php.hasString('theme_file_path') && code.php.hasString('theme.json');
	const bundled = output.read(SHIPPED_FILE);
	if (bundled === undefined && !isRedirected) return;
	const text = bundled === undefined ? readSource(path.join(buildDir, SHIPPED_FILE)) : contentText(bundled);
	const names = new Set(text.match(/(?<="slug":\s*")[^"]+|(?<=")[\w-]+(?=":)/g)?.map(kebabCase));
	const isShipped = ({ message }: Diagnostic): boolean => {
		const slug = code.missingSlugs.get(message);
		return slug !== undefined && (text === '' || names.has(kebabCase(slug)));
	};
	diagnostics.splice(0, Infinity, ...diagnostics.filter((found) => !isShipped(found)));
}
