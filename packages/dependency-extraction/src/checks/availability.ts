import path from 'node:path';
import {
	type BuildOutput,
	type BuiltScript,
	diagnoseBuild,
	type Diagnostic,
	type ExternalUse,
	type FeatureContext,
	firstVersionWith,
	hasTrait,
	knownVersions,
	listVersions,
	locateImport,
	nearest,
	neededScripts,
	type Project,
	REFRESH_HANDLE,
	supportedVersions,
	type Target,
	wholeFile,
	wooCommercePackages,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { type DependencyCode, diagnose } from '../codes.ts';
import {
	BUNDLED_PACKAGES,
	isShipped,
	JSX_RUNTIME_HANDLE,
	SCOPE,
	shippedRequests,
	WOOCOMMERCE_SCOPE,
} from '../externals.ts';

type Problem = readonly [code: DependencyCode, message: string, hint: string];

/** Finds externals that the page would not have when the script runs. */
export function checkAvailability(
	script: BuiltScript,
	target: Target,
	context: FeatureContext,
	isOfBlock: boolean,
): Diagnostic[] {
	// register.php loads a module's classic scripts, and so does a block's own block.json.
	const isRegistered = context.registration !== undefined;
	const since = firstVersionWith('jsxRuntime');
	return script.externals.flatMap((use) => {
		if (target.older && use.external.kind === 'global' && use.external.handle === JSX_RUNTIME_HANDLE) {
			const message = `JSX needs the script "${JSX_RUNTIME_HANDLE}", which came with WordPress ${since}. On ${target.older.version}, WordPress drops every script that uses it.`;
			const hint = `Raise "Requires at least" to ${since}, or set the option "dependencies.createElement".`;
			return [diagnose('dependencies/too-new', target.older.location, message, hint)];
		}
		const problem =
			checkFormat(use, script, target, isRegistered || isOfBlock) ?? checkReleases(use, target, isRegistered);
		if (!problem) return [];
		const [code, message, hint] = problem;
		// One place is enough to act on, and React Fast Refresh puts its import in every file.
		const importer = use.importers[0] ?? script.sources.at(-1) ?? script.file;
		return [diagnose(code, locateImport(importer, use.request), message, hint)];
	});
}

function checkFormat(
	use: ExternalUse,
	script: BuiltScript,
	target: Target,
	modulesLoadScripts: boolean,
): Problem | undefined {
	const { request, external, dynamic } = use;
	if (script.format === 'module') {
		if (external.kind === 'module' || modulesLoadScripts) return undefined;
		return [
			'dependencies/script-in-module',
			`"${request}" is a classic script, and nothing would load it with the module ${script.file}.`,
			`Use wordpress() and its register.php, which load it. Or enqueue "${external.handle}" yourself, and turn this check off.`,
		];
	}
	if (external.kind === 'global') return undefined;
	if (!dynamic) {
		return [
			'dependencies/module-in-script',
			`"${request}" is a script module, which the classic script ${script.file} cannot import.`,
			'Build the file as a module: "viewScriptModule" in block.json, or `module: true` in `entries`.',
		];
	}
	if (hasTrait(target.version, 'moduleDependencies')) return undefined;
	const since = firstVersionWith('moduleDependencies');
	return [
		'dependencies/too-new',
		`Before WordPress ${since}, a classic script can import "${request}" only where some module on the page does.`,
		`Build the file as a module, or raise "Requires at least" to ${since}.`,
	];
}

function checkReleases({ request, external }: ExternalUse, target: Target, isRegistered: boolean): Problem | undefined {
	if (external.kind === 'global' && external.handle === REFRESH_HANDLE) {
		if (isRegistered) return undefined;
		return [
			'dependencies/needs-script-debug',
			`WordPress registers "${REFRESH_HANDLE}" only with SCRIPT_DEBUG, and without it drops this build's scripts.`,
			`Put define( 'SCRIPT_DEBUG', true ); in wp-config.php, or build without React Fast Refresh.`,
		];
	}
	const lacking = supportedVersions(target.version).filter((version) => !isShipped(request, version));
	if (lacking.length === 0 || lacking.includes(target.version)) return undefined;
	return [
		'dependencies/removed-package',
		`WordPress ${listVersions(lacking)} no longer ships "${request}", and there it drops the script.`,
		`Install the package, and bundle it with externals: { '${request}': false }.`,
	];
}

/** Explains a `@wordpress/*` import that the target does not ship and that is not installed. */
export function explainUnknownPackage(
	request: string,
	importer: string,
	version: WordPressVersion,
): Diagnostic | undefined {
	if (!request.startsWith(SCOPE) || isShipped(request, version)) return undefined;
	const message = `WordPress ${version} does not ship "${request}", and it is not installed.`;
	return diagnose('dependencies/unknown-package', locateImport(importer, request), message, remedy(request, version));
}

function remedy(request: string, version: WordPressVersion): string {
	const [, name = ''] = request.split('/');
	const install = `npm install ${SCOPE}${name}`;
	const shippedBy = knownVersions().filter((known) => isShipped(request, known));
	if (shippedBy.length > 0) {
		return `WordPress ${listVersions(shippedBy)} ships it. Change "Requires at least" to match, or bundle it: ${install}`;
	}
	const names = [...shippedRequests(version).map((shipped) => shipped.slice(SCOPE.length)), ...BUNDLED_PACKAGES];
	const suggestion = names.includes(name) ? undefined : nearest(request.slice(SCOPE.length), names);
	return suggestion
		? `Did you mean "${SCOPE}${suggestion}"?`
		: `If the name is right, install it to bundle it: ${install}`;
}

/** Explains a `@woocommerce/*` import that is neither external nor installed. */
export function explainWooCommercePackage(request: string, importer: string): Diagnostic | undefined {
	if (!request.startsWith(WOOCOMMERCE_SCOPE)) return undefined;
	const names = Object.keys(wooCommercePackages()).map((known) => known.slice(WOOCOMMERCE_SCOPE.length));
	const name = request.slice(WOOCOMMERCE_SCOPE.length);
	const suggestion = nearest(name, names);
	const option = '`woocommerce: true` in wordpress({ dependencies }) or dependencyExtraction()';
	const otherwise = suggestion ? `Did you mean "${WOOCOMMERCE_SCOPE}${suggestion}"?` : 'Install it to bundle it.';
	const hint = names.includes(name)
		? `WooCommerce provides it. Set ${option}, or name its global in \`externals\`.`
		: `${otherwise} It is none of the packages that WooCommerce provides, which need ${option}.`;
	const message = `"${request}" is neither external nor installed.`;
	return diagnoseBuild('build/unresolved-import', locateImport(importer, request), message, hint);
}

/**
 * Without register.php, finds the build's own scripts that an asset file lists and that nothing registers. WordPress
 * registers those that a block names, and a block names all that its scripts need.
 */
export function checkOwnHandles(output: BuildOutput, ofBlocks: ReadonlySet<string>, { outDir }: Project): Diagnostic[] {
	const classic = output.scripts.filter(({ format }) => format === 'classic');
	const registered = new Set(classic.flatMap(({ file, needs }) => (ofBlocks.has(file) ? [file, ...needs] : [])));
	const needed = new Set(classic.flatMap((script) => neededScripts(script, output)));
	return [...needed]
		.filter(({ file }) => !registered.has(file))
		.map((script) => {
			const handle = output.handles.ofScript(script);
			const [first, ...others] = classic.filter(({ needs }) => needs.includes(script.file));
			const dependents =
				others.length > 0 ? `${first?.file} and ${others.length} more depend` : `${first?.file} depends`;
			const message = `${dependents} on the handle "${handle}", which your PHP has to register. WordPress drops a script with an unknown dependency.`;
			const hint = `Register ${script.file} as "${handle}" and turn this check off, or use wordpress() and its register.php.`;
			return diagnose('dependencies/unregistered-handle', wholeFile(path.join(outDir, script.file)), message, hint);
		});
}
