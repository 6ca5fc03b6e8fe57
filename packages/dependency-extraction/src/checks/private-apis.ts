import {
	type BuildOutput,
	contentText,
	type Diagnostic,
	isText,
	listVersions,
	locateOffset,
	readSource,
	scriptFacts,
	ScriptSyntax,
	supportedVersions,
	type Token,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { shippedScript } from '../externals/shipped.ts';

const REQUEST = '@wordpress/private-apis';
const OPT_IN = '__dangerousOptInToUnstableAPIsOnlyForCoreModules';

/**
 * Finds bundled packages that ask the page's `wp.privateApis` for access, under a name that a supported version
 * refuses.
 */
export function checkPrivateApis(output: BuildOutput, target: WordPressVersion): Diagnostic[] {
	const builtFiles = new Map<string, string[]>();
	for (const script of output.scripts) {
		for (const { request, external, importers } of script.externals) {
			if (request !== REQUEST || external.kind !== 'global') continue;
			if (external.expression !== shippedScript(REQUEST, target)?.expression) continue;
			const files = [script, ...script.chunks].map(({ file }) => file);
			for (const importer of importers) builtFiles.set(importer, [...(builtFiles.get(importer) ?? []), ...files]);
		}
	}

	return [...builtFiles].flatMap(([importer, files]) => {
		const code = readSource(importer);
		return optInNames(code, importer).flatMap(({ value, start }) => {
			const name = value.slice(1, -1);
			const supported = supportedVersions(target);
			const refusing = supported.filter((version) => !scriptFacts(version).privateApis.includes(name));
			// The bundler may have dropped the call with the code that needed it.
			const isBuilt = (file: string): boolean => contentText(output.read(file) ?? '').includes(name);
			if (refusing.length === 0 || !files.some(isBuilt)) return [];

			const next = supported[supported.findLastIndex((version) => refusing.includes(version)) + 1];
			const message = `WordPress ${listVersions(refusing)} refuses its private APIs to "${name}", so the script that bundles this file throws there.`;
			const hint = next
				? `Raise "Requires at least" to ${next}, or install an older version of the package that brings it in.`
				: 'Install a version of the package that does without them, or use another package.';
			return [diagnose('dependencies/private-apis', locateOffset(importer, code, start), message, hint)];
		});
	});
}

/** The second argument of each call of the opt-in function, as `optIn(…)` or as `(0, apis.optIn)(…)`. */
function optInNames(code: string, file: string): Token[] {
	const syntax = new ScriptSyntax(file, code);
	const locals = syntax.imports().flatMap(({ request, names }) => (request === REQUEST && names.get(OPT_IN)) || []);
	return [...new Set([OPT_IN, ...locals])]
		.flatMap((callee) => syntax.find(callee))
		.flatMap((index) => {
			const [, [name, ...more] = []] = syntax.argumentsAt(syntax.at(index + 1) === ')' ? index + 1 : index) ?? [];
			return name && isText(name) && more.length === 0 ? [name] : [];
		});
}
