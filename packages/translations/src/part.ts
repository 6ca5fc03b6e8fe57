import {
	isDependency,
	isInside,
	type OptionSchema,
	type Part,
	printJson,
	type ScriptEditor,
	validateOptions,
} from '@unplugin-wordpress/core';
import { protectTranslations } from './protect.ts';
import { restoreTranslations } from './restore.ts';
import { CALL_RE, translationMap } from './translation-map.ts';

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
}

const SCHEMA: OptionSchema<TranslationOptions> = { textDomain: ['string'], map: ['string', 'boolean'] };

/** Keeps translation calls and translator comments extractable through any compiler and minifier. */
export function translationsPart(options: TranslationOptions): Part {
	validateOptions('translations', options, SCHEMA);
	const mapFile = typeof options.map === 'string' ? options.map : 'i18n-map.json';
	return {
		name: 'translations',
		configure: ({ root }) => ({ scriptEditor: scriptEditor(root, options.textDomain) }),
		plan: ({ project }) => ({
			finish(output) {
				const map = options.map === false ? undefined : translationMap(output, project.root, project.outDir);
				if (map?.size) output.emit(mapFile, printJson(map));
			},
		}),
	};
}

function scriptEditor(root: string, textDomain: string | undefined): ScriptEditor {
	return {
		filter: CALL_RE,
		cacheKey: textDomain ?? '',
		editSource(code, file) {
			const isPackage = !isInside(root, file) || isDependency(file.slice(root.length));
			// Minified packages have functions named `_n` and `_x` of their own.
			if (isPackage && !/@wordpress\/i18n|\bwp\.i18n\b/.test(code)) return [];
			return protectTranslations(code, file, isPackage ? textDomain : undefined);
		},
		editOutput: restoreTranslations,
	};
}
