import { type JsonDocument, type JsonPath, type ScriptFormat, toPosix, valueAt } from '@unplugin-wordpress/core';

export const FILE_PREFIX = 'file:';

/** A file that a block.json names. */
export interface FileReference {
	/** Where it stands in the block.json. */
	path: JsonPath;
	kind: ScriptFormat | 'stylesheet' | 'php';
	/** Relative to the block's folder, without `file:`. */
	target: string;
}

const ASSET_FIELDS: Readonly<Record<string, FileReference['kind']>> = {
	editorScript: 'classic',
	script: 'classic',
	viewScript: 'classic',
	viewScriptModule: 'module',
	viewModule: 'module',
	editorStyle: 'stylesheet',
	style: 'stylesheet',
	viewStyle: 'stylesheet',
};

/** These always name a file, so `file:` is optional. */
const PHP_FIELDS: readonly JsonPath[] = [['render'], ['variations'], ['acf', 'renderTemplate']];

export function fileReferences({ value }: JsonDocument): FileReference[] {
	const reference = (path: JsonPath, kind: FileReference['kind']): FileReference[] => {
		const text = valueAt(value, path);
		if (typeof text !== 'string' || text === '') return [];
		if (text.startsWith(FILE_PREFIX)) return [{ path, kind, target: toPosix(text.slice(FILE_PREFIX.length)) }];
		// In the other fields, text without the prefix is a handle.
		return kind === 'php' ? [{ path, kind, target: toPosix(text) }] : [];
	};
	const assets = Object.entries(ASSET_FIELDS).flatMap(([field, kind]) => {
		const list = valueAt(value, [field]);
		return Array.isArray(list) ? list.flatMap((_, index) => reference([field, index], kind)) : reference([field], kind);
	});
	return [...assets, ...PHP_FIELDS.flatMap((path) => reference(path, 'php'))];
}
