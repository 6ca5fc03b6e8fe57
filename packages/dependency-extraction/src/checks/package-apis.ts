import {
	type BuildOutput,
	type BuiltScript,
	contentText,
	type Diagnostic,
	didYouMean,
	escapeRegExp,
	isDependency,
	isText,
	knownVersions,
	listVersions,
	locateOffset,
	memoisedByText,
	packageExports,
	type ProjectSources,
	readImports,
	readSource,
	scriptFacts,
	scriptHandles,
	ScriptSyntax,
	supportedVersions,
	type Token,
	tokenise,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { SCOPE, shippedScript } from '../externals.ts';
import type { ResolvedDependencyOptions } from '../options.ts';

type Importer = Record<'requests' | 'files', Set<string>>;

/** Finds imported names that a supported WordPress lacks: npm's packages run ahead of the site's globals. */
export function checkExports(
	output: BuildOutput,
	sources: ProjectSources,
	target: WordPressVersion,
	optional: ResolvedDependencyOptions['optionalExports'],
): Diagnostic[] {
	const supported = supportedVersions(target);
	const importers = [...shippedImporters(output, target, SCOPE)].filter(([file]) => !isDependency(file));
	return importers.flatMap(([file, { requests, files }]) => {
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

/** The sources that import a shipped script whose request starts with `prefix`, and the built files that hold each. */
function shippedImporters(output: BuildOutput, target: WordPressVersion, prefix: string): Map<string, Importer> {
	const importers = new Map<string, Importer>();
	for (const script of output.scripts) {
		for (const { request, external, importers: files } of script.externals) {
			if (external.kind !== 'global' || external.expression !== shippedScript(request, target)?.expression) continue;
			for (const file of request.startsWith(prefix) ? files : []) {
				const importer = importers.get(file) ?? { requests: new Set(), files: new Set() };
				importer.requests.add(request);
				for (const built of [script, ...script.chunks]) importer.files.add(built.file);
				importers.set(file, importer);
			}
		}
	}
	return importers;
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

const PRIVATE_APIS = '@wordpress/private-apis';
const OPT_IN = '__dangerousOptInToUnstableAPIsOnlyForCoreModules';

/**
 * Finds bundled packages that ask the page's `wp.privateApis` for access, under a name that a supported version
 * refuses.
 */
export function checkPrivateApis(output: BuildOutput, target: WordPressVersion): Diagnostic[] {
	return [...shippedImporters(output, target, PRIVATE_APIS)].flatMap(([importer, { files }]) => {
		const code = readSource(importer);
		return optInNames(code, importer).flatMap(({ value, start }) => {
			const name = value.slice(1, -1);
			const supported = supportedVersions(target);
			const refusing = supported.filter((version) => !scriptFacts(version).privateApis.includes(name));
			// The bundler may have dropped the call with the code that needed it.
			const isBuilt = (file: string): boolean => contentText(output.read(file) ?? '').includes(name);
			if (refusing.length === 0 || ![...files].some(isBuilt)) return [];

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
	const locals = syntax
		.imports()
		.flatMap(({ request, names }) => (request === PRIVATE_APIS && names.get(OPT_IN)) || []);
	return [...new Set([OPT_IN, ...locals])]
		.flatMap((callee) => syntax.find(callee))
		.flatMap((index) => {
			const [, [name, ...more] = []] = syntax.argumentsAt(syntax.at(index + 1) === ')' ? index + 1 : index) ?? [];
			return name && isText(name) && more.length === 0 ? [name] : [];
		});
}

/** React 19 marks its elements with this symbol, and earlier versions refuse to render them. */
const ELEMENT_TYPE = 'react.transitional.element';
const SYMBOL = String.raw`(?:/\*[^*]*\*/\s*)?Symbol\.for\(\s*["'\`]${escapeRegExp(ELEMENT_TYPE)}["'\`]\s*\)`;
/** Only React DOM has this text. A script that bundles it can render such elements by itself. */
const RENDERER_MARK = '__reactFiber$';

/** Finds bundled copies of React 19's JSX runtime in scripts that render with WordPress's React. */
export function checkReactVersion(
	output: BuildOutput,
	sources: ProjectSources,
	target: WordPressVersion,
): Diagnostic[] {
	const refusing = supportedVersions(target).filter((version) => scriptFacts(version).reactMajor < 19);
	const isAffected = (script: BuiltScript): boolean => {
		if (
			refusing.length === 0 ||
			!scriptHandles(script).some((handle) => /^(?:react|wp-(?:element|blocks)$)/.test(handle))
		)
			return false;
		const code = [script, ...script.chunks].map(({ file }) => contentText(output.read(file) ?? ''));
		return code.some((text) => text.includes(ELEMENT_TYPE)) && !code.some((text) => text.includes(RENDERER_MARK));
	};
	const bundled = output.scripts.filter(isAffected).flatMap((script) => [script, ...script.chunks]);
	return [...new Set(bundled.flatMap((script) => script.sources))].flatMap((file) => {
		const offset = findElementFactory(sources.text(file));
		if (offset < 0) return [];
		const message = `This file brings React 19's JSX runtime, whose elements the React of WordPress ${listVersions(refusing)} refuses to render.`;
		const hint =
			'Install a version of the package that imports "react/jsx-runtime", or one that was built for React 18.';
		return diagnose('dependencies/react-version', sources.locate(file, offset), message, hint);
	});
}

/** The offset at which code makes such an element. Packages such as react-is only compare with the symbol. */
function findElementFactory(code: string): number {
	if (!code.includes(ELEMENT_TYPE)) return -1;
	const assignments = code.matchAll(new RegExp(String.raw`(?<![\w$])([\w$]+)\s*=\s*${SYMBOL}`, 'g'));
	const names = Array.from(assignments, ([, name = '']) => escapeRegExp(name));
	return code.search(
		new RegExp(String.raw`\$\$typeof["']?\s*:\s*(?:${[SYMBOL, ...names].join('|')})\s*,\s*["']?type\b`),
	);
}
