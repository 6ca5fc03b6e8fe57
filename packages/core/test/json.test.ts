import path from 'node:path';
import { phpString, runPhp } from '@unplugin-wordpress/test-projects/php';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatJsonPath, fromPlain, parseJson, printJson, readJson, valueAt } from '../src/index.ts';
import { jsonText } from './json-text.ts';

function parse(text, options) {
	const diagnostics = [];
	const document = parseJson('/a.json', text, diagnostics, options);
	return { document, diagnostics, found: diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`) };
}

async function phpAccepts(texts) {
	const checks = texts.map((text) => `json_validate( ${phpString(text)} )`);
	return JSON.parse(await runPhp(`echo json_encode( array( ${checks.join()} ) );`));
}

describe('values', () => {
	test('keeps keys in their order, integer-like ones too', () => {
		expect([...parse('{"b":1,"10":2,"2":3}').document.value.keys()]).toEqual(['b', '10', '2']);
	});

	test('treats __proto__ as a name', () => {
		const { value } = parse('{"__proto__":{"polluted":true}}').document;
		expect(valueAt(value, ['__proto__', 'polluted'])).toBe(true);
		expect(printJson(value)).toBe('{\n\t"__proto__": {\n\t\t"polluted": true\n\t}\n}\n');
		expect(fromPlain(JSON.parse('{"__proto__":{"polluted":true}}'))).toEqual(value);
		expect({}.polluted).toBeUndefined();
	});

	test('writes strict JSON from comments and trailing commas, with numbers as written', () => {
		const { document, found } = parse('// a\n{"a":[1.0,/* b */1E3,],"b":{},"c":[],}');
		expect(found).toEqual([]);
		expect(printJson(document.exactValue())).toBe('{\n\t"a": [\n\t\t1.0,\n\t\t1E3\n\t],\n\t"b": {},\n\t"c": []\n}\n');
	});

	test('gives a copy to edit', () => {
		const { document } = parse('{"a":"x"}');
		document.exactValue().delete('a');
		expect(document.exactValue().get('a')).toBe('x');
	});

	test('follows and names paths', () => {
		const value = fromPlain({ a: [{ b: null }], skipped: undefined, list: [undefined] });
		expect([...value.keys()]).toEqual(['a', 'list']);
		expect(valueAt(value, ['a', 0, 'b'])).toBeNull();
		expect(valueAt(value, ['list'])).toEqual([null]);
		expect(valueAt(value, ['a', 'length'])).toBeUndefined();
		expect(formatJsonPath(['a', 0, 'b'])).toBe('a[0].b');
	});
});

describe.each(['\n', '\r\n', '\r'])('positions with %j', (newline) => {
	const { document } = parse(['{', '\t"a": {', '\t\t"b": [1, 2]', '\t}', '}'].join(newline));

	test.each([
		[[], 'value', 1, 1],
		[['a', 'b'], 'key', 3, 3],
		[['a', 'b'], 'value', 3, 8],
		[['a', 'b', 1], 'value', 3, 12],
		[['a', 'missing', 'deeper'], 'value', 2, 2],
	])('locates %j (%s)', (steps, part, line, column) => {
		expect(document.locate(steps, part)).toMatchObject({ file: '/a.json', line, column });
	});
});

describe('json/syntax', () => {
	test.each([
		[' \n', 'the file is empty', '2:1'],
		['{\n"a": 1\n"b": 2}', 'a comma is expected', '3:1'],
		["{'a': 1}", 'unexpected text', '1:2'],
		['{“a”: 1}', 'unexpected text', '1:2'],
		['{"a" 1}', 'a colon is expected', '1:6'],
		['{"a": }', 'a value is expected', '1:7'],
		['{1: 1}', 'a key is expected', '1:2'],
		['{"a": 1', 'an object is not closed', '1:8'],
		['[1', 'an array is not closed', '1:3'],
		['{}}', 'text follows the end of the value', '1:3'],
		['[1.]', 'an unfinished number', '1:2'],
		['["a\n"]', 'a string is not closed', '1:2'],
		['["a\tb"]', 'a control character in a string', '1:2'],
		[String.raw`["C:\dir"]`, 'a malformed escape', '1:2'],
		['{} /* a', 'a comment is not closed', '1:4'],
	])('explains %j', (text, problem, position) => {
		const { document, diagnostics, found } = parse(text);
		expect(document).toBeUndefined();
		expect(found).toEqual([`json/syntax ${position}`]);
		expect(diagnostics[0].message).toBe(`Invalid JSON: ${problem}.`);
	});

	test.each(['[},', '{],"a":'])('survives %s without end, which nests the parser as it recovers', (piece) => {
		expect(parse(piece.repeat(50_000)).found).toEqual(['json/syntax 1:2']);
	});
});

describe('json/too-deep', () => {
	const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth);

	test('starts where PHP gives up', async () => {
		const texts = [nest(511), nest(512), `{"a":${nest(510)}}`, `{"a":${nest(511)}}`];
		expect(await phpAccepts(texts)).toEqual([true, false, true, false]);
		expect(texts.map((text) => parse(text).found)).toEqual([[], ['json/too-deep 1:512'], [], ['json/too-deep 1:516']]);
	});

	test('refuses a depth that would overflow the stack', () => {
		expect(parse(nest(1_000_000))).toMatchObject({ document: undefined, found: ['json/too-deep 1:512'] });
	});

	test('does not count brackets in strings and comments', () => {
		const brackets = '['.repeat(600);
		expect(parse(`["\\"${brackets}" /* ${brackets} */] // ${brackets}`).found).toEqual([]);
	});
});

test('reads a string of five million escapes', () => {
	const { document } = parse(`"${'\\n'.repeat(5_000_000)}"`, { readByWordPress: true });
	expect(document.value).toHaveLength(5_000_000);
});

test('json/lone-surrogate is reported for values and keys, and not for a pair', () => {
	expect(parse(String.raw`{"\udc00":"\ud83d","a":"\ud83d\ude00"}`).found).toEqual([
		'json/lone-surrogate 1:2',
		'json/lone-surrogate 1:11',
	]);
});

test('json/duplicate-key points at the repeat, whose value counts', () => {
	const { document, found } = parse('{"a":1,"b":{"a":0},\n"a":2}');
	expect(found).toEqual(['json/duplicate-key 2:1']);
	expect(document.value.get('a')).toBe(2);
	expect(document.locate(['a'])).toMatchObject({ line: 2, column: 5 });
});

describe('a file that WordPress reads', () => {
	test('json/not-strict sees a trailing comma behind a comment', () => {
		expect(parse('[1,/**/]', { readByWordPress: true }).found).toEqual(['json/not-strict 1:4', 'json/not-strict 1:3']);
	});

	test('json/not-strict names each comment and trailing comma, and none inside a string', () => {
		const { document, found } = parse('{ // a\n"b": "//,]",\n"c": [1,\n], /* d */ "e": 0}', { readByWordPress: true });
		expect(found).toEqual(['json/not-strict 1:3', 'json/not-strict 3:8', 'json/not-strict 4:4']);
		expect(document.value.get('b')).toBe('//,]');
	});

	test.each([
		['BOM', Buffer.from('\uFEFF{"a":"é"}')],
		['UTF-16', Buffer.from('\uFEFF{"a":"é"}', 'utf16le')],
	])('json/not-plain-utf8 warns of %s, and the file is still read', (cause, bytes) => {
		const file = path.join(createProject({ 'theme.json': bytes }), 'theme.json');
		const diagnostics = [];
		expect(readJson(file, diagnostics).value.get('a')).toBe('é');
		expect(diagnostics).toEqual([]);
		expect(readJson(file, diagnostics, { readByWordPress: true }).value.get('a')).toBe('é');
		expect(diagnostics).toMatchObject([
			{ code: 'json/not-plain-utf8', severity: 'warning', message: expect.stringContaining(cause) },
		]);
	});

	test('a damaged file gives an error exactly when PHP refuses it', async () => {
		const debris = fc.constantFrom('', '//', '/**/', '\\ud800', ...'{}[]",:\\-+.e0 \n\t\f\v\0\x7f\u00a0\u2028\uFEFF');
		const damaged = fc.tuple(jsonText, fc.nat(), fc.nat(2), debris).map(([text, position, removed, inserted]) => {
			const characters = Array.from(text);
			return characters.toSpliced(position % characters.length, removed, inserted).join('');
		});
		const texts = fc.sample(damaged, { seed: 1, numRuns: 3000 });
		const accepted = await phpAccepts(texts);
		const isClean = (text) => parse(text, { readByWordPress: true }).diagnostics.every((d) => d.severity !== 'error');
		expect(new Set(accepted)).toEqual(new Set([true, false]));
		expect(texts.filter((text, index) => isClean(text) !== accepted[index])).toEqual([]);
	});
});
