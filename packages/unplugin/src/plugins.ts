import { type BlockOptions, blocksPart, DEFAULT_SOURCE } from '@unplugin-wordpress/block-json';
import { markupPart } from '@unplugin-wordpress/block-markup';
import type { JsonDocument, Part } from '@unplugin-wordpress/core';
import { dependenciesPart } from '@unplugin-wordpress/dependency-extraction';
import { type ThemeOptions, themePart } from '@unplugin-wordpress/theme-json';
import { translationsPart } from '@unplugin-wordpress/translations';
import { readChecks } from './checks.ts';
import { type DependencyOptions, featureOptions, type Options, validateWordPressOptions } from './options.ts';
import { conventionsPart } from './parts/conventions.ts';
import { entriesPart } from './parts/entries.ts';
import { registerPart } from './register/index.ts';
import { blockFiles, type BuildResults } from './results.ts';

/** `wordpress()`, which also carries the single plugins, since that is all that `require()` gives. */
export interface Plugins<Plugin> {
	/** Builds a WordPress plugin or theme: its blocks, scripts, stylesheets and theme.json. */
	(options?: Options): Plugin;
	default: Plugins<Plugin>;
	/** Turns WordPress imports into globals, and writes an `*.asset.php` for each entry. */
	dependencyExtraction(options?: DependencyOptions): Plugin;
	/** Builds every block, and writes the manifest. */
	blockJson(options?: BlockOptions): Plugin;
	/** Compiles theme.json to the CSS that WordPress would print. */
	themeJson(options?: ThemeOptions): Plugin;
}

/** The public plugins for one bundler. They are plain functions, so that webpack configs may call them with `new`. */
export function createPlugins<Plugin>(adapter: (name: string, parts: readonly Part[]) => Plugin): Plugins<Plugin> {
	function create(name: string, parts: readonly Part[]): Plugin {
		for (const { checks = {} } of parts) readChecks(Object.entries(checks));
		return adapter(name, parts);
	}
	function wordpress(options: Options = {}): Plugin {
		return create('unplugin-wordpress', wordpressParts(options));
	}
	wordpress.default = wordpress;
	wordpress.dependencyExtraction = function (options: DependencyOptions = {}): Plugin {
		return create('unplugin-wordpress:dependency-extraction', extractionParts(options));
	};
	wordpress.blockJson = function (options: BlockOptions = {}): Plugin {
		return create('unplugin-wordpress:block-json', [conventionsPart({}), blocksPart(options)]);
	};
	wordpress.themeJson = function (options: ThemeOptions = {}): Plugin {
		// The conventions give a stylesheet its place on the bundlers that have no way of their own.
		return create('unplugin-wordpress:theme-json', [{ ...conventionsPart({}), isAddOn: true }, themePart(options)]);
	};
	return wordpress;
}

function extractionParts({ translations, ...options }: DependencyOptions): Part[] {
	const translationOptions = featureOptions(translations);
	return [
		dependenciesPart(options),
		...(translationOptions ? [translationsPart({ map: false, ...translationOptions })] : []),
	];
}

function wordpressParts(options: Options): Part[] {
	validateWordPressOptions(options);
	const common = { wordpress: options.wordpress };
	const dependencies = featureOptions(options.dependencies);
	const blocks = featureOptions(options.blocks);
	const theme = featureOptions(options.theme);
	const translations = featureOptions(options.translations);
	const register = featureOptions(options.register);
	const results: BuildResults = {
		blocks: [],
		records: new Map(),
		manifest: undefined,
		theme: undefined,
	};
	const documents = (): JsonDocument[] => results.blocks.map(({ document }) => document);
	return [
		{ ...conventionsPart(options), root: options.root, checks: options.checks },
		entriesPart(options.entries, blocks?.source ?? DEFAULT_SOURCE),
		dependencies &&
			dependenciesPart(
				{ ...common, ...dependencies },
				{
					helpFor: ({ file }) => ({
						// A block's own block.json lists the scripts that its modules need.
						loadsScripts: register !== undefined || blockFiles(results).has(file),
						registersRefresh: register !== undefined,
					}),
					onRecords: (records) => (results.records = records),
				},
			),
		translations && translationsPart(translations),
		blocks &&
			blocksPart(
				{ ...common, ...blocks },
				{
					optional: true,
					onRead: (read) => (results.blocks = read),
					onManifest: (manifest, file) => (results.manifest = { ...manifest, file }),
				},
			),
		theme &&
			themePart(
				{ ...common, ...theme },
				{
					optional: options.theme === undefined,
					blocks: documents,
					onCompiled: (compiled) => (results.theme = compiled),
				},
			),
		markupPart({ ...common, parent: theme?.parent }, documents),
		register && registerPart(register, results),
	].filter((part) => part !== undefined);
}
