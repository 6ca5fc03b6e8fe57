import type { ExactJson, FileReference } from '@unplugin-wordpress/core';

/** The fields of block.json that name scripts and stylesheets. */
export const ASSET_FIELDS: Readonly<Record<string, FileReference['kind']>> = {
	editorScript: 'classic',
	script: 'classic',
	viewScript: 'classic',
	viewScriptModule: 'module',
	viewModule: 'module',
	editorStyle: 'stylesheet',
	style: 'stylesheet',
	viewStyle: 'stylesheet',
};

/** These keys do not make the file a block. Neither does a key such as `$schema` or `//`. */
const NEUTRAL_FIELD_RE = /^(?:[^a-z]|(?:apiVersion|description|textdomain|version)$)/i;

/** Whether a block.json only lists scripts and stylesheets. It is how users of wp-scripts add entries, and is no block. */
export function isAssetList(metadata: ExactJson): boolean {
	if (!(metadata instanceof Map) || metadata.has('name')) return false;
	const fields = [...metadata.keys()].filter((field) => !NEUTRAL_FIELD_RE.test(field));
	return fields.length > 0 && fields.every((field) => Object.hasOwn(ASSET_FIELDS, field));
}
