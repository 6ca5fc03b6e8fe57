import path from 'node:path';
import { blocksFeature, blockTypesFeature, resolveBlockOptions } from '@unplugin-wordpress/block-json';
import { markupFeature } from '@unplugin-wordpress/block-markup';
import {
	type BuildConfig,
	DEFAULT_SOURCE,
	isFolder,
	nearest,
	type OptionSchema,
	type ProjectFolders,
	readProjectHeader,
	resolveVersion,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';
import { dependenciesFeature, resolveDependencyOptions } from '@unplugin-wordpress/dependency-extraction';
import { blockStylesheetsFeature, registerFeature, resolveRegisterOptions } from '@unplugin-wordpress/register';
import { PLUGIN_SCHEMA, resolveThemeOptions, themeFeature } from '@unplugin-wordpress/theme-json';
import { poFilesFeature, resolveTranslationOptions, translationsFeature } from '@unplugin-wordpress/translations';
import { resolveChecks } from './checks.ts';
import { compatFeature } from './features/compat/feature.ts';
import { conventionsFeature } from './features/conventions.ts';
import { copyFeature, resolveCopies } from './features/copy.ts';
import { entriesFeature } from './features/entries.ts';
import { resolveEntries } from './features/entry-options.ts';
import { newerWordPressFeature, setupChecksFeature } from './features/setup-checks.ts';
import { sharedChunksFeature } from './features/shared-chunks.ts';
import { stylesheetChecksFeature } from './features/stylesheet-checks.ts';
import type { BlockOptions, CommonOptions, DependencyOptions, Options, ThemeOptions } from './options.ts';

/** Our plugins in one bundler config: the options of each call, by the plugin's name. */
export interface PluginCalls {
	wordpress?: Options;
	dependencyExtraction?: DependencyOptions;
	blockJson?: BlockOptions;
	themeJson?: ThemeOptions;
}

/** The options of one feature, where the user wrote them. */
interface Given<Own> extends CommonOptions {
	/** How messages name that place. */
	owner: string;
	own: Own;
	/** Whether the options are part of `wordpress()`, and not those of a plugin of its own. */
	isNested: boolean;
}

const COMMON_SCHEMA: OptionSchema<CommonOptions> = { wordpress: ['string'], root: ['string'], checks: ['object'] };

const SCHEMA: OptionSchema<Options> = {
	...COMMON_SCHEMA,
	entries: ['object'],
	blockStylesheets: ['string'],
	copy: ['array'],
	compat: ['string'],
	dependencies: ['object', 'boolean'],
	blocks: ['object', 'boolean'],
	theme: ['object', 'boolean'],
	translations: ['object', 'boolean'],
	rtl: ['boolean'],
	sharedChunks: ['boolean'],
	register: ['object', 'boolean'],
};

/** Validates the options of all calls, fills in their defaults, and lists the features to run, in one fixed order. */
export function resolveConfig(calls: readonly PluginCalls[]): BuildConfig {
	const [main, second] = calls.flatMap((call) => call.wordpress ?? []);
	if (second) throw new UsageError('The config has wordpress() twice. Give each plugin or theme a config of its own.');
	if (main) validateOptions('wordpress()', main, SCHEMA);

	const nested = <Own extends CommonOptions>(key: string, option: Own | boolean | undefined): Given<Partial<Own>>[] =>
		main && option !== false ? [readGiven(`"${key}" in wordpress()`, objectOf(option), true)] : [];
	const single = <Name extends keyof PluginCalls>(name: Name): Given<NonNullable<PluginCalls[Name]>>[] =>
		calls.flatMap(({ [name]: options }) => (options === undefined ? [] : [readGiven(`${name}()`, options, false)]));
	const blocks = [...nested('blocks', main?.blocks), ...single('blockJson')];
	const themes = [...nested('theme', main?.theme), ...single('themeJson')];
	const extractions: Given<DependencyOptions>[] = [
		...nested('dependencies', main?.dependencies),
		...single('dependencyExtraction'),
	];
	const all = [...(main ? [readGiven('wordpress()', main, false)] : []), ...extractions, ...blocks, ...themes];

	const version = main?.wordpress;
	const [theme, extraction] = [onlyOne(themes), onlyOne(extractions)];
	const { translations: ownTranslations, ...extractionOptions } = extraction?.own ?? {};
	if (main && ownTranslations !== undefined && (extraction?.isNested || main.translations !== undefined)) {
		throw new UsageError(`"translations" is an option of wordpress() itself. Move it there from ${extraction?.owner}.`);
	}
	const translations = ownTranslations ?? (main ? main.translations : extraction !== undefined);
	const translationOptions =
		translations !== false &&
		resolveTranslationOptions('"translations"', {
			map: Boolean(main),
			compile: Boolean(main),
			...objectOf(translations),
		});

	const blockOptions = blocks.map((given) => resolveBlockOptions(given.owner, given.own, given.isNested));
	const themeOptions = theme && resolveThemeOptions(theme.owner, theme.own, PLUGIN_SCHEMA, theme.wordpress ?? version);
	const root = onlyRoot(all.filter((given) => !themes.includes(given)));
	const themeRoot = onlyRoot(themes);
	const { copy = [], compat } = main ?? {};
	const isCompat = compat !== undefined;
	if (main?.sharedChunks && !extraction) {
		throw new UsageError(
			'"sharedChunks" needs the asset files, which tell WordPress what to load first. Remove `dependencies: false`.',
		);
	}
	const entries = resolveEntries(main?.entries ?? {});
	const features = [
		newerWordPressFeature(all.flatMap((given) => given.wordpress ?? [])),
		(main || blocks[0] || theme) && conventionsFeature(main?.rtl ?? true, entries),
		isCompat && compatFeature(compat),
		main && entriesFeature(entries, blockOptions[0]?.source ?? DEFAULT_SOURCE, isCompat),
		extraction &&
			dependenciesFeature(
				resolveDependencyOptions(extraction.owner, extractionOptions),
				extraction.wordpress ?? version,
			),
		translationOptions && translationsFeature(translationOptions),
		...blockOptions.map((options, index) => blocksFeature(options, blocks[index]?.wordpress ?? version)),
		main?.sharedChunks && sharedChunksFeature(),
		...Array.from(new Set(blockOptions.flatMap(({ types }) => types ?? [])), blockTypesFeature),
		themeOptions &&
			themeFeature({
				...themeOptions,
				expectsTheme: main?.theme !== undefined || themes.some(({ isNested }) => !isNested),
				blocksFolder: main || blocks[0] ? undefined : DEFAULT_SOURCE,
			}),
		main?.blockStylesheets !== undefined && blockStylesheetsFeature(main.blockStylesheets, version),
		copy.length > 0 && copyFeature(resolveCopies(copy)),
		translationOptions && translationOptions.compile && poFilesFeature(),
		main && markupFeature(version, themeOptions?.parent),
		main &&
			main.register !== false &&
			registerFeature(resolveRegisterOptions('"register" in wordpress()', objectOf(main.register))),
		main && stylesheetChecksFeature(version),
		main && setupChecksFeature({ copies: copy.length > 0, isMigrated: isCompat }),
	];
	const buildsScripts = calls.some((call) => !call.themeJson);
	return {
		folders: (bundlerRoot) => foldersOf(bundlerRoot, root, themeRoot, buildsScripts),
		checks: resolveChecks(all.flatMap(({ checks }) => Object.entries(checks ?? {}))),
		features: features.filter((feature) => typeof feature === 'object'),
		buildsScripts,
	};
}

function objectOf<Own extends object>(option: Own | boolean | undefined): Partial<Own> {
	return typeof option === 'object' ? option : {};
}

/** Sets the options that every plugin takes apart from the feature's own. */
function readGiven<Own extends CommonOptions>(owner: string, options: Own, isNested: boolean): Given<Own> {
	const { wordpress, root, checks } = options;
	validateOptions(owner, { wordpress, root, checks }, COMMON_SCHEMA);
	if (wordpress !== undefined) resolveVersion(wordpress);
	const own = { ...options };
	for (const name of ['wordpress', 'root', 'checks'] as const) delete own[name];
	for (const name of Object.keys(own)) {
		if (nearest(name, Object.keys(COMMON_SCHEMA))) validateOptions(owner, { [name]: true }, COMMON_SCHEMA);
	}
	return { owner, own, isNested, wordpress, root, checks };
}

/** A feature that runs once takes its options from one place. Another mention without options changes nothing. */
function onlyOne<Own extends object>(all: readonly Given<Own>[]): Given<Own> | undefined {
	const [first, second] = all.filter(({ own, wordpress }) => wordpress || Object.keys(own).length > 0);
	if (!second) return first ?? all[0];
	throw new UsageError(
		`${first?.owner} and ${second.owner} both set the options of one feature. Keep them in one place.`,
	);
}

function onlyRoot(all: readonly Given<unknown>[]): string | undefined {
	const [first, ...others] = all.filter(({ root }) => root !== undefined);
	const other = others.find(({ root = '' }) => path.resolve(root) !== path.resolve(first?.root ?? ''));
	if (!other) return first?.root;
	throw new UsageError(
		`${first?.owner} and ${other.owner} have different values for "root". One config builds one plugin or theme.`,
	);
}

/** A theme's `root` is the theme's alone, unless the bundler's root holds nothing else to build. */
function foldersOf(
	bundlerRoot: string,
	root: string | undefined,
	themeRoot: string | undefined,
	buildsScripts: boolean,
): ProjectFolders {
	const own = path.resolve(bundlerRoot, root ?? '');
	const theme = themeRoot === undefined ? own : path.resolve(bundlerRoot, themeRoot);
	const isProject =
		root !== undefined || (buildsScripts && (isFolder(path.join(own, DEFAULT_SOURCE)) || readProjectHeader(own)));
	return { root: isProject ? own : theme, themeRoot: theme };
}
