import { hashContents } from '@unplugin-wordpress/core';

// A translation call travels through compilers and minifiers wrapped in a call of an unknown global:
// `MARK(__('Text', 'domain'))`. No tool renames a global or merges calls of two different ones. The name
// carries all that is needed to restore the call, so cached modules need no state of ours.

/** The position of the text domain among the arguments of each translation function. */
export const DOMAIN_POSITIONS: ReadonlyMap<string, number> = new Map([
	['__', 1],
	['_x', 2],
	['_n', 3],
	['_nx', 4],
]);

export const MARK_PREFIX = '$translate$';
export const MARK_RE: RegExp = /\$translate\$(__|_x|_nx?)\$[\da-f]+\$([\da-f]*)/g;

/** `call` is the call's source, which sets it apart from others. */
export function markName(functionName: string, call: string, comments: string): string {
	return `${MARK_PREFIX}${functionName}$${hashContents([call], 8)}$${Buffer.from(comments).toString('hex')}`;
}

export function decodeComments(encoded: string): string {
	return Buffer.from(encoded, 'hex').toString();
}
