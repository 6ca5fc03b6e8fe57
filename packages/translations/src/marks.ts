import { hashContents } from '@unplugin-wordpress/core';

// A translation call passes through compilers and minifiers wrapped in a call of an unknown global: `MARK(__('Text',
// 'domain'))`. No tool renames a global or merges calls of two different ones. The name carries all that is needed to
// restore the call, so cached modules need no state of ours.

/** The position of the text domain among the arguments of each translation function. */
export const DOMAIN_POSITIONS: ReadonlyMap<string, number> = new Map([
	['__', 1],
	['_x', 2],
	['_n', 3],
	['_nx', 4],
]);

const MARK_PREFIX = '$translate$';
const MARK_RE = /\$translate\$(__|_x|_nx?)\$([\da-f]{8})[\da-f]{8}\$([\da-f]*)/g;

/** `call` is the call's source, which sets it apart from others. */
export function markName(functionName: string, call: string, comments: string): string {
	return printMark(functionName, hashContents([call], 8), Buffer.from(comments).toString('hex'));
}

/** The name holds a checksum of itself, so that a user's string that looks like a mark is not taken for one. */
function printMark(functionName: string, callHash: string, encodedComments: string): string {
	const checksum = hashContents([functionName, callHash, encodedComments], 8);
	return `${MARK_PREFIX}${functionName}$${callHash}${checksum}$${encodedComments}`;
}

export interface Mark {
	functionName: string;
	comments: string;
	start: number;
	end: number;
}

export function findMarks(code: string): Mark[] {
	return [...code.matchAll(MARK_RE)].flatMap(
		({ 0: text, 1: functionName = '', 2: hash = '', 3: encoded = '', index }) => {
			if (text !== printMark(functionName, hash, encoded)) return [];
			return [
				{ functionName, comments: Buffer.from(encoded, 'hex').toString(), start: index, end: index + text.length },
			];
		},
	);
}
