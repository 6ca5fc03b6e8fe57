import { rmSync, statSync, utimesSync } from 'node:fs';
import { createProject, writeFiles } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, test, vi } from 'vitest';
import { compileStyles, compileTheme, findThemeSource } from '../src/index.ts';
import { checkTheme, compile, palette, themeFolder } from './support.ts';

const text = (color: string) => ({ version: 3, styles: { color: { text: color } } });

test('the result is plain data, with the diagnostics of all checks', async () => {
	const result = await compile({ styles: { colour: {} } }, {}, { 'styles/night.json': text('navy') });
	const copy = JSON.parse(JSON.stringify({ ...result }));
	expect(copy).toEqual(structuredClone(result));
	expect(copy.variations['styles/night.json']).toContain('body{color: navy;');
	expect(copy.diagnostics).toMatchObject([{ code: 'theme/unknown-key', severity: 'warning', line: 4, column: 3 }]);
	expect((await compile({ styles: { colour: {} } }, { checks: { 'theme/unknown-key': 'off' } })).diagnostics).toEqual(
		[],
	);
});

test('a theme that is missing or unreadable is refused, and checkTheme lists the same', async () => {
	for (const [files, code] of [
		[{}, 'theme/not-found'],
		[{ 'theme.json': '{ "version": 3' }, 'json/syntax'],
		[{ 'theme.json': '[]' }, 'theme/not-an-object'],
		[{ 'theme.json': Buffer.from('{ "title": "Café" }', 'latin1') }, 'file/encoding'],
		[{ 'theme.json': '['.repeat(600) }, 'json/too-deep'],
		[{ 'experimental-theme.json': '{}' }, 'theme/experimental-format'],
	] as const) {
		const root = createProject(files);
		await expect(compileTheme({ root })).rejects.toThrow(`error [${code}]`);
		expect(checkTheme({ root }).map((diagnostic) => diagnostic.code)).toEqual([code]);
	}
	await expect(compile({}, { scoped: '.a' })).rejects.toThrow('Did you mean "scope"?');
	await expect(compile({}, { wordpress: '5.9' })).rejects.toThrow('not a known version');
});

test.each([
	['CRLF', (json: string) => json.replaceAll('\n', '\r\n'), []],
	['a BOM', (json: string) => `\uFEFF${json}`, ['json/not-plain-utf8']],
	['UTF-16', (json: string) => Buffer.from(`\uFEFF${json}`, 'utf16le'), ['json/not-plain-utf8']],
	['a comment', (json: string) => `// Ours\n${json}`, ['json/not-strict']],
])('a file with %s gives the same CSS', async (_, save, codes) => {
	const theme = { version: 3, settings: { custom: { 色: '"Café ☕"' } } };
	const saved = await compile({}, {}, { 'theme.json': save(JSON.stringify(theme, null, 2)) });
	expect(saved.globalStyles).toBe((await compile(theme)).globalStyles);
	expect(saved.variables).toContain('--wp--custom--色: "Café ☕";');
	expect(saved.diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([0, 60_000])('a change shows at once, also at the same size and time (file %d ms old)', async (age) => {
	const root = themeFolder(text('#111'), { 'styles/a.json': text('#aaa') });
	const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + age);
	await compileTheme({ root });
	await new Promise((resolve) => setTimeout(resolve, age && 50));
	const { atime, mtime } = statSync(`${root}/theme.json`);
	writeFiles(root, { 'theme.json': text('#222'), 'styles/b.json': text('#bbb') });
	utimesSync(`${root}/theme.json`, atime, mtime);
	rmSync(`${root}/styles/a.json`);
	const { stylesheet, variations } = await compileTheme({ root });
	now.mockRestore();
	expect(stylesheet).toContain('body{color: #222;');
	expect(Object.keys(variations)).toEqual(['styles/b.json']);
});

test('slugs are renamed as WordPress renames them', async () => {
	const { variables } = await compile({
		settings: { ...palette({ '2xl': 'a', h1: 'b', n27: 'c' }), custom: { cardShadow: 'd' } },
	});
	for (const declaration of ['color--2-xl: a', 'color--h-1: b', 'color--n-27: c', 'custom--card-shadow: d']) {
		expect(variables).toContain(declaration);
	}
});

test.each([
	[{}, 'clamp(4rem, 4rem + ((1vw - 0.2rem) * 7.5), 10rem)'],
	[{ wideSize: '1200px' }, 'clamp(4rem, 4rem + ((1vw - 0.2rem) * 10.909), 10rem)'],
])('a fluid size follows the layout %j', async (layout, clamp) => {
	const fontSizes = [{ slug: 'hero', size: '10rem', fluid: { min: '4rem', max: '10rem' } }];
	expect((await compile({ settings: { layout, typography: { fluid: true, fontSizes } } })).variables).toContain(clamp);
});

test('default presets that are switched off stay, unless they are dropped', async () => {
	const theme = {
		settings: palette({ brand: '#06c' }, { defaultPalette: false, defaultGradients: false }),
		styles: { color: { text: 'var:preset|color|vivid-red' } },
	};
	const [kept, dropped] = [await compile(theme), await compile(theme, { dropDisabledPresets: true })];
	expect(kept.stylesheet).toMatch(/--wp--preset--color--black:[^]*has-midnight-gradient/);
	expect(kept.diagnostics).toEqual([]);
	expect(dropped.stylesheet).not.toMatch(/black|gradient/);
	expect(dropped.stylesheet).toMatch(/--color--brand: #06c;[^]*--font-size--small/);
	expect(dropped.diagnostics).toMatchObject([
		{ code: 'theme/dropped-preset', message: expect.stringContaining('vivid-red') },
	]);
});

test('a layer gives defaults that the theme overrides', async () => {
	const plugin = createProject({
		'theme.json': {
			version: 3,
			settings: palette({ sale: 'red', brand: 'gray' }),
			styles: { color: { text: 'gray', background: 'ivory' } },
		},
	});
	const { stylesheet } = await compile({ ...text('navy'), settings: palette({ brand: 'blue' }) }, { layers: [plugin] });
	expect(stylesheet).toContain('--wp--preset--color--sale: red;--wp--preset--color--brand: blue;');
	expect(stylesheet).toContain('body{background-color: ivory;color: navy;');
});

describe('user styles', () => {
	const theme = { settings: palette({ brand: 'blue' }) };
	const changes = { settings: { color: { palette: { theme: [{ slug: 'brand', color: 'teal' }] } } } };

	test('an object gives what its file does', async () => {
		const file = `${createProject({ 'user.json': changes })}/user.json`;
		const { stylesheet } = await compile(theme, { userStyles: changes });
		expect(stylesheet).toContain('--wp--preset--color--brand: teal;');
		expect((await compile(theme, { userStyles: file })).stylesheet).toBe(stylesheet);
	});

	test('what does not hold them is refused', async () => {
		const refusal = { code: 'rest_cannot_view', message: 'Sorry.', data: { status: 401 } };
		const folder = createProject({ 'refusal.json': refusal });
		await expect(compile(theme, { userStyles: `${folder}/refusal.json` })).rejects.toThrow(
			/invalid-user-styles.*Sorry/,
		);
		await expect(compile(theme, { userStyles: `${folder}/none.json` })).rejects.toThrow(/none\.json/);
		for (const userStyles of [refusal, Promise.resolve(changes)]) {
			await expect(compile(theme, { userStyles })).rejects.toThrow('"userStyles" of compileTheme() must be');
		}
	});
});

test('a parent theme is found beside its child', async () => {
	const themes = createProject({
		'child/style.css': '/* Theme Name: Child\nTemplate: mother */',
		'child/theme.json': { version: 3 },
		'mother/style.css': '/* Theme Name: Mother */',
		'mother/theme.json': { version: 3, settings: palette({ brand: 'blue' }) },
	});
	const { variables, diagnostics } = await compileTheme({ root: `${themes}/child` });
	expect(variables).toContain('--wp--preset--color--brand: blue;');
	expect(diagnostics).toEqual([]);
});

test("a block's own style follows the section styles that it may stand in", async () => {
	const section = {
		version: 3,
		slug: 'dark',
		blockTypes: ['core/group'],
		styles: { elements: { button: { color: { text: 'gray' } } } },
	};
	const blocks = { 'core/button': { variations: { outline: { color: { text: 'red' } } } } };
	const { globalStyles } = await compile({ styles: { blocks } }, {}, { 'styles/dark.json': section });
	expect([...new Set(globalStyles.match(/is-style-(?:dark|outline)/g))]).toEqual(['is-style-dark', 'is-style-outline']);
});

test('a scope takes the place of the page, and holds every other rule', async () => {
	const css = 'body.home, p { top: 0 } @media print { a { top: 0 } } @keyframes k { from { top: 0 } }';
	const { globalStyles, customCss } = await compile(
		{ styles: { color: { gradient: 'red' }, css } },
		{ scope: '.post' },
	);
	const { parse } = await import('postcss');
	const outside = [];
	parse(globalStyles).walkRules(
		({ selectors }) => void outside.push(...selectors.filter((own) => !/^(:where\()?\.post/.test(own))),
	);
	expect(outside).toEqual(['from']);
	expect(customCss).toContain('.post.home, :where(.post) p { top: 0 } @media print { :where(.post) a {');
	expect(globalStyles).toContain('.post{background: red;');
});

describe('partials', () => {
	const files = {
		'theme-json/1-base.jsonc': `{
			// A comment
			"settings": { "color": { "palette": [{ "slug": "base", "color": "white" },] }, "custom": { "ratio": 1.50, "__proto__": "text" } },
			"styles": { "background": { "backgroundImage": { "url": "https://example.com//a.png" } } },
		}`,
		'theme-json/2-more/brand.json': { settings: palette({ brand: 'blue' }) },
	};

	test('merge by slug, with comments gone and text intact', async () => {
		const root = createProject(files);
		const { stylesheet, diagnostics } = await compileTheme({ root });
		expect(stylesheet).toContain('--wp--preset--color--base: white;--wp--preset--color--brand: blue;');
		expect(stylesheet).toMatch(/--custom--proto: text;[^]*url\('https:\/\/example\.com\/\/a\.png'\)/);
		expect(diagnostics).toEqual([]);
		expect(findThemeSource(root, 'theme-json')?.partials).not.toEqual([]);
		expect(findThemeSource(root, false)).toBeUndefined();
	});

	test('a clash names both files, and other diagnostics point into the partial', () => {
		const late = {
			settings: { ...palette({ base: 'black' }), custom: { ratio: 2 } },
			styles: { shadow: 'var:preset|shadow|no' },
		};
		const reported = checkTheme({ root: createProject({ ...files, 'theme-json/3.json': late }) });
		const both = expect.stringContaining('theme-json/1-base.jsonc and theme-json/3.json');
		expect(reported).toMatchObject([
			{ code: 'theme/repeated-slug', message: both },
			{ code: 'theme/conflicting-partials', message: both },
			{ code: 'theme/dead-variable', file: expect.stringMatching(/3\.json$/), line: 17 },
		]);
	});

	test('a theme.json that was written by hand is an error', () => {
		expect(checkTheme({ root: themeFolder({}, files) })).toMatchObject([
			{ code: 'theme/not-generated', severity: 'error' },
		]);
	});
});

describe('compileStyles', () => {
	const style = { color: { text: 'var:preset|color|primaryDark' }, spacing: { padding: { top: '1rem' } }, unknown: 1 };

	test('gives declarations, or a rule for a selector', () => {
		const declarations = 'color: var(--wp--preset--color--primary-dark);padding-top: 1rem;';
		expect(compileStyles(style)).toBe(declarations);
		expect(compileStyles(style, { selector: '.a' })).toBe(`.a{${declarations}}`);
		expect(compileStyles(undefined, { selector: '.a' })).toBe('');
		expect(() => compileStyles('color: red')).toThrow('takes a style object');
	});

	test('knows states, elements, viewports and custom CSS', () => {
		const red = { color: { text: 'red' } };
		const nested = { css: '& p { top: 0 }', ':hover': red, elements: { link: { ':focus': red } }, '@mobile': red };
		expect(compileStyles(nested, { selector: '.a', settings: { viewport: { mobile: '30rem' } } })).toBe(
			':root :where(.a p){top: 0}.a:hover{color: red;}.a a:where(:not(.wp-element-button)):focus{color: red;}@media (width <= 30rem){.a{color: red;}}',
		);
	});

	test('follows the settings and the version', () => {
		const big = { typography: { fontSize: '3rem' }, dimensions: { width: '5px' } };
		expect(compileStyles(big, { settings: { typography: { fluid: true } } })).toMatch(
			/^font-size: clamp\(.*3rem\);width: 5px;$/,
		);
		expect(compileStyles(big, { wordpress: '6.9' })).toBe('font-size: 3rem;');
	});
});
