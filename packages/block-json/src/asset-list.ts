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

/** The keys that a mere list of assets may have too, `$schema` and `//` among them. */
const NEUTRAL_FIELD_RE = /^(?:[^a-z]|(?:apiVersion|description|textdomain|version)$)/i;

/** Whether a block.json only lists scripts and stylesheets. Users of wp-scripts add entries with such a file. */
export function isAssetList(metadata: ExactJson): boolean {
	if (!(metadata instanceof Map) || metadata.has('name')) return false;
	const fields = [...metadata.keys()].filter((field) => !NEUTRAL_FIELD_RE.test(field));
	return fields.length > 0 && fields.every((field) => Object.hasOwn(ASSET_FIELDS, field));
}
