import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import { type CoreCode, diagnoseBuild } from '../diagnostics/codes.ts';
import { type Diagnostic, DiagnosticError, type SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset, wholeFile } from '../diagnostics/location.ts';
import { readText } from '../files/read-text.ts';
import { type ExactJson, type Json, type JsonPath, type JsonValue, NumberLiteral } from './value.ts';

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
	try {
		const { root, problems } = parseTree(file, text, options);
		for (const problem of problems) diagnostics.push(problem);
		return root && new JsonDocument(file, text, root);
	} catch (error) {
		if (!(error instanceof DiagnosticError)) throw error;
		diagnostics.push(...error.diagnostics);
		return undefined;
	}
}

/** A value and its place in the text. An item of an array has no key, so its `keyOffset` is its own offset. */
interface Node {
	value: null | boolean | string | NumberLiteral | Children;
	offset: number;
	keyOffset: number;
}

type Children = Node[] | Map<string, Node>;

/** Throws at the first syntax error, since later ones mostly follow from it, and before nesting can overflow the stack. */
function parseTree(
	file: string,
	text: string,
	options: JsonOptions,
): { root?: Node | undefined; problems: Diagnostic[] } {
	const [top, problems]: [Node[], Diagnostic[]] = [[], []];
	const open: Children[] = [];
	let [key, keyOffset, commaOffset] = ['', 0, -1];

	const diagnose = (code: CoreCode, offset: number, message: string, hint: string): Diagnostic =>
		diagnoseBuild(code, locateOffset(file, text, offset), message, hint);
	const reportExtension = (cause: string, offset: number): void => {
		const message = `PHP cannot decode JSON with a ${cause}, so WordPress ignores the whole file.`;
		if (options.readByWordPress) problems.push(diagnose('json/not-strict', offset, message, `Remove the ${cause}.`));
	};
	const checkString = (value: unknown, offset: number): void => {
		if (typeof value !== 'string' || !LONE_SURROGATE_RE.test(value)) return;
		const message = 'The string holds half of a UTF-16 surrogate pair, so PHP cannot decode the file.';
		const hint = String.raw`Write the character itself, or both of its \u escapes.`;
		problems.push(diagnose('json/lone-surrogate', offset, message, hint));
	};
	const add = (value: Node['value'], offset: number): void => {
		const parent = open.at(-1) ?? top;
		if (Array.isArray(parent)) parent.push({ value, offset, keyOffset: offset });
		else if (parent.size === parent.set(key, { value, offset, keyOffset }).size) {
			const message = `The key "${key}" is repeated, and only its last value counts.`;
			problems.push(diagnose('json/duplicate-key', keyOffset, message, 'Merge the two, or remove one.'));
		}
		commaOffset = -1;
	};
	const begin = (children: Children, offset: number): void => {
		add(children, offset);
		if (open.push(children) <= MAX_DEPTH) return;
		const message = `The JSON is nested deeper than ${MAX_DEPTH} levels, which PHP refuses.`;
		throw new DiagnosticError([diagnose('json/too-deep', offset, message, 'Flatten the data.')]);
	};
	const end = (): void => {
		if (commaOffset >= 0) reportExtension('trailing comma', commaOffset);
		commaOffset = -1;
		open.pop();
	};

	const visitor: JSONVisitor = {
		onObjectBegin: (offset) => begin(new Map(), offset),
		onArrayBegin: (offset) => begin([], offset),
		onObjectEnd: end,
		onArrayEnd: end,
		onObjectProperty(name, offset) {
			[key, keyOffset] = [name, offset];
			checkString(name, offset);
		},
		onLiteralValue(value, offset, length) {
			add(typeof value === 'number' ? new NumberLiteral(text.slice(offset, offset + length)) : value, offset);
			checkString(value, offset);
		},
		onSeparator(character, offset) {
			if (character === ',') commaOffset = offset;
		},
		onComment: (offset) => reportExtension('comment', offset),
		onError(code, offset) {
			const [problem, hint] =
				text.trim() === ''
					? EMPTY_FILE
					: (EXPLANATIONS[printParseErrorCode(code)] ?? ['a syntax error', 'Correct it.']);
			throw new DiagnosticError([diagnose('json/syntax', offset, `Invalid JSON: ${problem}.`, hint)]);
		},
	};
	visit(text, visitor, { allowTrailingComma: true });
	return { root: top[0], problems };
}

const EMPTY_FILE = ['the file is empty', 'Write an object, or delete the file.'] as const;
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
		this.value = toValue(tree, (literal) => Number(literal.text));
	}

	/** A fresh copy of the value with its numbers as written, for writing it out again. */
	exactValue(): ExactJson {
		return toValue(this.#tree, (literal) => literal);
	}

	/** Where the value at `path`, or its key, stands. A path that runs out gives its last existing step. */
	locate(path: JsonPath = [], part: 'key' | 'value' = 'value'): SourceLocation {
		let node = this.#tree;
		for (const step of path) {
			const { value } = node;
			const child = Array.isArray(value) ? value[Number(step)] : value instanceof Map && value.get(String(step));
			if (!child) return locateOffset(this.file, this.#text, node.keyOffset);
			node = child;
		}
		return locateOffset(this.file, this.#text, part === 'key' ? node.keyOffset : node.offset);
	}
}

function toValue<Numeric>({ value }: Node, toNumber: (literal: NumberLiteral) => Numeric): Json<Numeric> {
	if (value instanceof NumberLiteral) return toNumber(value);
	if (Array.isArray(value)) return value.map((item) => toValue(item, toNumber));
	if (!(value instanceof Map)) return value;
	const properties = new Map<string, Json<Numeric>>();
	for (const [key, item] of value) properties.set(key, toValue(item, toNumber));
	return properties;
}
