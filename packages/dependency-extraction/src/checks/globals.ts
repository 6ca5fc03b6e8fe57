import {
	type BuildOutput,
	type BuiltScript,
	escapeRegExp,
	type FeatureContext,
	matchingBracket,
	memoised,
	neededScripts,
	packageExports,
	ProjectSources,
	scriptHandles,
	type ScriptSyntax,
	splitArguments,
	valueAt,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import {
	camelCase,
	type Declarations,
	declaredProvider,
	isShipped,
	type Provider,
	SCOPE,
	shippedScript,
} from '../externals.ts';

/** The import specifier of each library that WordPress puts on `window`. */
const LIBRARIES = new Map([
	['jQuery', 'jquery'],
	['React', 'react'],
	['ReactDOM', 'react-dom'],
	['lodash', 'lodash'],
	['moment', 'moment'],
]);

/** The handles that exist to wrap React, each with those that it will always depend on. */
const BRINGS = new Map([
	['wp-element', ['react', 'react-dom']],
	['react-dom', ['react']],
	['react-jsx-runtime', ['react']],
]);

const WINDOW_RE = /^(?:window|globalThis|self)$/;

/** The globals that a page's scripts provide. */
interface Globals {
	/** The names on `window`, such as `wp` and `jQuery`. */
	roots: readonly string[];
	/** Takes a name such as `wp.blocks` or `jQuery`. */
	providerOf(name: string): Provider | undefined;
}

interface GlobalRead extends Provider {
	name: string;
	offset: number;
}

/** Reports a global that a script reads without an import, so that WordPress is not told to load it first. */
export function checkGlobals(
	context: FeatureContext,
	output: BuildOutput,
	version: WordPressVersion,
	declarations: Declarations,
): void {
	const sources = ProjectSources.of(context, output);
	const globals = knownGlobals(version, declarations);
	// Most files name none of the globals, and need no closer look.
	const mention = new RegExp(
		String.raw`(?<![\w$/@-])(?:${globals.roots.map(escapeRegExp).join('|')})(?:\.\w+)?(?![\w$/:-])`,
		'g',
	);
	const readsIn = memoised((file: string) =>
		sources.text(file).search(mention) >= 0 ? findReads(sources.syntax(file), globals) : [],
	);
	for (const script of output.scripts.filter(({ role, isPartial }) => role === 'entry' && !isPartial)) {
		let listed: Set<string> | undefined;
		const imported = script.externals.flatMap(({ external }) =>
			external.kind === 'global' ? [external.expression] : [],
		);
		const readsOthers = (code: string): boolean =>
			(code.match(mention) ?? []).some((name) => !imported.includes(`window.${name}`));
		for (const file of sources.scriptsIfBuilt(script, readsOthers)) {
			for (const { name, request, handle, offset } of readsIn(file)) {
				listed ??= listedHandles(script, output, context);
				// PHP may add the handle to those of the asset file.
				if (listed.has(handle) || sources.php.hasString(handle)) continue;
				// A pattern also matches what the project's own inline scripts put into its namespace.
				if (!isShipped(request, version) && sources.php.prints(name)) continue;
				listed.add(handle);
				const message = `The script reads ${name}, but its asset file does not list "${handle}", so it may run before that is loaded.`;
				const hint = `Import it from "${request}", and the build lists the handle.`;
				const location = sources.locate(file, offset);
				context.diagnostics.push(diagnose('dependencies/undeclared-global', location, message, hint));
			}
		}
	}
}

/** The handles that load with a script: by its asset file, by those of its shared chunks, or by its block.json. */
function listedHandles(script: BuiltScript, output: BuildOutput, { blocks }: FeatureContext): Set<string> {
	const own = [script, ...neededScripts(script, output)].flatMap((item) => [
		...scriptHandles(item),
		...(output.assetRecords.get(item)?.dependencies ?? []),
	]);
	const ofBlocks = blocks
		.filter(({ files }) => files.some((file) => 'output' in file && file.output === script.file))
		.flatMap(({ document }) =>
			['editorScript', 'script', 'viewScript'].flatMap((key) => valueAt(document.value, [key])),
		);
	const handles = [...own, ...ofBlocks].filter((handle) => typeof handle === 'string');
	return new Set(handles.flatMap((handle) => [handle, ...(BRINGS.get(handle) ?? [])]));
}

function knownGlobals(version: WordPressVersion, declarations: Declarations): Globals {
	const packages = Object.keys(packageExports(version)).map((name) => [`wp.${camelCase(name)}`, SCOPE + name] as const);
	const shipped = new Map([...LIBRARIES, ...packages]);
	const declared = Object.values(declarations).flatMap(
		(declaration) => (declaration && declaration.global?.split('.')[0]) || [],
	);
	return {
		roots: [...new Set(['wp', ...LIBRARIES.keys(), ...declared])],
		providerOf(name) {
			const request = shipped.get(name);
			const handle = request && shippedScript(request, version)?.handle;
			return request && handle ? { request, handle } : declaredProvider(name, declarations);
		},
	};
}

/** The reads that a file relies on. A global that it tests for anywhere is taken to be optional. */
function findReads(syntax: ScriptSyntax, { roots, providerOf }: Globals): GlobalRead[] {
	const reads: GlobalRead[] = [];
	const optional = new Set<string>();
	const note = (name: string, first: number, last: number): void => {
		const provider = providerOf(name);
		if (isTestOrWrite(syntax, first, last)) optional.add(name);
		else if (provider) reads.push({ ...provider, name, offset: syntax.tokens[first]?.start ?? 0 });
	};
	for (const root of roots) {
		for (const [first, last] of globalUses(syntax, root)) {
			const property = propertyAfter(syntax, last);
			// TypeScript knows the types of `React.FC` without an import, and they leave no code.
			const isType = syntax.hasTypes && first === last && /^[A-Z]/.test(property?.name ?? '');
			if (!isType) note(root, first, last);
			for (const key of property ? [property.name] : unpackedKeys(syntax, first, last)) {
				note(`${root}.${key}`, first, property?.last ?? last);
			}
		}
	}
	return reads.filter(({ name }) => !optional.has(name));
}

/** The first and last token of each `window.name`, and of each bare `name` unless the file may have its own. */
function globalUses(syntax: ScriptSyntax, name: string): [first: number, last: number][] {
	const indexes = syntax.find(name).filter((index) => syntax.tokens[index]?.type === 'IdentifierName');
	const isOnWindow = (index: number): boolean =>
		WINDOW_RE.test(syntax.at(index - 2) ?? '') && !syntax.isMember(index - 2);
	const onWindow = indexes.filter((index) => syntax.isMember(index) && isOnWindow(index));
	const isKey = (index: number): boolean => syntax.at(index + 1) === ':' && syntax.at(index - 1) !== '(';
	const bare = indexes.filter((index) => !syntax.isMember(index));
	// `const wp = window.wp`, `const { wp } = window` and `( function ( wp ) {} )( window.wp )` keep the global's meaning.
	const isAlias =
		onWindow.some((index) => syntax.at(index - 4) === name || isWrapperArgument(syntax, index - 2, index)) ||
		bare.some((index) => isWrapperArgument(syntax, index, index) || isTakenFromWindow(syntax, index));
	const uses = bare.filter((index) => isUse(syntax, index));
	const isShadowed = !isAlias && bare.some((index) => !isUse(syntax, index) && (!isKey(index) || syntax.hasTypes));
	return [
		...onWindow.map((index): [number, number] => [index - 2, index]),
		...(isShadowed ? [] : uses).map((index): [number, number] => [index, index]),
	].sort(([a], [b]) => a - b);
}

/** Whether a bare name certainly reads a variable. Anywhere else it may declare one. */
function isUse(syntax: ScriptSyntax, index: number): boolean {
	const [before = '', after = ''] = [syntax.at(index - 1), syntax.at(index + 1)];
	if (/^(?:function|class|const|let|var|import|as|namespace)$/.test(before) || after === '=>') return false;
	if (after === '(') return syntax.at((matchingBracket(syntax.tokens, index + 1, 1) ?? index) + 1) !== '{';
	if (/^(?:\??\.|\[|&&|\|\|)$/.test(after) || /^(?:=|!|typeof)$/.test(before)) return true;
	return isWrapperArgument(syntax, index, index) || (before === '(' && syntax.at(index - 2) === 'if');
}

/** Matches an argument of a function that is called where it is written. */
function isWrapperArgument(syntax: ScriptSyntax, first: number, last: number): boolean {
	if (!/^[,)]$/.test(syntax.at(last + 1) ?? '')) return false;
	let open = first - 1;
	while (/^[,.]$/.test(syntax.at(open) ?? '') || syntax.tokens[open]?.type === 'IdentifierName') open--;
	return syntax.at(open) === '(' && syntax.at(open - (syntax.at(open - 1) === ')' ? 2 : 1)) === '}';
}

function isTakenFromWindow(syntax: ScriptSyntax, index: number): boolean {
	let close = index + 1;
	while (syntax.at(close) === ',' || syntax.tokens[close]?.type === 'IdentifierName') close++;
	const isWindow = WINDOW_RE.test(syntax.at(close + 2) ?? '') && syntax.endsValue(close + 2);
	return syntax.at(close) === '}' && syntax.at(close + 1) === '=' && isWindow;
}

function propertyAfter(syntax: ScriptSyntax, index: number): { name: string; last: number } | undefined {
	if (syntax.isMember(index + 2)) return { name: syntax.at(index + 2) ?? '', last: index + 2 };
	const name = syntax.at(index + 1) === '[' && syntax.at(index + 3) === ']' ? syntax.textAt(index + 2) : undefined;
	return name === undefined ? undefined : { name, last: index + 3 };
}

/** The keys in `const { blocks, i18n: { __ } } = wp`. */
function unpackedKeys(syntax: ScriptSyntax, first: number, last: number): string[] {
	const isUnpacked = syntax.at(first - 1) === '=' && syntax.at(first - 2) === '}' && syntax.endsValue(last);
	const open = isUnpacked ? matchingBracket(syntax.tokens, first - 2, -1) : undefined;
	const properties = open === undefined ? [] : splitArguments(syntax.tokens.slice(open + 1, first - 2));
	return properties.flatMap(([key, next]) => (key && next?.value !== '=' ? [key.value] : []));
}

function isTestOrWrite(syntax: ScriptSyntax, first: number, last: number): boolean {
	const [before = '', after = ''] = [syntax.at(first - 1), syntax.at(last + 1)];
	if (before === 'typeof' || /^(?:\?\.?|\?\?=?|&&|\|\|=?|[!=]==?|=)$/.test(after)) return true;
	if (syntax.tokens.slice(first, last).some(({ value }) => value === '?.')) return true;
	const isCondition = /^(?:!|&&|\|\|)$/.test(before) || (before === '(' && syntax.at(first - 2) === 'if');
	return isCondition && syntax.endsValue(last);
}
