import { type Diagnostic, isError, parseJson, tryParseJson } from '@unplugin-wordpress/core';
import type { Report } from '../codes.ts';
import { PHP_MARK } from './php.ts';

/** A block comment, as WordPress's PHP reads it. */
export interface Delimiter {
	kind: 'opener' | 'closer' | 'void';
	/** With its namespace, `core/` included. */
	name: string;
	/** The attributes as written, and where they start. */
	json?: { text: string; offset: number };
	start: number;
	end: number;
}

/** PHP's `\s`. JavaScript's also takes a no-break space, which would make a block of what the server prints as text. */
const SPACE = String.raw`[ \t\n\v\f\r]+`;
const WORD = '[a-z][a-z0-9_-]*';

export function fullName(name: string): string {
	return name.includes('/') ? name : `core/${name}`;
}

export function shortName(name: string): string {
	return name.replace(/^core\//, '');
}

/**
 * Gives a function that reads the block comment at an offset, as `WP_Block_Parser::next_token()` does. Offsets have to
 * rise. WordPress's JavaScript parser cannot do this for us: it gives no positions, and its attributes have lost their
 * key order and their numbers' precision.
 */
export function delimiterReader(text: string): (start: number) => Delimiter | undefined {
	const heads = new RegExp(`<!--${SPACE}(/)?wp:((?:${WORD}/)?${WORD})${SPACE}(?:(/)?-->|(?=\\{))`, 'y');
	const tails = new RegExp(`(\\}${SPACE})(/)?-->`, 'g');
	// The last tail is kept, so that many comments without an end do not each search the rest of the text.
	let tail: RegExpExecArray | null | undefined;
	return (start) => {
		heads.lastIndex = start;
		const [head, closer, written = '', slash] = heads.exec(text) ?? [];
		if (head === undefined) return undefined;
		const name = fullName(written);
		const kind = closer ? 'closer' : 'opener';
		const offset = start + head.length;
		if (head.endsWith('-->')) return { kind: slash ? 'void' : kind, name, start, end: offset };

		tails.lastIndex = offset;
		if (tail === undefined || (tail && tail.index < offset)) tail = tails.exec(text);
		if (!tail) return undefined;
		const json = { text: text.slice(offset, tail.index + (tail[1]?.length ?? 0)), offset };
		return { kind: tail[2] ? 'void' : kind, name, json, start, end: tail.index + tail[0].length };
	};
}

/** A block comment as its author meant it. */
export interface BlockComment extends Delimiter {
	/** Absent where they are broken, or depend on PHP. */
	attributes?: Readonly<Record<string, unknown>>;
}

const NAME_RE = /^(?:[a-z][a-z0-9_-]*\/)?[a-z][a-z0-9_-]*$/;

/**
 * Finds all that is meant as a block comment. It reports each broken one and carries on, where WordPress would misread
 * the rest of the file.
 */
export function readComments(text: string, report: Report): BlockComment[] {
	const delimiterAt = delimiterReader(text);
	const candidate = /<!--\s*(?:(\/)\s*)?wp ?:\s*([\w-]+(?:\/\w[\w-]*)*)?/g;
	const comments: BlockComment[] = [];
	for (let match = candidate.exec(text); match; match = candidate.exec(text)) {
		const delimiter = delimiterAt(match.index);
		const attributes = delimiter && tryParseJson<BlockComment['attributes']>(delimiter.json?.text ?? '{}');
		// Attributes that lack their end run on into the next comments.
		const isWhole = delimiter && (attributes || !/<!--|-->/.test(delimiter.json?.text ?? ''));
		if (isWhole && !attributes) reportAttributes(delimiter, report);
		const comment = isWhole ? { ...delimiter, attributes } : readMalformed(text, match, report);
		if (!comment) continue;
		comments.push(comment);
		candidate.lastIndex = comment.end;
	}
	return comments;
}

function reportAttributes({ name, json }: Delimiter, report: Report): void {
	if (!json || json.text.includes(PHP_MARK)) return;
	const faults: Diagnostic[] = [];
	parseJson('', json.text, faults, { readByWordPress: true });
	const { line = 1, column = 1, hint = 'Write strict JSON.' } = faults.find(isError) ?? {};
	const linesBefore = json.text.split(/(?<=\n|\r(?!\n))/, line - 1).join('');
	const message = `The attributes of "${name}" are not valid JSON, so WordPress drops all of them.`;
	report('markup/invalid-attributes', json.offset + linesBefore.length + column - 1, message, hint);
}

function readMalformed(text: string, match: RegExpExecArray, report: Report): BlockComment | undefined {
	const { 0: head, 1: closer, index: start } = match;
	// Without a space before it, the dashes of `-->` have been taken for part of the name.
	const name = match[2]?.replace(/--$/, '') ?? '';
	const boundary = /-->|(?=<!--)/g;
	boundary.lastIndex = start + '<!--'.length;
	const end = boundary.test(text) ? boundary.lastIndex : text.length;
	const written = text.slice(start, end);
	const rest = text.slice(start + head.length, end);
	// Prose such as `<!-- wp: keep this -->` is not meant as a block.
	if (!head.includes(`wp:${name}`) && !/^\s*(?:[{/>]|-->)/.test(rest)) return undefined;

	const kind = closer ? 'closer' : /\/\s*-+>/.test(written) ? 'void' : 'opener';
	if (!written.includes(PHP_MARK)) {
		const message = `WordPress does not recognise this block comment: ${findCause(written, name, rest)}.`;
		report('markup/malformed-delimiter', start, message, `Write it like ${example(kind, name, rest.includes('{'))}`);
	}
	return { kind, name: fullName(name.toLowerCase()), start, end };
}

function findCause(written: string, name: string, rest: string): string {
	if (!written.endsWith('-->')) return 'it does not end in "-->"';
	if (!NAME_RE.test(name)) return 'the name must be in lower case, with at most one slash';
	if (/[^\S \t\n\v\f\r]/.test(written)) return 'it holds a no-break space or another unusual space';
	if (rest.includes('{') && !/\}\s*\/?\s*-->$/.test(rest)) return 'the attributes do not end in "}"';
	return 'a space is missing, or something is out of place';
}

function example(kind: Delimiter['kind'], name: string, hasAttributes: boolean): string {
	const shown = NAME_RE.test(name.toLowerCase()) ? name.toLowerCase() : 'name';
	if (kind === 'closer') return `<!-- /wp:${shown} -->`;
	return `<!-- wp:${shown} ${hasAttributes ? '{"key":"value"} ' : ''}${kind === 'void' ? '/' : ''}-->`;
}
