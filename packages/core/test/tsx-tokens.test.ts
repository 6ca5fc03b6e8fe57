import { expect, test } from 'vitest';
import { callsTranslationFunction, readImports, tokeniseSource } from '../src/index.ts';

test.each([
	'const first = <T,>(list: T[]) => list[0];',
	'const first = async <T extends object>(list: T[]) => list[0];',
	'const first = <const T = string,>(list: T[]) => list[0];',
	'type First = <T>(list: T[]) => T;',
	'interface Picker { <T>(list: T[]): T; new <T>(): T }',
	'const first = function <T>(list: T[]) {};',
	'const Box = class<T> { value?: T };',
	'const found = find?.<string>(list);',
	'const menu = <Menu<string> label="It\'s">Don\'t</Menu>;',
	'const half = size! / 2, quote = "/\'";',
	'class Store { @observed accessor items = <T,>() => 1; }',
])('code after `%s` is read', (statement) => {
	const code = `${statement}\nconst load = () => {\n\timport('@a/lazy');\n\treturn __('Text');\n};`;
	expect(readImports(code, 'a.tsx', '@a/').map(({ request }) => request)).toEqual(['@a/lazy']);
	expect(callsTranslationFunction(code, 'a.tsx')).toBe(true);
});

test('a .tsx file without types has the tokens of a .jsx file', () => {
	const code = 'if (a?.b) /* c */\n// d\nf(`e`, ``, `${1}${{ g }}h\n${`i`}`, /j/u, 2n, <k.l m={n}>\n o </k.l>);';
	const read = (file: string) =>
		Array.from(tokeniseSource(code, file), ({ type, ...rest }) => ({
			...rest,
			type: type.replace(/^JSX(?=Punctuator)|BigInt/, ''),
		}));
	expect(read('a.tsx')).toEqual(read('a.jsx'));
});

test('a .tsx file with a syntax error still has tokens', () => {
	expect(readImports("import '@a/one';\nconst = (", 'a.tsx', '@a/')).toHaveLength(1);
});
