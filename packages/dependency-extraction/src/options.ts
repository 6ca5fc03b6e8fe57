import {
	type OptionSchema,
	type Resolved,
	UsageError,
	validateOptions,
	wooCommercePackages,
} from '@unplugin-wordpress/core';

/** How the page provides a package. In each value, `*` stands for what `*` matched in the request. */
export interface ExternalDeclaration {
	/** The path from `window`, with dots. Here `*` is camel-cased. */
	global?: string;
	/**
	 * The script handle that defines the global.
	 * @default the request
	 */
	handle?: string;
	/** The script module's id, or `true` if that is the request. */
	module?: string | boolean;
}

/** What a function given as `outputFilename` is told. */
export interface AssetPathData {
	chunk: { name: string; id: string; hash: string };
	filename: string;
	contentHash: string;
}

export interface ExtractionOptions {
	/**
	 * Further packages that the page provides. `false` bundles one. An exact request wins over a pattern.
	 * @example { '@acme/*': { global: 'acme.*', handle: 'acme-*' }, '@acme/icons': false }
	 */
	externals?: Readonly<Record<string, ExternalDeclaration | false>> | undefined;
	/**
	 * Makes WooCommerce's packages external, with the globals and handles of its own extraction plugin.
	 * @default false
	 */
	woocommerce?: boolean | undefined;
	/**
	 * The entries of the bundler's own config that are script modules: all, or some by name.
	 * @default false, or true where webpack's `output.module` is set
	 */
	modules?: boolean | readonly string[] | undefined;
	/**
	 * Exports that the code checks for before use, so that their absence from a WordPress is not reported.
	 * @example { '@wordpress/components': ['BoxControl'] }
	 */
	optionalExports?: Readonly<Record<string, readonly string[]>> | undefined;
	/**
	 * Builds JSX on this package's `createElement`, so that it runs before WordPress 6.6, which added the JSX runtime.
	 * @default none
	 */
	createElement?: 'react' | '@wordpress/element' | undefined;
	/**
	 * Whether what WordPress ships is external.
	 * @default true
	 */
	useDefaults?: boolean | undefined;
	/** For classic scripts: a property of `window`, a path to one, `false` to bundle, or `undefined` for the default. */
	requestToExternal?: ((request: string) => string | readonly string[] | false | null | undefined | void) | undefined;
	/** The script handle of a request, or `undefined` for the default. A `@wordpress/*` package with a handle is external. */
	requestToHandle?: ((request: string) => string | false | null | undefined | void) | undefined;
	/** For modules: a module id, `true` for the request itself, `null` to bundle, or `undefined` for the default. */
	requestToExternalModule?: ((request: string) => string | boolean | null | undefined | void) | undefined;
	/**
	 * Adds `wp-polyfill` to every classic script's dependencies.
	 * @default false
	 */
	injectPolyfill?: boolean | undefined;
	/** @default 'php' */
	outputFormat?: 'php' | 'json' | undefined;
	/**
	 * The asset file's path in the output folder, with webpack's placeholders, such as `[name]` and `[contenthash]`.
	 * @default beside the script, as `name.asset.php`
	 */
	outputFilename?: string | ((data: AssetPathData) => string) | null | undefined;
	/**
	 * Writes one file for all entries, in place of one for each.
	 * @default false
	 */
	combineAssets?: boolean | undefined;
	/**
	 * The path of the file that `combineAssets` writes, from the output folder.
	 * @default 'assets.php', or 'assets.json'
	 */
	combinedOutputFile?: string | null | undefined;
	/**
	 * Writes a JSON list of the external requests: `true` for `externalized-dependencies.json`, or a file name.
	 * @default false
	 */
	externalizedReport?: boolean | string | undefined;
}

const SCHEMA: OptionSchema<ExtractionOptions> = {
	externals: ['object'],
	woocommerce: ['boolean'],
	modules: ['boolean', 'array'],
	optionalExports: ['object'],
	createElement: ['string'],
	useDefaults: ['boolean'],
	requestToExternal: ['function'],
	requestToHandle: ['function'],
	requestToExternalModule: ['function'],
	injectPolyfill: ['boolean'],
	outputFormat: ['string'],
	outputFilename: ['string', 'function', 'null'],
	combineAssets: ['boolean'],
	combinedOutputFile: ['string', 'null'],
	externalizedReport: ['boolean', 'string'],
};

const DECLARATION_SCHEMA: OptionSchema<ExternalDeclaration> = {
	global: ['string'],
	handle: ['string'],
	module: ['string', 'boolean'],
};

type Open =
	| 'modules'
	| 'createElement'
	| 'requestToExternal'
	| 'requestToHandle'
	| 'requestToExternalModule'
	| 'outputFilename';

export type ResolvedDependencyOptions = Resolved<ExtractionOptions, Open>;

export function resolveDependencyOptions(owner: string, options: ExtractionOptions): ResolvedDependencyOptions {
	validateOptions(owner, options, SCHEMA);
	if (options.outputFormat !== undefined && !['php', 'json'].includes(options.outputFormat)) {
		throw new UsageError(`The option "outputFormat" must be "php" or "json", not "${options.outputFormat}".`);
	}
	if (options.createElement !== undefined && !['react', '@wordpress/element'].includes(options.createElement)) {
		throw new UsageError(
			`The option "createElement" must be "react" or "@wordpress/element", not "${options.createElement}".`,
		);
	}
	for (const [request, declaration] of Object.entries(options.externals ?? {})) {
		if (declaration === false) continue;
		validateOptions(`externals["${request}"]`, declaration, DECLARATION_SCHEMA);
		if (!declaration.global && !declaration.module) {
			throw new UsageError(`externals["${request}"] needs a "global" or a "module". To bundle it, give false.`);
		}
	}
	const { outputFormat = 'php', woocommerce = false, optionalExports = {}, useDefaults = true } = options;
	const externals = { ...(woocommerce && wooCommercePackages()), ...options.externals };
	const { injectPolyfill = false, combineAssets = false, externalizedReport = false } = options;
	const combinedOutputFile = options.combinedOutputFile ?? `assets.${outputFormat}`;
	const output = { outputFormat, combineAssets, combinedOutputFile, externalizedReport };
	return { ...options, ...output, externals, woocommerce, optionalExports, useDefaults, injectPolyfill };
}
