import {
	isPhpSymbol,
	namespaceOf,
	nearest,
	phpText,
	type ProjectSources,
	registeredName,
	type SourceBlock,
	textDomains,
	tokenisePhp,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';
import { findNamingCalls, type NamingCall } from './calls.ts';

const DIRECTIVE = 'data-wp-interactive';
/** The directive in HTML, with a plain or a JSON value, or else a comment to pass over. */
const IN_HTML_RE = /<!--[^]*?(?:-->|$)|(?<![\w-])data-wp-interactive\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const NAMESPACE_RE = /^(?:([\w/-]+)|\s*\{\s*"namespace"\s*:\s*"([\w/-]+)"\s*\}\s*)$/;
/** What `@wordpress/create-block` starts every project with. */
const SCAFFOLD_NAMESPACE = 'create-block';

interface Directive {
	file: string;
	offset: number;
	namespace: string | undefined;
}

/** Reports a namespace in a block's markup that has no store, where the block's module makes one under another name. */
export function checkStores(block: SourceBlock, built: BuiltBlocks): void {
	const { sources, output } = built;
	const modules = built.filesWith(built.scriptsOf(block, 'module'), 'store');
	if (modules.length === 0) return;
	const php = block.files.flatMap((file) => (file.kind === 'php' && 'source' in file ? [file.source] : []));
	const scripts = built.filesWith(built.scriptsOf(block, 'classic'), DIRECTIVE);
	const markup = [...php, ...scripts].map(sources.text).join('\n');
	if (plainlyAgree(markup, modules.map(sources.text).join('\n'))) return;

	const storesIn = (file: string): NamingCall[] => findNamingCalls(file, 'store', '@wordpress/interactivity', sources);
	// With one argument, `store()` only reads a store that something else makes.
	const own = modules.flatMap(storesIn).flatMap(({ name, argumentCount }) => (name && argumentCount > 1 ? [name] : []));
	const directives = [
		...php.flatMap((file) => inPhp(file, sources)),
		...scripts.flatMap((file) => inScript(file, sources)),
	];
	for (const { file, offset, namespace } of own.length > 0 ? directives : []) {
		if (namespace === undefined || own.includes(namespace) || !isOfProject(namespace, own, built)) continue;
		const all = output.scripts.filter(({ format }) => format === 'module');
		const calls = built.filesWith(all, 'store').flatMap(storesIn);
		if (all.some(({ isPartial }) => isPartial) || calls.some(({ name = namespace }) => name === namespace)) continue;
		// Context and state from PHP need no store, so markup that also uses the module's store may be correct.
		const isReached = own.some((name) => directives.some((other) => other.namespace === name));
		if (own.some((name) => markup.includes(`${name}::`)) || (isReached && sources.php.hasString(namespace))) continue;

		const meant = nearest(namespace, own) ?? own[0];
		const message = `No store() has the namespace "${namespace}", so the directives here find no actions or callbacks.`;
		const hint = `The block's module makes the store "${meant}". Use one name in both.`;
		built.report(diagnose('block/missing-store', sources.locate(file, offset), message, hint));
	}
}

/** A quick text test avoids tokenising most blocks. It can suppress a warning, and never causes one. */
function plainlyAgree(markup: string, code: string): boolean {
	const [call, another] = code.matchAll(/\bstore\s*\(\s*(?:["']([^"']*))?/g);
	const others = call && !another ? markup.replaceAll(`${DIRECTIVE}="${call[1]}"`, '') : markup;
	return !others.includes(DIRECTIVE);
}

/** Any other namespace may be that of core or of another plugin. */
function isOfProject(namespace: string, stores: readonly string[], { context }: BuiltBlocks): boolean {
	const vendorOf = (name: string): string => namespaceOf(name) || name;
	const blocks = context.blocks.map(({ document }) => registeredName(document.value));
	const vendors = [...blocks, ...stores, ...textDomains(context).slice(0, 1), SCAFFOLD_NAMESPACE].map(vendorOf);
	if (vendorOf(namespace) === 'core') return false;
	if (vendors.includes(vendorOf(namespace)) || nearest(vendorOf(namespace), vendors)) return true;
	return stores.some((store) => store.endsWith(`/${namespace}`));
}

function namespaceIn(value: string | undefined): string | undefined {
	const [, plain, inJson] = NAMESPACE_RE.exec(value ?? '') ?? [];
	return plain ?? inJson;
}

function inPhp(file: string, sources: ProjectSources): Directive[] {
	const tokens = tokenisePhp(sources.text(file));
	return tokens.flatMap(({ type, value, start }, index): Directive[] => {
		// As a key of an array, or as an argument of `set_attribute()`.
		if (value === DIRECTIVE && isPhpSymbol(tokens[index + 1], '=>', ',') && !isPhpSymbol(tokens[index + 3], '.')) {
			return [{ file, offset: start, namespace: namespaceIn(phpText(tokens.slice(index + 2, index + 3))) }];
		}
		return Array.from(value.matchAll(IN_HTML_RE), (match) => ({
			file,
			offset: start + Number(type === 'string') + match.index,
			namespace: namespaceIn(match[1] ?? match[2]),
		}));
	});
}

/** A static block writes the directive in its `save` function. */
function inScript(file: string, sources: ProjectSources): Directive[] {
	const syntax = sources.syntax(file);
	return syntax.tokens.flatMap(({ type, value, start }, index): Directive[] => {
		const isAttribute = type === 'JSXIdentifier' && value === DIRECTIVE && syntax.at(index + 1) === '=';
		const isKey = syntax.textAt(index) === DIRECTIVE && syntax.at(index + 1) === ':' && syntax.endsValue(index + 2);
		return isAttribute || isKey ? [{ file, offset: start, namespace: namespaceIn(syntax.textAt(index + 2)) }] : [];
	});
}
