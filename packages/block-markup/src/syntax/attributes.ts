import {
	type Diagnostic,
	type ExactJson,
	type ExactJsonObject,
	hasTrait,
	isError,
	NumberLiteral,
	numberText,
	parseJson,
	someNumber,
	type WordPressVersion,
} from '@unplugin-wordpress/core';

const INT64_LIMIT = 2n ** 63n;

/** A block's attributes as PHP decodes them. It has none if their JSON is broken. */
export function decodeAttributes(json: string | undefined): ExactJsonObject {
	if (json === undefined) return new Map();
	const faults: Diagnostic[] = [];
	const value = parseJson('', json, faults, { readByWordPress: true })?.exactValue();
	return value instanceof Map && !faults.some(isError) ? value : new Map();
}

/** The JSON that WordPress writes in a block comment. Matches `serialize_block_attributes()`. */
export function encodeAttributes(attributes: ExactJsonObject, wordpress: WordPressVersion): string {
	// PHP gives up on a number too large for a float, and WordPress writes nothing.
	if (someNumber(attributes, (text) => !Number.isFinite(Number(text)))) return '';
	// Until 6.9 backslashes stayed as they were, so one at the end of a string took the closing quote with it.
	const unsafe = hasTrait(wordpress, 'escapedBackslashes')
		? /\\[\\"]|--|[<>&\u2028\u2029]/g
		: /\\"|--|[<>&\u2028\u2029]/g;
	return encode(attributes).replaceAll(unsafe, (text) => Array.from(text.replace(/^\\/, ''), unicodeEscape).join(''));
}

function unicodeEscape(character: string): string {
	return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function encode(value: ExactJson): string {
	if (typeof value === 'number' || value instanceof NumberLiteral) return encodeNumber(numberText(value));
	if (Array.isArray(value)) return `[${value.map(encode).join(',')}]`;
	if (!(value instanceof Map)) return JSON.stringify(value);
	// PHP has one kind of array, so `{}` and `{"0":…}` come back as lists.
	if ([...value.keys()].every((key, index) => key === String(index))) return encode([...value.values()]);
	return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${encode(item)}`).join(',')}}`;
}

/** An integer of 64 bits keeps its digits. Any other number is a float, in PHP's notation. */
function encodeNumber(text: string): string {
	const integer = /^-?\d{1,19}$/.test(text) ? BigInt(text) : INT64_LIMIT;
	if (integer >= -INT64_LIMIT && integer < INT64_LIMIT) return String(integer);
	const number = Number(text);
	if (Object.is(number, -0)) return '-0';
	const [digits = '', exponent = ''] = number.toExponential().split('e');
	if (Number(exponent) >= -4 && Number(exponent) < 17) return String(number);
	return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent}`;
}
