import { type Node, type ParseError, parseTree } from 'jsonc-parser';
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

const MAX_DEPTH = 512;
const STRING = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?`;
const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)`;
const NESTING_RE = new RegExp(String.raw`${STRING}|${COMMENT}|[[\]{}]`, 'g');
const EXTENSION_RE = new RegExp(String.raw`${STRING}|(${COMMENT})|(,)(?=\s*[\]}])`, 'g');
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
	const tree = parseTree(text, errors, { allowTrailingComma: true });
	if (!tree || errors.length > 0) {
		// Later errors mostly follow from the first.
		diagnostics.push(explainSyntaxError(file, text, errors[0]));
		return undefined;
	}
	if (options.readByWordPress) reportExtensions(file, text, diagnostics);
	reportLostText(tree, file, text, diagnostics);
	return new JsonDocument(file, text, tree);
}

/** Runs before the parser, which would overflow the stack. */
function findTooDeep(text: string): number | undefined {
	let depth = 0;
	for (const { 0: token, index } of text.matchAll(NESTING_RE)) {
		if (token === '[' || token === '{') depth++;
		else if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
		if (depth > MAX_DEPTH) return index;
	}
	return undefined;
}

function reportExtensions(file: string, text: string, diagnostics: Diagnostic[]): void {
	for (const { 1: comment, 2: comma, index } of text.matchAll(EXTENSION_RE)) {
		if (!comment && !comma) continue;
		const cause = comment ? 'comment' : 'trailing comma';
		const message = `PHP cannot decode JSON with a ${cause}, so WordPress ignores the whole file.`;
		diagnostics.push(diagnose('json/not-strict', locateOffset(file, text, index), message, `Remove the ${cause}.`));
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
