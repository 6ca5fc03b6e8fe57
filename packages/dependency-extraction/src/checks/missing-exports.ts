import {
	type BuildOutput,
	contentText,
	type Diagnostic,
	didYouMean,
	isDependency,
	knownVersions,
	listVersions,
	locateOffset,
	memoisedByText,
	packageExports,
	type ProjectSources,
	readImports,
	supportedVersions,
	tokenise,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { SCOPE, shippedScript } from '../externals/shipped.ts';
import type { ResolvedDependencyOptions } from '../options.ts';

/** Finds imported names that a supported WordPress lacks: npm's packages run ahead of the site's globals. */
export function checkExports(
	output: BuildOutput,
	sources: ProjectSources,
	target: WordPressVersion,
	optional: ResolvedDependencyOptions['optionalExports'],
): Diagnostic[] {
	const importers = new Map<string, { requests: Set<string>; files: Set<string> }>();
	for (const script of output.scripts) {
		for (const { request, external, importers: files } of script.externals) {
			if (external.kind !== 'global' || external.expression !== shippedScript(request, target)?.expression) continue;
			for (const file of files.filter((name) => request.startsWith(SCOPE) && !isDependency(name))) {
				const importer = importers.get(file) ?? { requests: new Set(), files: new Set() };
				importer.requests.add(request);
				for (const built of [script, ...script.chunks]) importer.files.add(built.file);
				importers.set(file, importer);
			}
		}
	}

	const supported = supportedVersions(target);
	return [...importers].flatMap(([file, { requests, files }]) => {
		const text = sources.text(file);
		const imported = importsOf(file, text).flatMap(({ request, names, isTypeOnly, offsetOf }) =>
			isTypeOnly ? [] : Array.from(names.keys(), (name) => ({ request, name, offsetOf })),
		);
		return imported.flatMap(({ request, name, offsetOf }) => {
			if (!requests.has(request) || name === 'default' || name === '*' || optional[request]?.includes(name)) return [];
			const lacking = supported.filter((version) => namesIn(request, version)?.includes(name) === false);
			// A type, or a name that is never used, does not reach the output.
			const isRead = (built: string): boolean => hasIdentifier(contentText(output.read(built) ?? ''), name);
			if (lacking.length === 0 || ![...files].some(isRead)) return [];
			const [message, hint] = describe(request, name, lacking, target);
			return [diagnose('dependencies/missing-export', locateOffset(file, text, offsetOf(name)), message, hint)];
		});
	});
}

const importsOf = memoisedByText((file, text) => readImports(text, file, SCOPE));

function hasIdentifier(code: string, name: string): boolean {
	for (const { type, value } of code.includes(name) ? tokenise(code) : []) {
		if (type === 'IdentifierName' && value === name) return true;
	}
	return false;
}

function namesIn(request: string, version: WordPressVersion): readonly string[] | undefined {
	return packageExports(version)[request.slice(SCOPE.length)]?.names;
}

function describe(
	request: string,
	name: string,
	lacking: WordPressVersion[],
	target: WordPressVersion,
): [string, string] {
	const having = knownVersions().filter((version) => namesIn(request, version)?.includes(name));
	const silence = `If the code checks for it, list it in optionalExports: { '${request}': ['${name}'] }.`;
	const names = namesIn(request, target) ?? [];
	if (having.length === 0) {
		const message = `"${request}" has no export "${name}" in WordPress ${listVersions(lacking)}, so it is undefined.`;
		const experimental = `__experimental${name.replace(/^./, (first) => first.toUpperCase())}`;
		return [
			message,
			names.includes(experimental) ? `Did you mean "${experimental}"?` : didYouMean(name, names, silence),
		];
	}
	const message = `"${name}" of "${request}" is undefined in WordPress ${listVersions(lacking)}. It is in ${listVersions(having)}.`;
	const remedy = lacking.includes(target) ? `Raise "Requires at least" to ${having[0]}.` : 'Move to its replacement.';
	return [message, `${remedy} ${silence}`];
}
