import { createScanner, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { diagnose } from '../diagnostics/codes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locateOffset, wholeFile } from '../diagnostics/location.ts';
import { readText } from '../files/read-text.ts';
import { JsonDocument } from './document.ts';
import { explainSyntaxError } from './syntax-errors.ts';

export interface JsonOptions {
	/** WordPress reads this very file, so whatever PHP would refuse is reported. */
	readByWordPress?: boolean;
}

/** `json_decode` allows 512 levels, and counts the inside of the innermost array as one. */
const MAX_DEPTH = 511;
const LONE_SURROGATE_RE = /\p{Surrogate}/u;

/** Reads JSON, with comments and trailing commas. Gives nothing, and says why, if the file is unusable. */
export function readJson(file: string, diagnostics: Diagnostic[], options: JsonOptions = {}): JsonDocument | undefined {
	const source = readText(file, diagnostics);
	if (!source) return undefined;
	if (options.readByWordPress && source.encoding !== 'utf-8') {
		const cause = source.encoding === 'utf-8-bom' ? 'starts with a byte-order mark (BOM)' : 'is UTF-16';
		const message = `The file ${cause}. PHP cannot decode it, so WordPress ignores all of it.`;
		diagnostics.push(diagnose('json/not-plain-utf8', wholeFile(file), message, 'Save it as UTF-8 without a BOM.'));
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
		diagnostics.push(diagnose('json/too-deep', locateOffset(file, text, tooDeepAt), message, 'Flatten the data.'));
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
		diagnostics.push(diagnose('json/not-strict', locateOffset(file, text, offset), message, `Remove the ${cause}.`));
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
		diagnostics.push(diagnose('json/lone-surrogate', locateOffset(file, text, node.offset), message, hint));
	}
	const keys = node.type === 'object' ? new Set<string>() : undefined;
	for (const child of node.children ?? []) {
		const key: string = child.children?.[0]?.value;
		if (keys?.has(key)) {
			const message = `The key "${key}" is repeated, and only its last value counts.`;
			const location = locateOffset(file, text, child.offset);
			diagnostics.push(diagnose('json/duplicate-key', location, message, 'Merge the two, or remove one.'));
		}
		keys?.add(key);
		reportLostText(child, file, text, diagnostics);
	}
}
