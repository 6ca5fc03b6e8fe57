import { expect, test } from 'vitest';
import { callsTranslationFunction, hasComment, readImports, tokensAround, tokeniseSource } from '../src/index.ts';

const read = (code: string, file = 'a.tsx') =>
	readImports(code, file, '@a/').map(({ request, isTypeOnly, names }) =>
		isTypeOnly ? `type ${request}` : [request, ...Array.from(names, (pair) => pair.join('>'))].join(' '),
	);

test('reads every form of import', () => {
	const code = `
		import '@a/bare'
		import whole, { a, b as c, type D, type E as F, type as g, /* k, */ } from /* c */ "@a/named";
		import * as all from '@a/all'; import type from '@a/default'; import type { T } from '@a/types';
		export { l as m } from '@a/passed'; export * as n from '@a/star'; export type * from '@a/more-types';
		import other from 'other';
		const view = <p>Don't {import(\`@a/lazy\`)} {require('@a/required')}</p>;`;
	expect(read(code)).toEqual([
		'@a/bare',
		'@a/named default>whole a>a b>c type>g',
		'@a/all *>all',
		'@a/default default>type',
		'type @a/types',
		'@a/passed l>m',
		'@a/star *>n',
		'type @a/more-types',
		'@a/lazy',
		'@a/required',
	]);
	const [{ offsetOf }] = readImports(code, 'a.tsx', '@a/named');
	expect([offsetOf(), offsetOf('b')]).toEqual([code.indexOf('"@a/named'), code.indexOf('b as c')]);
	expect(read(`<template>It's</template>\n<script>import { a } from '@a/b';</script>`, 'a.vue')).toEqual(['@a/b a>a']);
});

test.each([
	`const a = "import { a } from '@a/b'";`,
	"const a = `\nimport { a } from '@a/b';\n${1} require('@a/b')`;",
	`/*\nimport { a } from '@a/b';\n*/ // import '@a/b'`,
	`const a = /import '@a\\/b'|'@a/;`,
	`const a = <pre title="import '@a/b'">import a from '@a/b'</pre>;`,
	`loader.require('@a/b'); Array.from('@a/b'); log('@a/b');`,
])('finds no import in %s', (code) => {
	expect(read(code)).toEqual([]);
});

test('tells comments and calls from strings that hold them', () => {
	const comment = '/* wp:polyfill */';
	expect([`"${comment}"`, `"${comment}"; ${comment}`].map((code) => hasComment(code, 'a.js', comment))).toEqual([
		false,
		true,
	]);
	const codes = [`log("__('a')")`, '_n(1)', `wp.i18n.__(/* c */ 'a')`, '(0,e._x)(`a`)'];
	expect(codes.map((code) => callsTranslationFunction(code, 'a.js'))).toEqual([false, false, true, true]);
});

test('the tokens around a word are those of the whole file, without other statements', () => {
	const code = [
		`const skipped = 'a; word(', half = size / 2; /* b; */ if (a < b) run(); // c;`,
		'const pattern = /;["]word/, text = `;${(() => { first; return word(1); })()};`;',
		'other(); word(2, () => { inner; }); last();',
		"const view = <p onClick={() => { before; }}>Don't; {word(3)}</p>;",
	].join('\n');
	const all = [...tokeniseSource(code, 'a.js')];
	const kept = tokensAround(code, 'a.js', /\bword\((?=\d)/g);
	expect(all).toEqual(expect.arrayContaining(kept));
	const left = all.filter(({ start, type }) => type === 'IdentifierName' && !kept.some((one) => one.start === start));
	expect(left.map(({ value }) => value).join(' ')).toBe('const skipped half size if a b run other last');
});
