import json2php from 'json2php';
import { type ExactJson, NumberLiteral, numberText } from './json/value.ts';

const PHP_INT_MIN = '-9223372036854775808';

/** A one-line PHP expression for plain data. */
export function phpLiteral(value: unknown): string {
	return json2php(value);
}

/**
 * An indented PHP expression equal to `json_decode( $json, true )`. json2php quotes the strings; the
 * structure is ours, because its plain objects cannot keep key order or numbers as PHP reads them.
 */
export function printPhp(value: ExactJson, indent: string = ''): string {
	const inner = `${indent}\t`;
	const wrap = (items: string[]): string =>
		items.length === 0 ? 'array()' : `array(\n${items.map((item) => `${inner}${item},\n`).join('')}${indent})`;

	if (typeof value === 'number' || value instanceof NumberLiteral) return printNumber(numberText(value));
	if (Array.isArray(value)) return wrap(value.map((item) => printPhp(item, inner)));
	if (value instanceof Map) {
		return wrap(Array.from(value, ([key, item]) => `${phpLiteral(key)} => ${printPhp(item, inner)}`));
	}
	return phpLiteral(value);
}

/** PHP's source and its JSON decoder read every number alike, but for this one, which would be a float. */
function printNumber(text: string): string {
	return text === PHP_INT_MIN ? 'PHP_INT_MIN' : text;
}
