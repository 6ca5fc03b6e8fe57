import {
	type BuiltScript,
	type Diagnostic,
	type ExternalUse,
	isAtLeast,
	locateImport,
	type Target,
} from '@unplugin-wordpress/core';
import { type DependencyCode, diagnose } from '../codes.ts';
import { isShipped, JSX_RUNTIME_HANDLE, REFRESH_HANDLE } from '../externals/shipped.ts';
import { listVersions, supportedVersions } from './versions.ts';

/** From here on, a classic script can declare the modules that it imports. */
const MODULE_DEPENDENCIES_SINCE = '7.0';

type Finding = readonly [code: DependencyCode, message: string, hint: string];

/** What other parts do for a script, so that the page has more than its asset file asks for. */
export interface Help {
	/** A module's classic scripts are loaded with it. */
	loadsScripts: boolean;
	/** React's refresh runtime is registered without `SCRIPT_DEBUG`. */
	registersRefresh: boolean;
}

/** Finds externals that the page would not have when the script runs. */
export function checkAvailability(script: BuiltScript, target: Target, help: Help): Diagnostic[] {
	return script.externals.flatMap((use) => {
		if (target.older && use.external.kind === 'global' && use.external.handle === JSX_RUNTIME_HANDLE) {
			const message = `JSX needs the script "${JSX_RUNTIME_HANDLE}", which came with WordPress 6.6. On ${target.older.version}, WordPress drops every script that uses it.`;
			return [diagnose('dependencies/too-new', target.older.location, message, 'Raise "Requires at least" to 6.6.')];
		}
		const finding = judgeFormat(use, script, target, help.loadsScripts) ?? judgeLifetime(use, target, help);
		if (!finding) return [];
		const [code, message, hint] = finding;
		// One place is enough to act on, and React Fast Refresh puts its import in every file.
		const importer = use.importers[0] ?? script.sources.at(-1) ?? script.file;
		return [diagnose(code, locateImport(importer, use.request), message, hint)];
	});
}

function judgeFormat(
	use: ExternalUse,
	script: BuiltScript,
	target: Target,
	modulesLoadScripts: boolean,
): Finding | undefined {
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
	if (isAtLeast(target.version, MODULE_DEPENDENCIES_SINCE)) return undefined;
	return [
		'dependencies/too-new',
		`Before WordPress ${MODULE_DEPENDENCIES_SINCE}, a classic script can import "${request}" only where some module on the page does.`,
		`Build the file as a module, or raise "Requires at least" to ${MODULE_DEPENDENCIES_SINCE}.`,
	];
}

function judgeLifetime({ request, external }: ExternalUse, target: Target, help: Help): Finding | undefined {
	if (external.kind === 'global' && external.handle === REFRESH_HANDLE) {
		if (help.registersRefresh) return undefined;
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
