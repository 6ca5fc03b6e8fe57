import { isJsonObject, type JsonObject, type JsonValue, valueAt } from '@unplugin-wordpress/core';

/** A property of a TypeScript object type. */
export interface Member {
	type: string;
	isOptional: boolean;
	/** For editors to show. */
	defaultValue?: string | undefined;
}

const RECORD = 'Record<string, unknown>';

/** The editor's `RichTextData` has every method of a string, and a string can always be set in its place. */
const TYPES = new Map([
	['string', 'string'],
	['rich-text', 'string'],
	['number', 'number'],
	['integer', 'number'],
	['boolean', 'boolean'],
	['null', 'null'],
]);

const ALIGNMENTS = ['left', 'center', 'right', 'wide', 'full'];

const STYLE_SUPPORTS = [
	'background',
	'color',
	'dimensions',
	'filter',
	'position',
	'shadow',
	'spacing',
	'typography',
	'__experimentalBorder',
];

/** The attributes that the editor gives a block: its own, and those that its supports add. */
export function attributeMembers(metadata: JsonValue): Map<string, Member> {
	const members = new Map<string, Member>();
	for (const [name, definition] of objectAt(metadata, 'attributes')) {
		const value = valueAt(definition, ['default']);
		// The editor makes an empty value for rich text.
		const isOptional = value === undefined && valueAt(definition, ['type']) !== 'rich-text';
		members.set(name, { type: typeOf(definition), isOptional, defaultValue: literalOf(value) });
	}
	for (const [name, type] of supportAttributes(metadata)) {
		if (type && !members.has(name)) members.set(name, { type, isOptional: true });
	}
	return members;
}

/** Matches the `blocks.registerBlockType` filters of `@wordpress/block-editor`. */
function supportAttributes(metadata: JsonValue): [name: string, type: string | false][] {
	const support = (...path: string[]): JsonValue | undefined => valueAt(metadata, ['supports', ...path]);
	const when = (condition: unknown, type = 'string'): string | false => Boolean(condition) && type;
	const [align, color, border] = [support('align'), support('color'), support('__experimentalBorder')];
	const alignments = Array.isArray(align) ? ALIGNMENTS.filter((side) => align.includes(side)) : ALIGNMENTS;
	const hasColor =
		color &&
		(support('color', 'link') === true || ['background', 'text'].some((key) => support('color', key) !== false));
	const layout = support('layout') ?? support('__experimentalLayout');
	return [
		['align', when(align, union([...alignments, ''].map((side) => JSON.stringify(side))))],
		['allowedBlocks', when(support('allowedBlocks'), 'string[]')],
		['anchor', when(support('anchor'))],
		['ariaLabel', when(support('ariaLabel'))],
		['backgroundColor', when(hasColor)],
		['borderColor', when(border === true || valueAt(border, ['color']))],
		['className', when(support('customClassName') ?? true)],
		['fitText', when(support('typography', 'fitText'), 'boolean')],
		['fontFamily', when(support('typography', '__experimentalFontFamily'))],
		['fontSize', when(support('typography', 'fontSize'))],
		['gradient', when(support('color', 'gradients'))],
		['layout', when(layout, RECORD)],
		['lock', '{ move?: boolean; remove?: boolean; edit?: boolean }'],
		['metadata', RECORD],
		['style', when(layout || STYLE_SUPPORTS.some((key) => support(key)), RECORD)],
		['textColor', when(hasColor)],
	];
}

/** The attributes that WordPress adds to blocks by itself, or through one of their supports. */
export const ADDED_ATTRIBUTES: readonly string[] = supportAttributes(null).map(([name]) => name);

/** The type of an attribute's definition, or of a JSON schema inside one. */
function typeOf(definition: JsonValue | undefined): string {
	const get = (key: string): JsonValue | undefined => valueAt(definition, [key]);
	const [choices, value, alternatives] = [get('enum'), get('default'), get('oneOf') ?? get('anyOf')];
	const names = [get('type') ?? (get('source') === 'query' ? 'array' : [])].flat();
	let types = names.map((name) => namedType(name, definition));
	if (Array.isArray(choices) && choices.length > 0)
		types = choices.map((choice) => literalOf(choice) ?? kindOf(choice));
	else if (Array.isArray(alternatives)) types = alternatives.map(typeOf);
	if (types.length === 0) return 'unknown';

	// The editor uses a default even where it does not fit, as `""` does not fit a number.
	const fits =
		value === undefined ||
		(Array.isArray(value) ? names.includes('array') : isJsonObject(value) && names.includes('object')) ||
		types.some((type) => type.split(' | ').includes(kindOf(value)));
	return union(fits ? types : [...types, literalOf(value) ?? kindOf(value)]);
}

function namedType(name: JsonValue, definition: JsonValue | undefined): string {
	const inline = (key: string): string[] =>
		Array.from(objectAt(definition, key), ([field, inner]) => `${propertyName(field)}?: ${typeOf(inner)}`);
	if (name === 'array') {
		// A field of a query is undefined where the saved markup lacks it.
		const fields = inline('query');
		return `Array<${fields.length > 0 ? `{ ${fields.join('; ')} }` : typeOf(valueAt(definition, ['items']))}>`;
	}
	if (name !== 'object') return TYPES.get(String(name)) ?? 'unknown';
	const fields = inline('properties');
	return fields.length > 0 ? `{ ${fields.join('; ')} }` : RECORD;
}

function literalOf(value: JsonValue | undefined): string | undefined {
	const isPrintable = value === null || (typeof value !== 'object' && value !== Infinity && value !== -Infinity);
	return isPrintable ? JSON.stringify(value) : undefined;
}

function kindOf(value: JsonValue): string {
	if (value === null) return 'null';
	if (typeof value !== 'object') return typeof value;
	return Array.isArray(value) ? 'Array<unknown>' : RECORD;
}

export function union(types: readonly string[]): string {
	return types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ');
}

export function propertyName(name: string): string {
	return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

export function objectAt(value: JsonValue | undefined, key: string): JsonObject {
	const inner = valueAt(value, [key]);
	return isJsonObject(inner) ? inner : new Map();
}
