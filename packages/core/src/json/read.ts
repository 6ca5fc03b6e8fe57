import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { diagnoseBuild } from '../diagnostics/codes.ts';
import type { Diagnostic, SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset, wholeFile } from '../diagnostics/location.ts';
import { readText } from '../files/read-text.ts';
import { type ExactJson, type JsonPath, type JsonValue, NumberLiteral } from './value.ts';

export interface JsonOptions {
	/** WordPress reads this very file, so whatever PHP would refuse is reported. */
	readByWordPress?: boolean;
}

/** `json_decode` allows 512 levels, and counts the inside of the innermost array as one. */
const MAX_DEPTH = 511;
const LONE_SURROGATE_RE = /\p{Surrogate}/u;

/** Reads JSON, with comments and trailing commas. Returns nothing, and says why, if the file is unusable. */
export function readJson(file: string, diagnostics: Diagnostic[], options: JsonOptions = {}): JsonDocument | undefined {
	const source = readText(file, diagnostics);
	if (!source) return undefined;
	if (options.readByWordPress && source.encoding !== 'utf-8') {
		const cause = source.encoding === 'utf-8-bom' ? 'starts with a byte-order mark (BOM)' : 'is UTF-16';
		const message = `The file ${cause}. PHP cannot decode it, so WordPress ignores all of it.`;
		diagnostics.push(diagnoseBuild('json/not-plain-utf8', wholeFile(file), message, 'Save it as UTF-8 without a BOM.'));
	}
	return parseJson(file, source.text, diagnostics, options);
}

/** As `readJson`, for text that is already at hand. */
export function parseJson(
	file: string,
	text: string,
	diagnostics: Diagnostic[],
	options: JsonOptions = {},
): JsonDocument | undefined {
	const tooDeepAt = findTooDeep(text);
	if (tooDeepAt !== undefined) {
		const message = `The JSON is nested deeper than ${MAX_DEPTH} levels, which PHP refuses.`;
		diagnostics.push(diagnoseBuild('json/too-deep', locateOffset(file, text, tooDeepAt), message, 'Flatten the data.'));
		return undefined;
	}

	const errors: ParseError[] = [];
	const tree = tryParse(text, errors);
	if (!tree || errors.length > 0) {
		// Later errors mostly follow from the first.
		diagnostics.push(explainSyntaxError(file, text, errors[0]));
		return undefined;
	}
	if (options.readByWordPress) reportExtensions(file, text, diagnostics);
	reportLostText(tree, file, text, diagnostics);
	return new JsonDocument(file, text, tree);
}

function tryParse(text: string, errors: ParseError[]): Node | undefined {
	try {
		return parseTree(text, errors, { allowTrailingComma: true });
	} catch (error) {
		// After an error the parser skips closing brackets, so it can still overflow the stack.
		if (error instanceof RangeError && errors.length > 0) return undefined;
		throw error;
	}
}

/** The first character and the offset of each token and comment. A long string would overflow a RegExp. */
function* tokens(text: string): Generator<[start: string, offset: number]> {
	const scanner = createScanner(text);
	while (scanner.getPosition() < text.length) {
		scanner.scan();
		const offset = scanner.getTokenOffset();
		const start = text.charAt(offset).trim();
		if (start) yield [start, offset];
	}
}

/** Runs before the parser, which would overflow the stack. Few files have enough brackets to need the scan. */
function findTooDeep(text: string): number | undefined {
	if (text.split(/[[{]/, MAX_DEPTH + 2).length <= MAX_DEPTH + 1) return undefined;
	let depth = 0;
	for (const [start, offset] of tokens(text)) {
		if (start === '[' || start === '{') depth++;
		else if (start === ']' || start === '}') depth = Math.max(0, depth - 1);
		if (depth > MAX_DEPTH) return offset;
	}
	return undefined;
}

function reportExtensions(file: string, text: string, diagnostics: Diagnostic[]): void {
	const report = (cause: string, offset: number): void => {
		const message = `PHP cannot decode JSON with a ${cause}, so WordPress ignores the whole file.`;
		diagnostics.push(
			diagnoseBuild('json/not-strict', locateOffset(file, text, offset), message, `Remove the ${cause}.`),
		);
	};
	let commaAt: number | undefined;
	for (const [start, offset] of tokens(text)) {
		if (start === '/') {
			report('comment', offset);
			continue;
		}
		if (commaAt !== undefined && (start === ']' || start === '}')) report('trailing comma', commaAt);
		commaAt = start === ',' ? offset : undefined;
	}
}

/** Finds valid JSON that PHP still cannot keep whole. */
function reportLostText(node: Node, file: string, text: string, diagnostics: Diagnostic[]): void {
	if (node.type === 'string' && LONE_SURROGATE_RE.test(node.value)) {
		const message = 'The string holds half of a UTF-16 surrogate pair, so PHP cannot decode the file.';
		const hint = String.raw`Write the character itself, or both of its \u escapes.`;
		diagnostics.push(diagnoseBuild('json/lone-surrogate', locateOffset(file, text, node.offset), message, hint));
	}
	const keys = node.type === 'object' ? new Set<string>() : undefined;
	for (const child of node.children ?? []) {
		const key: string = child.children?.[0]?.value;
		if (keys?.has(key)) {
			const message = `The key "${key}" is repeated, and only its last value counts.`;
			const location = locateOffset(file, text, child.offset);
			diagnostics.push(diagnoseBuild('json/duplicate-key', location, message, 'Merge the two, or remove one.'));
		}
		keys?.add(key);
		reportLostText(child, file, text, diagnostics);
	}
}

const ESCAPE_HINT = String.raw`Write a backslash as \\, and a character as \u and four hexadecimal digits.`;

const EXPLANATIONS: Readonly<Record<string, readonly [problem: string, hint: string]>> = {
	InvalidSymbol: ['unexpected text', 'Put keys and strings in straight double quotes (").'],
	InvalidNumberFormat: ['a malformed number', 'Write it like 1, -2 or 0.5, or put it in double quotes.'],
	UnexpectedEndOfNumber: ['an unfinished number', 'Write it like 1, -2 or 0.5, or put it in double quotes.'],
	PropertyNameExpected: ['a key is expected', 'Add a key in double quotes, or close the object with "}".'],
	ValueExpected: ['a value is expected', 'Add a string, number, object, array, true, false or null.'],
	ColonExpected: ['a colon is expected', 'Put ":" between the key and its value.'],
	CommaExpected: ['a comma is expected', 'Add "," after the value before this one.'],
	CloseBraceExpected: ['an object is not closed', 'Add the missing "}".'],
	CloseBracketExpected: ['an array is not closed', 'Add the missing "]".'],
	EndOfFileExpected: ['text follows the end of the value', 'Remove it, or look for a surplus "}" before it.'],
	UnexpectedEndOfComment: ['a comment is not closed', 'Add the missing "*/".'],
	UnexpectedEndOfString: ['a string is not closed', String.raw`Add the missing quote. Write a line break as \n.`],
	InvalidUnicode: ['a malformed escape', ESCAPE_HINT],
	InvalidEscapeCharacter: ['a malformed escape', ESCAPE_HINT],
	InvalidCharacter: ['a control character in a string', String.raw`Write a tab as \t and a line break as \n.`],
};

function explainSyntaxError(file: string, text: string, error: ParseError | undefined): Diagnostic {
	const location = locateOffset(file, text, error?.offset ?? 0);
	if (!error || text.trim() === '') {
		const hint = 'Write an object, or delete the file.';
		return diagnoseBuild('json/syntax', location, 'Invalid JSON: the file is empty.', hint);
	}
	const [problem, hint] = EXPLANATIONS[printParseErrorCode(error.error)] ?? ['a syntax error', 'Correct it.'];
	return diagnoseBuild('json/syntax', location, `Invalid JSON: ${problem}.`, hint);
}

/** A parsed JSON file that can say where each of its values stands. */
export class JsonDocument {
	readonly file: string;
	readonly value: JsonValue;
	readonly #text: string;
	readonly #tree: Node;

	constructor(file: string, text: string, tree: Node) {
		this.file = file;
		this.#text = text;
		this.#tree = tree;
		this.value = toValue(tree);
	}

	/** A fresh copy of the value with its numbers as written, for writing it out again. */
	exactValue(): ExactJson {
		return toExactValue(this.#tree, this.#text);
	}

	/** Where the value at `path`, or its key, stands. A path that runs out gives its last existing step. */
	locate(path: JsonPath = [], part: 'key' | 'value' = 'value'): SourceLocation {
		let node = this.#tree;
		for (const step of path) {
			const child = childAt(node, step);
			if (!child) return this.#locateNode(node, 'key');
			node = child;
		}
		return this.#locateNode(node, part);
	}

	#locateNode(node: Node, part: 'key' | 'value'): SourceLocation {
		const target = part === 'key' && node.parent?.type === 'property' ? node.parent : node;
		return locateOffset(this.file, this.#text, target.offset);
	}
}

/** Each of an object's thousands of keys may have a diagnostic, so they are not searched one by one. */
const valuesByKey = new WeakMap<Node, Map<string, Node | undefined>>();

function childAt(node: Node, step: string | number): Node | undefined {
	if (node.type === 'array') return node.children?.[Number(step)];
	// Of a repeated key the last one counts, as in PHP.
	const values =
		valuesByKey.get(node) ?? new Map(node.children?.map(({ children = [] }) => [children[0]?.value, children[1]]));
	valuesByKey.set(node, values);
	return values.get(String(step));
}

function toValue(node: Node): JsonValue {
	if (node.type === 'array') return (node.children ?? []).map(toValue);
	return node.type === 'object' ? mapProperties(node, toValue) : node.value;
}

function toExactValue(node: Node, text: string): ExactJson {
	const convert = (child: Node): ExactJson => toExactValue(child, text);
	if (node.type === 'number') return new NumberLiteral(text.slice(node.offset, node.offset + node.length));
	if (node.type === 'array') return (node.children ?? []).map(convert);
	return node.type === 'object' ? mapProperties(node, convert) : node.value;
}

function mapProperties<Value>(object: Node, convert: (node: Node) => Value): Map<string, Value> {
	const properties = new Map<string, Value>();
	for (const { children: [key, value] = [] } of object.children ?? []) {
		if (key && value) properties.set(key.value, convert(value));
	}
	return properties;
}
