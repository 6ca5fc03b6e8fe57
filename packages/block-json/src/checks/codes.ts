import type { CodeTable } from '@unplugin-wordpress/core';

export type BlockCheckCode =
	| 'block/not-an-object'
	| 'block/invalid-name'
	| 'block/duplicate-name'
	| 'block/invalid-value'
	| 'block/own-parent'
	| 'block/core-name'
	| 'block/missing-title'
	| 'block/wrong-type'
	| 'block/unknown-key'
	| 'block/unknown-value'
	| 'block/newer-than-target'
	| 'block/old-api-version'
	| 'block/path-as-handle'
	| 'block/attribute-type'
	| 'block/attribute-default'
	| 'block/attribute-enum'
	| 'block/attribute-source'
	| 'block/selector'
	| 'block/style'
	| 'block/variation'
	| 'block/auto-register-without-render'
	| 'block/interactivity-not-declared'
	| 'block/unknown-block'
	| 'block/nesting-conflict'
	| 'block/not-insertable'
	| 'block/context-without-attribute'
	| 'block/context-not-provided'
	| 'block/hook-anchor'
	| 'block/hook-position'
	| 'block/hook-to-itself'
	| 'block/hook-without-render';

export const BLOCK_CHECK_CODES: CodeTable<BlockCheckCode> = {
	'block/not-an-object': 'error',
	'block/invalid-name': 'error',
	'block/duplicate-name': 'error',
	'block/invalid-value': 'error',
	'block/own-parent': 'error',
	'block/core-name': 'warning',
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
};
