import { phpString, runPhp } from '@unplugin-wordpress/test-projects/php';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromPlain, parseJson, phpLiteral, printJson, printPhp } from '../src/index.ts';
import { EDGE_NUMBERS, EDGE_STRINGS, jsonText } from './json-text.ts';

const decode = (text) => `json_decode( ${phpString(text)}, true, 512, JSON_THROW_ON_ERROR )`;

/** Names the forms of a text that PHP tells from the text itself. Only `serialize` tells 0.0 from -0.0. */
function formsThatDiffer(text, read = (document) => document.exactValue()) {
	const value = read(parseJson('/a.json', text, []));
	return runPhp(`
		$expected = ${decode(text)};
		foreach ( array( 'php' => ${printPhp(value)}, 'json' => ${decode(printJson(value))} ) as $form => $actual ) {
			if ( $actual !== $expected || serialize( $actual ) !== serialize( $expected ) ) {
				echo "$form: ", serialize( $actual ), ' is not ', serialize( $expected );
			}
		}`);
}

test('any JSON text is the same in PHP after printPhp and after printJson', async () => {
	const property = fc.asyncProperty(jsonText, async (text) => {
		expect(await formsThatDiffer(text)).toBe('');
	});
	await fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each(EDGE_NUMBERS)('keeps the number %s', async (text) => {
	expect(await formsThatDiffer(text)).toBe('');
});

test.each(EDGE_STRINGS)('keeps %j as a key and as a value', async (text) => {
	const quoted = JSON.stringify(text);
	expect(await formsThatDiffer(`{"z":0,${quoted}:${quoted}}`)).toBe('');
});

test.each([
	['the order of integer-like keys', '{"b":0,"10":1,"2":2}'],
	['the first place and the last value of a repeated key', '{"a":1,"b":2,"a":3}'],
	['the deepest nesting that PHP decodes', '{"a":'.repeat(511) + '1' + '}'.repeat(511)],
])('keeps %s', async (_name, text) => {
	expect(await formsThatDiffer(text)).toBe('');
});

test('the comparison notices a float that became an integer', async () => {
	expect(await formsThatDiffer('1.0', (document) => document.value)).toContain('php: i:1; is not d:1;');
});

test.each(['1e999', '-1e999', '-0', '1e21', '0.1', '42'])('keeps %s as a JavaScript number', async (text) => {
	expect(await formsThatDiffer(text, (document) => document.value)).toBe('');
});

test('indents with tabs, from the given level', () => {
	expect(printPhp(fromPlain({ a: [true], b: {} }), '\t')).toBe(
		"array(\n\t\t'a' => array(\n\t\t\ttrue,\n\t\t),\n\t\t'b' => array(),\n\t)",
	);
});

test('phpLiteral writes plain data', async () => {
	const value = { dependencies: ['react', { id: "it's ?> \\", import: 'dynamic' }], version: null, count: 2 };
	expect(JSON.parse(await runPhp(`echo json_encode( ${phpLiteral(value)} );`))).toEqual(value);
});
