import { isDeepStrictEqual } from 'node:util';
import {
	describeKind,
	didYouMean,
	isJsonObject,
	type JsonPath,
	type JsonValue,
	nearest,
} from '@unplugin-wordpress/core';
import { ADDED_ATTRIBUTES } from '../types/attributes.ts';
import type { Block } from './block.ts';
import { ANY_KIND, checkShape, kindOf, OBJECT, quoteAll, type Shape, STRING } from './shapes.ts';

const TYPES = ['string', 'boolean', 'number', 'integer', 'array', 'object', 'null', 'rich-text'];
const SOURCES = [
	'attribute',
	'text',
	'html',
	'rich-text',
	'raw',
	'query',
	'meta',
	'tag',
	'property',
	'children',
	'node',
];
const TYPES_BY_ALIAS = new Map([
	['bool', 'boolean'],
	['float', 'number'],
	['int', 'integer'],
	['list', 'array'],
	['text', 'string'],
]);

const DEFINITION: Shape = {
	...OBJECT,
	fatal: ['string'],
	open: true,
	keys: {
		attribute: STRING,
		default: { kinds: ANY_KIND },
		enum: { kinds: ['array'] },
		query: OBJECT,
		role: { ...STRING, needs: 'attributeRole', values: ['content', 'local'] },
		selector: STRING,
		source: STRING,
		type: { kinds: ['string', 'array'], items: STRING },
	},
};

/** Every attribute that a block may have: its own, and those that WordPress adds. */
export function attributeNames(block: Block): Set<string> {
	return new Set([...block.keys('attributes'), ...ADDED_ATTRIBUTES]);
}

export function checkAttributes(block: Block): void {
	for (const name of block.keys('attributes')) {
		const path = ['attributes', name];
		checkShape(block, path, DEFINITION);
		if (!isJsonObject(block.get(...path))) continue;
		checkValues(block, path, readTypes(block, path));
		checkSource(block, path);
	}
}

/** The attribute's types, or none if they cannot be relied on. */
function readTypes(block: Block, path: JsonPath): string[] {
	if (['type', 'enum', 'source', 'oneOf', 'anyOf'].every((key) => block.get(...path, key) === undefined)) {
		const message = 'has no "type", so PHP logs a notice whenever it renders a block that sets it.';
		block.report('block/attribute-type', path, message, `Add a "type": ${quoteAll(TYPES)}.`, 'key');
	}
	const types = block.strings(...path, 'type');
	const unknown = types.filter(([type]) => !TYPES.includes(type));
	for (const [type, at] of unknown) {
		const meant = TYPES_BY_ALIAS.get(type) ?? nearest(type, TYPES);
		const hint = meant ? `Did you mean "${meant}"?` : `Use one of ${quoteAll(TYPES)}.`;
		block.report('block/attribute-type', at, `is "${type}", which is not a type, so values go unchecked.`, hint);
	}
	return unknown.length > 0 ? [] : types.map(([type]) => type);
}

function checkValues(block: Block, path: JsonPath, types: readonly string[]): void {
	const isTyped = (value: JsonValue): boolean => types.length === 0 || types.some((type) => hasType(value, type));
	const mismatch = (value: JsonValue): string =>
		`is ${describeKind(kindOf(value))}, but the type is ${quoteAll(types)}`;

	const choices = block.items(...path, 'enum');
	for (const [choice, at] of choices.filter(([value]) => value !== null && !isTyped(value))) {
		const message = `${mismatch(choice)}, so WordPress discards it when it is chosen.`;
		block.report('block/attribute-enum', at, message, 'Change the value or the type.');
	}

	const defaultPath = [...path, 'default'];
	const value = block.get(...defaultPath);
	// An empty string is a common way to say "not set", for any type, and it is never saved.
	if (value === undefined || value === '') return;
	if (!isTyped(value)) {
		const message = `${mismatch(value)}. The editor discards saved values that are like the default.`;
		block.report('block/attribute-default', defaultPath, message, 'Change the default or the type.');
	} else if (choices.length > 0 && !choices.some(([choice]) => isDeepStrictEqual(choice, value))) {
		const words = block.strings(...path, 'enum').map(([word]) => word);
		const remedy = 'Add it to "enum", or choose a value from there.';
		const hint = typeof value === 'string' ? didYouMean(value, words, remedy) : remedy;
		block.report('block/attribute-default', defaultPath, 'is not among the values of "enum".', hint);
	}
}

function hasType(value: JsonValue, type: string): boolean {
	if (type === 'integer') return Number.isInteger(value);
	return kindOf(value) === (type === 'rich-text' ? 'string' : type);
}

function checkSource(block: Block, path: JsonPath): void {
	const sourcePath = [...path, 'source'];
	const source = block.get(...sourcePath);
	if (typeof source !== 'string') return;
	if (!SOURCES.includes(source)) {
		const hint = didYouMean(source, SOURCES, 'Remove it to keep the value in the block comment.');
		const message = `is "${source}", which is not a source, so the value is neither saved nor read.`;
		block.report('block/attribute-source', sourcePath, message, hint);
	} else if (['attribute', 'meta', 'query'].includes(source) && block.get(...path, source) === undefined) {
		// Parsing a saved block throws on a query that is absent.
		const code = source === 'query' ? 'block/invalid-value' : 'block/attribute-source';
		const message = `is "${source}", but no "${source}" says what to read.`;
		block.report(code, sourcePath, message, `Add "${source}" beside it.`);
	}
	for (const name of block.keys(...path, 'query')) checkSource(block, [...path, 'query', name]);
}
