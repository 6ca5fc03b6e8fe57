import {
	type BuildOutput,
	callsTranslationFunction,
	type Feature,
	isDependency,
	isInside,
	memoised,
	type OptionSchema,
	printJson,
	readSource,
	relativePath,
	type ScriptEditor,
	translatedFiles,
	TRANSLATION_CALL_RE,
	validateOptions,
} from '@unplugin-wordpress/core';
import { markName } from './marks.ts';
import { protectTranslations } from './protect.ts';
import { restoreTranslations } from './restore.ts';
import { ALIAS_RE, namesI18n, readTranslatedSource } from './source.ts';
import { checkTextDomains } from './text-domains.ts';

export interface TranslationOptions {
	/**
	 * The text domain to give the calls in bundled packages that have none.
	 * @default none, which leaves them in WordPress's own domain
	 * @example 'my-plugin'
	 */
	textDomain?: string | undefined;
	/**
	 * The path in the output folder of the map for `wp i18n make-json --use-map`, or `false` for none.
	 * @default 'i18n-map.json'
	 */
	map?: string | boolean | undefined;
	/**
	 * Compiles the .po files of the project's `Domain Path` into `languages/` in the output folder.
	 * @default true
	 */
	compile?: boolean | undefined;
}

const SCHEMA: OptionSchema<TranslationOptions> = {
	textDomain: ['string'],
	map: ['string', 'boolean'],
	compile: ['boolean'],
};

export interface ResolvedTranslationOptions {
	textDomain: string | undefined;
	mapFile: string | undefined;
	compile: boolean;
}

export function resolveTranslationOptions(owner: string, options: TranslationOptions): ResolvedTranslationOptions {
	validateOptions(owner, options, SCHEMA);
	const { textDomain, map = true, compile = true } = options;
	return { textDomain, mapFile: map === true ? 'i18n-map.json' : map || undefined, compile };
}

/** Keeps translation calls and translator comments extractable through any compiler and minifier. */
export function translationsFeature({ textDomain, mapFile }: ResolvedTranslationOptions): Feature {
	return {
		name: 'translations',
		configure: ({ root }) => ({ scriptEditor: scriptEditor(root, textDomain) }),
		plan: (context) => ({
			inspect: (output) => checkTextDomains(context, output, textDomain),
			finish(output) {
				if (mapFile === undefined) return;
				const map = translationMap(output, context.project.root, context.project.namedOutDir);
				if (map.size > 0) output.emit(mapFile, printJson(map));
			},
		}),
	};
}

function scriptEditor(root: string, textDomain: string | undefined): ScriptEditor {
	return {
		filter: new RegExp(`${TRANSLATION_CALL_RE.source}|${ALIAS_RE.source}`),
		// A bundler's cache may hold the marks of an earlier version, so their form is part of the key.
		cacheKey: markName('__', textDomain ?? '', ''),
		editSource(code, file) {
			const isPackage = !isInside(root, file) || isDependency(file.slice(root.length));
			if (!isPackage) return protectTranslations(readTranslatedSource(code, file), undefined);
			// Minified packages have functions named `_n` and `_x` of their own.
			const source = namesI18n(code) ? readTranslatedSource(code, file) : undefined;
			return source?.usesI18n ? protectTranslations(source, textDomain) : [];
		},
		editOutput: restoreTranslations,
	};
}

/**
 * For `wp i18n make-json --use-map`: the built files that each source went into, all relative to the project.
 * WordPress looks translations up by the built path. Built files map to themselves, for a POT made from them.
 */
function translationMap(output: BuildOutput, root: string, outDir: string): Map<string, string[]> {
	const map = new Map<string, Set<string>>();
	// A linked package of a workspace lies outside the project, as do files that bundlers and their plugins add.
	const isLinkedWithStrings = memoised((source: string) => {
		const code = isDependency(source) ? '' : readSource(source);
		return (namesI18n(code) && readTranslatedSource(code, source).usesI18n) || callsTranslationFunction(code, source);
	});
	for (const { file, sources } of output.scripts.flatMap((script) => translatedFiles(script, output))) {
		const built = relativePath(root, `${outDir}/${file}`);
		const scripts = sources.filter(
			(source) => /\.[cm]?[jt]sx?$/.test(source) && (isInside(root, source) || isLinkedWithStrings(source)),
		);
		for (const source of [...scripts.map((script) => relativePath(root, script)), built]) {
			map.set(source, (map.get(source) ?? new Set<string>()).add(built));
		}
	}
	return new Map([...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([source, files]) => [source, [...files].sort()]));
}
