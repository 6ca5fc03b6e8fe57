import path from 'node:path';
import {
	escapeRegExp,
	findNodeModules,
	isFolder,
	listFiles,
	MEDIA_RE,
	relativePath,
	SCRIPT_RE,
	stringValue,
	STYLESHEET_RE,
	SVG_RE,
} from '@unplugin-wordpress/core';
import type { CallExpression, ImportExpression, Node } from 'estree';
import type { Source } from './source.ts';

/** A set of files of which the code picks one as it runs. webpack calls that a context. */
interface Context {
	/** The folder, as the source names it, with a closing slash. */
	folder: string;
	isRecursive: boolean;
	/** Matches the requests, which start with `./`. */
	pattern: RegExp;
}

export interface ContextHost {
	required(request: string): string;
	/** Applies the bundler's aliases. */
	alias(request: string): string;
	watchFolder(folder: string): void;
}

const OPTIONAL_EXTENSION_RE = /\.(?:[jt]sx?|json)$/;
const IGNORE_RE = /\bwebpackIgnore\s*:\s*true\b/;
const FILTER_RE = /\bwebpack(Include|Exclude)\s*:\s*\/((?:\\.|\[[^\]]*\]|[^/\\\n])+)\/([a-z]*)/g;
const NOT_FOUND = `Object.assign(new Error("Cannot find module '" + request + "'"), { code: "MODULE_NOT_FOUND" })`;
const USE_GLOB = 'Name a folder that exists, by a relative path and in plain values, or use `import.meta.glob()`.';

const quote = JSON.stringify;

/** Bundles the files of `require.context()` or `import.meta.webpackContext()`. */
export function rewriteContext(source: Source, call: CallExpression, host: ContextHost): void {
	const [first, ...rest] = call.arguments;
	const [recursive, pattern, mode] = rest[0]?.type === 'ObjectExpression' ? optionsOf(rest[0]) : rest;
	const folder = first && stringValue(first);
	const isPlain = [recursive, pattern, mode].every((node) => !node || literalOf(node) !== undefined);
	const given = literalOf(pattern);
	const context = {
		folder: `${folder?.replace(/\/$/, '')}/`,
		isRecursive: literalOf(recursive) !== false,
		pattern: given instanceof RegExp ? given : /^/,
	};
	const files = folder !== undefined && isPlain ? filesOf(source, context, host) : undefined;
	if (!files)
		return reportUnknown(source, call, 'The files of this context cannot be listed, so it would throw.', USE_GLOB);

	const isLazy = /^(?:lazy|lazy-once|eager)$/.test(String(literalOf(mode)));
	const load = declareLoader(
		source,
		files,
		isLazy ? importOf : host.required,
		isLazy ? `return Promise.reject(${NOT_FOUND})` : `throw ${NOT_FOUND}`,
	);
	const members = `keys: () => ${quote([...files.keys()])}, resolve: (request) => request, id: ${quote(folder)}`;
	const create = source.declare(
		'context',
		(name) => `function ${name}() { return Object.assign(${load}, { ${members} }); }`,
	);
	source.replace(call, `${create}()`);
}

/** Bundles the files that a computed `require()` may ask for. Returns false if its path could be any. */
export function rewriteComputedRequire(source: Source, call: CallExpression, host: ContextHost): boolean {
	const context = call.arguments[0] && contextOf(call.arguments[0]);
	const files = context && filesOf(source, context, host);
	if (!context || !files?.size) return false;
	source.replace(call.callee, declareLoader(source, fullRequests(context, files), host.required, `throw ${NOT_FOUND}`));
	return true;
}

/** Leaves an `import()` with `webpackIgnore` to the browser, and bundles the files that a computed one may ask for. */
export function rewriteImport(source: Source, node: ImportExpression, host: ContextHost): void {
	const argument = node.source;
	// Only comments and punctuation lie around the arguments.
	const comments =
		source.code.slice(node.start, argument.start) + source.code.slice((node.options ?? argument).end, node.end);
	if (IGNORE_RE.test(comments)) {
		// No bundler or minifier can reduce this expression to the string.
		source.insert(argument.start, '/* @vite-ignore */ [');
		source.insert(argument.end, '].pop()');
		return;
	}
	const context = stringValue(argument) === undefined && !comments.includes('@vite-ignore') && contextOf(argument);
	if (!context) return;

	const filters = Array.from(comments.matchAll(FILTER_RE), ([, kind, pattern = '', flags]) => {
		return (file: string): boolean => new RegExp(pattern, flags).test(file) === (kind === 'Include');
	});
	const files = filesOf(source, context, host, (file) => filters.every((accepts) => accepts(file)));
	if (files?.size) {
		const load = declareLoader(
			source,
			fullRequests(context, files),
			importOf,
			'return import(/* @vite-ignore */ request)',
		);
		source.replace({ start: node.start, end: node.start + 'import'.length }, load);
	} else if (!source.isDependency || files) {
		const message = `No file in "${context.folder}" matches this import(), so nothing is bundled for it.`;
		reportUnknown(
			source,
			node,
			message,
			'Correct the path. If the browser is to fetch it, add /* webpackIgnore: true */.',
		);
	}
}

function reportUnknown(source: Source, node: Node, message: string, hint: string): void {
	const subject = source.uses('require').find(({ start }) => start === node.start) ?? node;
	if (!source.isGuarded(subject)) source.report(node, { code: 'build/computed-path', message, hint });
}

function importOf(request: string): string {
	return `import(${quote(request)})`;
}

function literalOf(node: Node | undefined): unknown {
	if (node?.type === 'Literal')
		return 'regex' in node && node.regex ? new RegExp(node.regex.pattern, node.regex.flags) : node.value;
	// Minified code has `!0` and `!1`.
	if (node?.type === 'UnaryExpression' && node.operator === '!' && node.argument.type === 'Literal')
		return !node.argument.value;
	return node && stringValue(node);
}

/** The options of `import.meta.webpackContext()`, in the order of the arguments of `require.context()`. */
function optionsOf({ properties }: Extract<Node, { type: 'ObjectExpression' }>): (Node | undefined)[] {
	const named = properties.flatMap((item) =>
		item.type === 'Property' && item.key.type === 'Identifier' ? [{ name: item.key.name, value: item.value }] : [],
	);
	return ['recursive', 'regExp', 'mode'].map((option) => named.find(({ name }) => name === option)?.value);
}

/** The fixed pieces of a path, with `undefined` for each computed one. */
function piecesOf(node: Node): (string | undefined)[] {
	if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left, node.right].flatMap(piecesOf);
	if (node.type === 'TemplateLiteral')
		return node.quasis.flatMap(({ value, tail }) => (tail ? [value.cooked ?? ''] : [value.cooked ?? '', undefined]));
	// Babel compiles templates to `concat()`.
	const callee = node.type === 'CallExpression' && node.callee.type === 'MemberExpression' ? node.callee : undefined;
	if (node.type === 'CallExpression' && callee?.property.type === 'Identifier' && callee.property.name === 'concat')
		return [callee.object, ...node.arguments].flatMap(piecesOf);
	return [stringValue(node)];
}

/** The context of a computed path that starts with a folder. A URL has none. */
function contextOf(argument: Node): Context | undefined {
	const pieces = piecesOf(argument);
	const computed = pieces.indexOf(undefined);
	const start = pieces.slice(0, computed < 0 ? undefined : computed).join('');
	const folder = start.slice(0, start.lastIndexOf('/') + 1);
	if (folder === '' || /^(?:\/|[a-z]+:)/i.test(folder)) return undefined;
	const rest =
		computed < 0 ? [] : pieces.slice(computed).map((piece) => (piece === undefined ? '.*' : escapeRegExp(piece)));
	// A query is for the server, so the file is one that the browser fetches.
	if (pieces.some((piece) => piece?.includes('?'))) return undefined;
	return {
		folder,
		isRecursive: true,
		pattern: new RegExp(`^\\./${escapeRegExp(start.slice(folder.length))}${rest.join('')}$`),
	};
}

/** By each request that the context answers, the specifier of its file. Nothing if there is no such folder. */
function filesOf(
	source: Source,
	{ folder, isRecursive, pattern }: Context,
	host: ContextHost,
	accepts: (file: string) => boolean = () => true,
): Map<string, string> | undefined {
	const named = host.alias(folder);
	const from = path.dirname(source.file);
	const base = named.startsWith('.') || path.isAbsolute(named) ? from : findNodeModules(named, from);
	const absolute = base && path.resolve(base, named);
	if (!absolute || !isFolder(absolute)) return undefined;
	host.watchFolder(absolute);

	const files = new Map<string, string>();
	for (const file of listFiles(absolute, /^[^.]/, isRecursive ? /^(?:node_modules$|\.)/ : /^/)
		.filter(accepts)
		.sort()) {
		if (!isImportable(file)) continue;
		const name = relativePath(absolute, file);
		const bare = `./${name.replace(OPTIONAL_EXTENSION_RE, '')}`;
		const asFolder = bare.endsWith('/index') ? [bare.slice(0, -'index'.length), bare.slice(0, -'/index'.length)] : [];
		for (const request of [`./${name}`, bare, ...asFolder]) {
			if (request.search(pattern) >= 0 && !files.has(request)) files.set(request, folder + name);
		}
	}
	return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function isImportable(file: string): boolean {
	return (
		[SCRIPT_RE, STYLESHEET_RE, MEDIA_RE, SVG_RE, /\.(?:json|vue|svelte)$/].some((type) => type.test(file)) &&
		!/\.d\.[cm]?ts$/.test(file)
	);
}

function fullRequests({ folder }: Context, files: ReadonlyMap<string, string>): Map<string, string> {
	return new Map(Array.from(files, ([request, file]) => [folder + request.slice('./'.length), file]));
}

/** Declares the function that loads a file by its request, and gives its name. */
function declareLoader(
	source: Source,
	files: ReadonlyMap<string, string>,
	load: (file: string) => string,
	otherwise: string,
): string {
	const labels = new Map<string, string>();
	for (const [request, file] of files) labels.set(file, `${labels.get(file) ?? ''}case ${quote(request)}: `);
	const cases = Array.from(labels, ([file, label]) => `${label}return ${load(file)};`);
	return source.declare(
		'load',
		(name) => `function ${name}(request) { switch (request) { ${cases.join(' ')} } ${otherwise}; }`,
	);
}
