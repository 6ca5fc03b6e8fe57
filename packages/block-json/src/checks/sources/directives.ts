import {
	INTERPOLATED,
	isPhpSymbol,
	nearest,
	phpText,
	type ProjectSources,
	type SourceBlock,
	tokenisePhp,
	tryParseJson,
	valueAt,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';

const PREFIX = 'data-wp-';
/** A directive in HTML, with its value if the text holds all of that, or else a comment to pass over. */
const IN_HTML_RE = /<!--[^]*?(?:-->|$)|(?<![\w[-])data-wp-([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')?/g;
const NAME_RE = /^data-wp-([\w:.-]+)$/;

/** The directives that need an event, an attribute, a class or a property after two hyphens. Longer names come first. */
const WITH_SUFFIX = [
	'on-async-window',
	'on-async-document',
	'on-async',
	'on-window',
	'on-document',
	'on',
	'bind',
	'class',
	'style',
];
/** The directives whose value is a reference into the store or the context. */
const WITH_REFERENCE = [...WITH_SUFFIX, 'text', 'watch', 'init', 'run', 'each', 'each-key'];
const DIRECTIVES = [...WITH_REFERENCE, 'interactive', 'context', 'key', 'each-child', 'ignore', 'router-region'];

/** An attribute of the Interactivity API in a block's markup. */
export interface Directive {
	file: string;
	offset: number;
	/** Without `data-wp-`, as in `on--click`. */
	name: string;
	/** Missing where code computes it. */
	value: string | undefined;
}

type Fault = [message: string, hint: string];

/** The directives in a block's PHP, and in the scripts whose `save` function may write some. */
export function findDirectives(block: SourceBlock, built: BuiltBlocks): Directive[] {
	const { sources } = built;
	const php = block.files.flatMap((file) => (file.kind === 'php' && 'source' in file ? [file.source] : []));
	const isInteractive =
		Boolean(valueAt(block.document.value, ['supports', 'interactivity'])) ||
		built.scriptsOf(block, 'module').length > 0;
	if (!isInteractive) return [];
	return [
		...php.flatMap((file) => inPhp(file, sources)),
		...built.filesWith(built.scriptsOf(block, 'classic'), PREFIX).flatMap((file) => inScript(file, sources)),
	];
}

/** Reports directives that the Interactivity API passes over, or whose value it cannot read. */
export function checkDirectives(directives: readonly Directive[], built: BuiltBlocks): void {
	for (const { file, offset, name, value } of directives) {
		const fault = nameFault(name) ?? (value === undefined ? undefined : valueFault(name, value));
		if (fault) built.report(diagnose('block/invalid-directive', built.sources.locate(file, offset), ...fault));
	}
}

/** A name that is far from all of WordPress's may be a directive of a plugin's, or an ordinary attribute. */
function nameFault(name: string): Fault | undefined {
	const [, kind = '', suffix = ''] = /^(.*?)(--.*)?$/.exec(name) ?? [];
	const message = `WordPress has no directive ${PREFIX}${name}, so the attribute does nothing.`;
	if (WITH_SUFFIX.includes(name)) return [message, `Name what it applies to after two hyphens: ${PREFIX}${name}--…`];
	if (DIRECTIVES.includes(kind)) return undefined;
	const start = WITH_SUFFIX.find((known) => name.startsWith(known) && /^[-:._]\w/.test(name.slice(known.length)));
	const similar = nearest(kind, DIRECTIVES);
	const meant = similar ? similar + suffix : start && !suffix && `${start}--${name.slice(start.length + 1)}`;
	return meant ? [message, `Did you mean ${PREFIX}${meant}?`] : undefined;
}

function valueFault(name: string, written: string): Fault | undefined {
	const kind = name.replace(/--.*/, '');
	const value = written.replace(/^[\w/-]+::/, '');
	// A placeholder of `sprintf()` or of a template engine, or an entity, stands for other text.
	if (value === '' || value.includes(INTERPOLATED) || /%|&#?\w+;|\{\{/.test(value)) return undefined;
	if (kind === 'context' && tryParseJson(value) === undefined) {
		const hint = 'Put keys and strings in double quotes, or print it with wp_interactivity_data_wp_context().';
		return [`The value of ${PREFIX}${name} is not strict JSON, so WordPress ignores it.`, hint];
	}
	if (!WITH_REFERENCE.includes(kind) || !/[()<>=&|?+[]|^!!/.test(value)) return undefined;
	const hint =
		'Name one property, as in "actions.toggle" or "!state.isOpen". Compute anything else in a getter of the state.';
	return [`WordPress runs no JavaScript in a directive, so "${written}" is undefined.`, hint];
}

function inPhp(file: string, sources: ProjectSources): Directive[] {
	const tokens = sources.text(file).includes(PREFIX) ? tokenisePhp(sources.text(file)) : [];
	return tokens.flatMap(({ type, value: text, start }, index): Directive[] => {
		// A directive may also be the key of an array, or an argument of `set_attribute()`.
		const [, key] = (isPhpSymbol(tokens[index + 1], '=>', ',') && NAME_RE.exec(text)) || [];
		if (key !== undefined) {
			const value = isPhpSymbol(tokens[index + 3], '.') ? undefined : phpText(tokens.slice(index + 2, index + 3));
			return [{ file, offset: start, name: key, value }];
		}
		return [...text.matchAll(IN_HTML_RE)].flatMap(({ 1: name, 2: double, 3: single, index: at }) =>
			name === undefined ? [] : { file, offset: start + Number(type === 'string') + at, name, value: double ?? single },
		);
	});
}

function inScript(file: string, sources: ProjectSources): Directive[] {
	const syntax = sources.syntax(file);
	return syntax.tokens.flatMap(({ type, value, start }, index): Directive[] => {
		const isAttribute = type === 'JSXIdentifier' && syntax.at(index + 1) === '=';
		const key = syntax.at(index + 1) === ':' ? syntax.textAt(index) : undefined;
		const [, name] = NAME_RE.exec((isAttribute ? value : key) ?? '') ?? [];
		const text = isAttribute || syntax.endsValue(index + 2) ? syntax.textAt(index + 2) : undefined;
		// A string's token keeps its escapes, so its text may not be the attribute's.
		return name === undefined ? [] : [{ file, offset: start, name, value: text?.includes('\\') ? undefined : text }];
	});
}
