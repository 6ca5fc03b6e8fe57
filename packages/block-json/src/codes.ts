import { type Diagnose, diagnoser, type Diagnostic, wholeFile } from '@unplugin-wordpress/core';

export const BLOCK_CODES = {
	'block/missing-file': 'error',
	'block/outside-project': 'error',
	'block/empty-stylesheet': 'warning',
	'block/none-found': 'warning',
	'block/output-in-source': 'error',
	'block/not-an-object': 'error',
	'block/invalid-name': 'error',
	'block/duplicate-name': 'error',
	'block/invalid-value': 'error',
	'block/own-parent': 'error',
	'block/core-name': 'warning',
	'block/nested-copy': 'warning',
	'block/missing-title': 'warning',
	'block/wrong-type': 'warning',
	'block/unknown-key': 'warning',
	'block/unknown-value': 'warning',
	'block/newer-than-target': 'warning',
	'block/old-api-version': 'warning',
	'block/path-as-handle': 'warning',
	'block/attribute-type': 'warning',
	'block/attribute-default': 'warning',
	'block/attribute-enum': 'warning',
	'block/attribute-source': 'warning',
	'block/selector': 'warning',
	'block/style': 'warning',
	'block/variation': 'warning',
	'block/auto-register-without-render': 'warning',
	'block/interactivity-not-declared': 'warning',
	'block/unknown-block': 'warning',
	'block/nesting-conflict': 'warning',
	'block/not-insertable': 'warning',
	'block/context-without-attribute': 'warning',
	'block/context-not-provided': 'warning',
	'block/hook-anchor': 'warning',
	'block/hook-position': 'warning',
	'block/hook-to-itself': 'warning',
	'block/hook-without-render': 'warning',
	'block/name-mismatch': 'warning',
	'block/unused-stylesheet': 'warning',
	'block/unused-render-file': 'warning',
	'block/missing-include': 'warning',
	'block/missing-store': 'warning',
	'block/invalid-directive': 'warning',
	'block/text-domain': 'warning',
	'block/types-not-generated': 'error',
} as const;

export type BlockCode = keyof typeof BLOCK_CODES;

export const diagnose: Diagnose<BlockCode> = diagnoser(BLOCK_CODES);

export function noBlocksFound(folder: string, hint: string): Diagnostic {
	return diagnose('block/none-found', wholeFile(folder), 'No block.json is in or below this folder.', hint);
}
