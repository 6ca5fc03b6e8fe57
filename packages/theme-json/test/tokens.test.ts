import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { compileString } from 'sass-embedded';
import { compile as compileTailwind } from 'tailwindcss';
import { expect, test } from 'vitest';
import { loadThemeHere } from '../src/load-theme.ts';
import { collectTokens } from '../src/tokens/collect.ts';
import { tokenFiles } from '../src/tokens/files.ts';
import { palette, themeFolder } from './support.ts';

const HOSTILE = String.raw`"a\"b" '#{1 + 1}' */ // $x ?> ${'`${y}`'} é`;
const THEME = {
	settings: {
		...palette(
			{ brand: '#0066cc', '2xl': 'rgb(0 0 0 / 50%)', 'a"; */ b': 'red' },
			{ defaultPalette: false, gradients: [{ slug: 'dusk', gradient: 'linear-gradient(red, blue)' }] },
		),
		layout: { contentSize: '640px' },
		border: { radiusSizes: [{ slug: 'pill', size: '99px' }] },
		dimensions: { dimensionSizes: [{ slug: 'half', size: '50%' }] },
		typography: {
			fluid: true,
			fontSizes: [{ slug: 'hero', size: '4rem' }],
			fontFamilies: [{ slug: 'text', fontFamily: '"Source Serif 4", serif' }],
		},
		custom: {
			breakpoint: { tablet: '48rem', desk: 'var:custom|wide' },
			wide: '80rem',
			lineHeight: 1.5,
			'a-b': '1px',
			a: { b: '2px' },
			loop: 'var:custom|loop',
			['__proto__']: { hostile: HOSTILE },
		},
	},
};
const files = () => Object.fromEntries(tokenFiles(collectTokens(loadThemeHere({ root: themeFolder(THEME) }).merged)));

test('the module holds references and values, by the slugs as written', async () => {
	const url = `data:text/javascript,${encodeURIComponent(files()['tokens.js'])}`;
	const { default: tokens, values } = await import(/* @vite-ignore */ url);
	expect(tokens.color).toEqual({
		brand: 'var(--wp--preset--color--brand)',
		'2xl': 'var(--wp--preset--color--2-xl)',
		'a"; */ b': 'var(--wp--preset--color--a-b)',
	});
	expect(tokens.layout.wideSize).toBe('var(--wp--style--global--wide-size)');
	expect(values.fontSize.hero).toMatch(/^clamp\(.*4rem\)$/);
	expect(values.custom).toMatchObject({
		lineHeight: 1.5,
		breakpoint: { desk: '80rem' },
		loop: 'var(--wp--custom--loop)',
	});
	expect(Object.entries(values.custom).at(-1)).toEqual(['__proto__', { hostile: HOSTILE }]);
});

test('Sass computes with numbers and colours, and passes all else on as written', () => {
	const root = createProject(files());
	const source = `@use 'sass:color'; @use 'sass:map'; @use 'tokens' as t;
		@media (width >= t.$value-custom-breakpoint-desk + 1rem) {
			a {
				color: t.$color-brand;
				order: color.channel(t.$value-color-brand, 'blue') color.channel(t.$value-color-2-xl, 'alpha');
				aspect-ratio: t.$value-aspect-ratio-16-9;
				font-family: t.$value-font-family-text;
				inset: t.$value-custom-a-b t.$value-custom--a--b map.get(t.$values, 'viewport', 'mobile');
				content: t.$value-custom-proto-hostile;
			}
		}
		@each $slug, $size in map.get(t.$tokens, 'border-radius') { .#{$slug} { top: $size } }`;
	const logger = { warn: (message) => expect.unreachable(message) };
	expect(compileString(source, { loadPaths: [root], charset: false, logger }).css.split(/\n\s*/)).toEqual([
		'@media (width >= 81rem) {',
		'a {',
		'color: var(--wp--preset--color--brand);',
		'order: 204 0.5;',
		'aspect-ratio: 16/9;',
		'font-family: "Source Serif 4", serif;',
		'inset: 1px 2px 480px;',
		`content: ${HOSTILE};`,
		'}',
		'}',
		'.pill {',
		'top: var(--wp--preset--border-radius--pill);',
		'}',
	]);
});

test.each([
	['bg-brand', 'background-color: var(--wp--preset--color--brand)'],
	['text-2-xl', 'color: var(--wp--preset--color--2-xl)'],
	['bg-dusk', 'background-image: var(--wp--preset--gradient--dusk)'],
	['text-hero', 'font-size: var(--wp--preset--font-size--hero)'],
	['font-text', 'font-family: var(--wp--preset--font-family--text)'],
	['p-40', 'padding: var(--wp--preset--spacing--40)'],
	['shadow-natural', 'var(--wp--preset--shadow--natural)'],
	['rounded-pill', 'border-radius: var(--wp--preset--border-radius--pill)'],
	['aspect-16-9', 'aspect-ratio: var(--wp--preset--aspect-ratio--16-9)'],
	['w-half', 'width: var(--wp--preset--dimension--half)'],
	['h-half', 'height: var(--wp--preset--dimension--half)'],
	['max-w-content', 'max-width: var(--wp--style--global--content-size)'],
	['bg-2xl', 'background-color: var(--wp--preset--color--2-xl)'],
	['bg-2-xl', 'background-color: var(--wp--preset--color--2-xl)'],
	['tablet:flex', '@media (width >= 48rem)'],
	['desk:flex', '@media (width >= 80rem)'],
])('Tailwind knows %s', async (utility, css) => {
	const tailwind = await compileTailwind(`${files()['tailwind.css']} @tailwind utilities;`);
	expect(tailwind.build([utility])).toContain(css);
});

test.each([
	['with', ['tokens.d.ts'], ["'brnad' does not exist", "'number' is not assignable to type 'string'"]],
	['without', [], ["'unknown' is not assignable to type 'string'"]],
])('TypeScript checks the virtual module %s the generated types', (_, generated, errors) => {
	const repository = path.resolve(import.meta.dirname, '../../..');
	const root = createProject({
		...files(),
		'use.ts': `import 'virtual:wordpress/theme.css';
			import tokens, { values } from 'virtual:wordpress/tokens';
			export const brand: string = tokens.color.brand;
			export const slip = tokens.color.brnad;
			export const height: string = values.custom.lineHeight;`,
		'tsconfig.json': {
			compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', lib: ['es5'], types: [] },
			files: ['use.ts', path.join(repository, 'client.d.ts'), ...generated],
		},
	});
	const tsc = createRequire(path.join(repository, 'package.json')).resolve('typescript/bin/tsc');
	const { stdout } = spawnSync(process.execPath, [tsc, '-p', root], { encoding: 'utf8' });
	expect(stdout.match(/error TS.*/g)).toEqual(errors.map((error) => expect.stringContaining(error)));
});
