import { describeKind, didYouMean, type JsonPath, type JsonValue, nearest, type Trait } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';

export type Kind = 'string' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** What WordPress expects of one value. */
export interface Shape {
	kinds: readonly Kind[];
	/** The trait that a version needs to read the value, where some lack it. */
	needs?: Trait;
	/** The wrong types that break the block or the page. WordPress tolerates the others. */
	fatal?: readonly Kind[];
	/** The shape of each item, if the value is a list. */
	items?: Shape;
	/** The strings that mean something. */
	values?: readonly string[];
	/** The shapes of the known keys, if the value is an object. */
	keys?: Shapes;
	/** Plugins add keys of their own here, so only a likely mistake is reported. */
	open?: boolean;
}

export type Shapes = Readonly<Record<string, Shape>>;

export const ANY_KIND: readonly Kind[] = ['string', 'number', 'boolean', 'array', 'object'];

export const STRING: Shape = { kinds: ['string'] };
/** A string that PHP uses as a key or passes to a string function, where an array is a fatal error. */
export const PHP_STRING: Shape = { ...STRING, fatal: ['array', 'object'] };
export const BOOLEAN: Shape = { kinds: ['boolean'] };
export const OBJECT: Shape = { kinds: ['object'] };
export const STRINGS: Shape = { kinds: ['array'], items: STRING };

export function kindOf(value: JsonValue): Kind {
	if (value === null) return 'null';
	if (typeof value === 'object') return Array.isArray(value) ? 'array' : 'object';
	if (typeof value === 'string') return 'string';
	return typeof value === 'number' ? 'number' : 'boolean';
}

export function quoteAll(words: Iterable<string>): string {
	return Array.from(words, (word) => `"${word}"`).join(', ');
}

/** Checks the value at a path, and all that the shape describes below it. */
export function checkShape(block: Block, path: JsonPath, shape: Shape): void {
	const value = block.get(...path);
	if (value === undefined) return;
	// Turning off a feature that a version lacks changes nothing.
	if (value !== false) block.requireVersion(path, shape.needs);

	if (!fits(value, shape)) reportKind(block, path, value, shape);
	else if (typeof value === 'string' && shape.values && !shape.values.includes(value)) {
		const hint = didYouMean(value, shape.values, `Use one of ${quoteAll(shape.values)}.`);
		block.report('block/unknown-value', path, `is "${value}", which WordPress does not know.`, hint);
	}
	if (shape.items) for (const [, itemPath] of block.items(...path)) checkShape(block, itemPath, shape.items);
	if (shape.keys) checkKeys(block, path, shape.keys, shape.open ?? false);
}

function fits(value: JsonValue, { kinds }: Shape): boolean {
	// PHP writes an empty object as `[]`, and reads the two alike.
	if (Array.isArray(value) && value.length === 0 && kinds.includes('object')) return true;
	return kinds.includes(kindOf(value));
}

function reportKind(block: Block, path: JsonPath, value: JsonValue, { kinds, fatal }: Shape): void {
	const expected = kinds.map(describeKind).join(' or ');
	const breaks = fatal?.includes(kindOf(value)) && !isEmpty(value);
	const message = `must be ${expected}, not ${describeKind(kindOf(value))}.${breaks ? ' WordPress fails on it.' : ''}`;
	block.report(breaks ? 'block/invalid-value' : 'block/wrong-type', path, message, remedy(value, kinds, expected));
}

/** WordPress passes over most empty values, whatever their kind. */
function isEmpty(value: JsonValue): boolean {
	if (value instanceof Map) return value.size === 0;
	return Array.isArray(value) ? value.length === 0 : !value;
}

function remedy(value: JsonValue, kinds: readonly Kind[], expected: string): string {
	if (typeof value !== 'string') return `Write ${expected}, or remove it.`;
	const isQuotedLiteral =
		(kinds.includes('boolean') && /^(?:true|false)$/.test(value)) || (kinds.includes('number') && /^\d+$/.test(value));
	if (isQuotedLiteral) return `Write ${value} without quotes.`;
	return kinds.includes('array') ? `Write [${JSON.stringify(value)}].` : `Write ${expected}, or remove it.`;
}

function checkKeys(block: Block, path: JsonPath, shapes: Shapes, open: boolean): void {
	for (const key of block.keys(...path)) {
		const shape = Object.hasOwn(shapes, key) ? shapes[key] : undefined;
		if (shape) checkShape(block, [...path, key], shape);
		// Keys such as `__experimentalX`, `$comment` and `//` are private by convention.
		else if (/^[a-z]/i.test(key)) reportKey(block, path, key, Object.keys(shapes), open);
	}
}

function reportKey(block: Block, path: JsonPath, key: string, known: readonly string[], open: boolean): void {
	const meant = intendedKey(key, known);
	// If the correct key is there too, the similar one is deliberate.
	if (meant === undefined ? open : block.get(...path, meant) !== undefined) return;
	const hint = meant ? `Did you mean "${meant}"?` : `Remove it, or use one of ${quoteAll(known)}.`;
	block.report('block/unknown-key', [...path, key], 'is not a key that WordPress reads.', hint, 'key');
}

/** Finds the key behind a typo, PHP's spelling (`uses_context`) or a dropped `__experimental`. */
function intendedKey(key: string, known: readonly string[]): string | undefined {
	const bare = (word: string): string => word.replaceAll(/^__experimental|[_-]/g, '').toLowerCase();
	const byBareName = new Map(known.map((word) => [bare(word), word]));
	return byBareName.get(bare(key)) ?? byBareName.get(nearest(bare(key), byBareName.keys()) ?? '');
}
