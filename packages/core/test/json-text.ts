import fc from 'fast-check';

export const EDGE_NUMBERS = `0 -0 -0.0 -0e0 0e0 1.0 1E3 1e+3 1e-7 0.1 1e999 -1e999 1e-999 -1e-999 5e-324 2147483648
	9007199254740993 9223372036854775807 9223372036854775808 -9223372036854775807 -9223372036854775808
	-9223372036854775809 18446744073709551616 123456789012345678901234567890`.split(/\s+/);

export const EDGE_STRINGS = [
	...String.raw`?> <?php */ ' \' \ \\ " $a {$a} \n \x41 __proto__ constructor é 😀`.split(' '),
	...'0 1 -1 01 -0 1.5 1e3 9223372036854775807 9223372036854775808 -9223372036854775808'.split(' '),
	...Array.from('\0\r\n\t\x1a\x7f\u2028\uFEFF'),
	'\r\n',
	'',
];

const number = fc.oneof(
	fc.constantFrom(...EDGE_NUMBERS),
	fc.bigInt({ min: -(2n ** 65n), max: 2n ** 65n }).map(String),
	fc.stringMatching(/^-?(0|[1-9]\d{0,22})(\.\d{1,22})?([eE][+-]?\d{1,3})?$/),
);

const escapeAll = (text) => text.replaceAll(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
const content = fc.oneof(
	fc.constantFrom(...EDGE_STRINGS),
	fc.string({ unit: fc.constantFrom(...EDGE_STRINGS), maxLength: 4 }),
	fc.string({ unit: 'binary' }),
);
const string = fc.oneof(
	content.map((text) => JSON.stringify(text)),
	content.map((text) => `"${escapeAll(text)}"`),
);
const comma = fc.constantFrom(',', ', ', '\r\n,\t');

/** Valid JSON, made as text: a JavaScript value could not hold repeated keys, their order or all numbers. */
export const jsonText = fc.letrec((tie) => ({
	value: fc.oneof(
		{ maxDepth: 3 },
		fc.oneof(fc.constantFrom('null', 'true', 'false'), number, string),
		fc.tuple(fc.array(tie('value'), { maxLength: 5 }), comma).map(([items, glue]) => `[${items.join(glue)}]`),
		fc
			.tuple(fc.array(fc.tuple(string, tie('value')), { maxLength: 5 }), comma)
			.map(([pairs, glue]) => `{${pairs.map((pair) => pair.join(':')).join(glue)}}`),
	),
})).value;
