import {
	type Diagnostic,
	type ExactJson,
	type ExactJsonObject,
	formatJsonPath,
	hashContents,
	isFile,
	isJsonObject,
	type JsonPath,
	type JsonValue,
	NumberLiteral,
	printJson,
	readJson,
	relativePath,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { LATEST_SCHEMA } from '../layers/migrate.ts';
import { PRESET_KINDS } from '../versions/presets.ts';
import type { JsonFile } from './json-file.ts';

/** The merge so far, and the file that gave each of its values and list entries. */
interface Merging {
	root: string;
	partial: JsonFile;
	givenBy: Map<string, string>;
	diagnostics: Diagnostic[];
}

const NAMED_LISTS: readonly unknown[] = ['templateParts', 'customTemplates'];

/** Merges partials, each shaped like a theme.json, in their order. */
export function mergePartials(root: string, partials: readonly JsonFile[], diagnostics: Diagnostic[]): ExactJsonObject {
	const merged: ExactJsonObject = new Map();
	const givenBy = new Map<string, string>();
	for (const partial of partials) {
		const value = partial.document.exactValue();
		if (value instanceof Map) mergeObject(merged, value, [], { root, partial, givenBy, diagnostics });
	}
	return merged.has('version') ? merged : new Map([['version', LATEST_SCHEMA], ...merged]);
}

function mergeObject(target: ExactJsonObject, source: ExactJsonObject, parent: JsonPath, merging: Merging): void {
	for (const [key, value] of source) {
		// Each partial may name a schema of its own for the editor.
		if (parent.length === 0 && key === '$schema' && target.has(key)) continue;
		target.set(key, mergeValue(target.get(key), value, [...parent, key], merging));
	}
}

function mergeValue(existing: ExactJson | undefined, value: ExactJson, path: JsonPath, merging: Merging): ExactJson {
	const earlier = claim(path, merging);
	const identity = identityKey(path);
	let result = value;
	if (value instanceof Map) {
		result = existing instanceof Map ? existing : new Map();
		mergeObject(result, value, path, merging);
	} else if (Array.isArray(value) && identity !== undefined) {
		result = Array.isArray(existing) ? existing : [];
		mergeList(result, value, identity, path, merging);
	}
	if (existing !== undefined && result !== existing && printJson(existing) !== printJson(result)) {
		const message = `${formatJsonPath(path)} is set in both ${earlier} and ${nameOf(merging)}. The second counts.`;
		const location = merging.partial.document.locate(path, 'key');
		merging.diagnostics.push(
			diagnose('theme/conflicting-partials', location, message, 'Keep it in one of the two files.'),
		);
	}
	return result;
}

/** The key that tells the entries of a list apart, or `''` where they are plain names. Other lists are replaced whole. */
function identityKey(path: JsonPath): string | undefined {
	if (path.length === 1) return path[0] === 'patterns' ? '' : NAMED_LISTS.includes(path[0]) ? 'name' : undefined;
	const isSetting = path[0] === 'settings' && path.length === (path[1] === 'blocks' ? 5 : 3);
	return isSetting && PRESET_KINDS.some((kind) => kind.path.join() === path.slice(-2).join()) ? 'slug' : undefined;
}

function mergeList(target: ExactJson[], items: ExactJson[], key: string, path: JsonPath, merging: Merging): void {
	const idOf = (item: ExactJson): string => printJson((item instanceof Map ? item.get(key) : undefined) ?? item).trim();
	const positions = new Map(target.map((item, position) => [idOf(item), position]));
	for (const [index, item] of items.entries()) {
		const id = idOf(item);
		const earlier = claim([...path, id], merging);
		const position = positions.get(id);
		target[position ?? target.length] = item;
		if (position === undefined || key === '') continue;
		const message = `The ${key} ${id} is in both ${earlier} and ${nameOf(merging)}. The second counts.`;
		const location = merging.partial.document.locate([...path, index, key]);
		merging.diagnostics.push(
			diagnose('theme/repeated-slug', location, message, 'Rename one of the two, or remove it.'),
		);
	}
}

/** Records the current partial as the source of a place, and gives the one before it. */
function claim(path: JsonPath, merging: Merging): string | undefined {
	const place = path.join('\0');
	const earlier = merging.givenBy.get(place);
	merging.givenBy.set(place, nameOf(merging));
	return earlier;
}

function nameOf({ root, partial }: Merging): string {
	return relativePath(root, partial.file);
}

/** JSON has no comments, and WordPress ignores this key. */
const MARK_KEY = '$comment';

/** A theme.json that is merged from partials. */
export interface GeneratedTheme {
	file: string;
	text: string;
	/** `foreign` is a file that we did not write, or that was edited since. */
	onDisk: 'current' | 'outdated' | 'foreign';
}

export function generateTheme(file: string, merged: ExactJsonObject): GeneratedTheme {
	const content = new Map([...merged].filter(([key]) => key !== MARK_KEY));
	const mark = markOf(toJson(content));
	return { file, text: printJson(new Map([[MARK_KEY, mark], ...content])), onDisk: stateOnDisk(file, mark) };
}

/** Holds a hash of the values, so that an edit shows but a formatter or a checkout with CRLF does not. */
function markOf(content: JsonValue): string {
	return `Generated by unplugin-wordpress (${hashContents([printJson(content)], 12)}). Edit the partials, not this file.`;
}

function stateOnDisk(file: string, wantedMark: string): GeneratedTheme['onDisk'] {
	if (!isFile(file)) return 'outdated';
	const json = readJson(file, [])?.value;
	if (!isJsonObject(json)) return 'foreign';
	const mark = json.get(MARK_KEY);
	json.delete(MARK_KEY);
	if (mark !== markOf(json)) return 'foreign';
	return mark === wantedMark ? 'current' : 'outdated';
}

function toJson(value: ExactJson): JsonValue {
	if (value instanceof NumberLiteral) return Number(value.text);
	if (Array.isArray(value)) return value.map(toJson);
	return value instanceof Map ? new Map(Array.from(value, ([key, item]) => [key, toJson(item)])) : value;
}
