import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { compileTheme } from 'unplugin-wordpress';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf, outputOf } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';

const image = (url: string) => ({ background: { backgroundImage: { url } } });
const font = (...src: string[]) => ({
	slug: 'text',
	fontFamily: 'Text, serif',
	fontFace: [{ fontFamily: 'Text', src }],
});
const palette = (slug: string, color: string) => ({ color: { palette: [{ slug, name: slug, color }] } });

/** The files are too large for a bundler to inline. */
const THEME = {
	'theme.json': {
		version: 3,
		settings: { ...palette('brand', '#0066cc'), typography: { fontFamilies: [font('file:./assets/my text.woff2')] } },
		styles: {
			...image('file:./assets/paper.png'),
			blocks: { 'core/quote': image('file:./assets/paper.png'), 'demo/card': { color: { text: '#123456' } } },
		},
	},
	'styles/dark/night.json': { version: 3, title: 'Night', settings: palette('brand', '#000033') },
	'styles/panel.json': { version: 3, slug: 'panel', blockTypes: ['core/group'], styles: { color: { text: 'red' } } },
	'src/card/block.json': block('card', { selectors: { root: '.card' } }),
	'assets/my text.woff2': 'font'.repeat(3000),
	'assets/paper.png': 'image'.repeat(3000),
};

/** The first letters of each file that a stylesheet names, as a browser would find it. */
function filesNamedIn(stylesheet: string): string[] {
	const urls = readFileSync(stylesheet, 'utf8').matchAll(/url\(['"]?(?!#|data:)(.*?)['"]?\)/g);
	const files = Array.from(urls, ([, url]) =>
		fileURLToPath(new URL(url.replaceAll('\\', ''), pathToFileURL(stylesheet))),
	);
	return [...new Set(files.map((file) => readFileSync(file, 'utf8').slice(0, 4)))].sort();
}

describe.each(BUNDLERS)('%s', (bundler) => {
	test.each([
		['wordpress()', {}],
		['themeJson()', { plugins: ({ themeJson }) => [themeJson()] }],
	])('%s emits the CSS and its pieces, with URLs that work', async (_, options) => {
		const root = createProject(THEME, "Ann's (old) theme");
		const { warnings } = await build(bundler, root, options);
		const { outDir, text, files } = outputOf(root);
		const compiled = await compileTheme({ root, blocks: `${root}/src`, url: '../..' });

		expect(warnings).toEqual([]);
		expect(files().filter((file) => /\.(?:js|css)$/.test(file) && !file.startsWith('theme/'))).toEqual([]);
		expect(text('theme/global-styles.css')).toBe(compiled.globalStyles.replace('my text', 'my%20text'));
		expect(text('theme/base.css')).toBe(compiled.base);
		expect(text('theme/variables.css')).toBe(compiled.variables);
		expect(text('theme/duotone.html')).toBe(compiled.duotone.svg);
		expect(text('theme/block-styles.css')).toContain('.is-style-panel');
		expect(text('theme/blocks/demo/card.css')).toBe(':root :where(.card){color: #123456;}');
		expect(text('theme/variations/dark/night.css')).toContain('--wp--preset--color--brand: #000033;');
		expect(text('theme/_tokens.scss')).toContain('$value-color-brand: #0066cc;');
		expect(filesNamedIn(`${outDir}/theme/global-styles.css`)).toEqual(['font', 'imag']);
		expect(filesNamedIn(`${outDir}/theme/variations/dark/night.css`)).toEqual(['font', 'imag']);
		expect(filesNamedIn(`${outDir}/theme/blocks/core/quote.css`)).toEqual(['imag']);
	});

	test.each([
		['wordpress()', {}],
		// On Vite it leaves the names of the files to Vite.
		...(bundler === 'vite'
			? []
			: [['themeJson()', { plugins: ({ themeJson }) => [themeJson()], input: { index: 'src/index.js' } }]]),
	])('%s serves the virtual modules, and the bundler takes their files along', async (_, options) => {
		const script = `import 'virtual:wordpress/theme.css';
			import tokens, { values } from 'virtual:wordpress/tokens';
			report(tokens.color.brand, values.color.brand);`;
		const root = createProject({ ...THEME, 'src/index.js': script }, 'my theme (old)');
		await build(bundler, root, options);
		const { outDir, text, files } = outputOf(root);

		const reports = [];
		runInNewContext(text('index.js'), { report: (...args) => reports.push(...args) });
		expect(reports).toEqual(['var(--wp--preset--color--brand)', '#0066cc']);
		expect(text('index.css')).toMatch(/--wp--preset--color--brand: ?#0(06|6)6?cc?/);
		expect(filesNamedIn(`${outDir}/index.css`)).toEqual(['font', 'imag']);
		expect(files().filter((file) => /^(fonts|images)\//.test(file))).toHaveLength(2);
	});

	test('a missing file, or one outside the theme, stays out of the bundle', async () => {
		const root = createProject({
			'../secret.png': 'secret'.repeat(3000),
			'theme.json': {
				version: 3,
				settings: { typography: { fontFamilies: [font('file:./gone.woff2')] } },
				styles: image('file:./../secret.png'),
			},
			'src/index.js': `import 'virtual:wordpress/theme.css';`,
		});
		await build(bundler, root);
		const { files, text } = outputOf(root);
		expect(files().join() + text('index.css')).not.toContain('secret');
	});

	test('a theme.json that is asked for has to exist', async () => {
		expect((await buildProject(bundler, { 'src/index.js': 'report(1);' })).files().join()).not.toContain('theme/');
		expect(await failureOf(buildProject(bundler, {}, { options: { theme: true } }))).toContain('[theme/not-found]');
		const importing = { 'src/index.js': `import tokens from 'virtual:wordpress/tokens'; report(tokens);` };
		expect(await failureOf(buildProject(bundler, importing))).toContain('[theme/not-found]');
	});

	test('partials become theme.json, and tokens reach the Sass of the same build', async () => {
		const files = {
			'theme-json/a.jsonc': `// Ours\n${JSON.stringify({ settings: palette('a', '#111112') })}`,
			'theme-json/b.json': { settings: { ...palette('b', '#222223'), custom: { breakpoint: { tablet: '48rem' } } } },
			'src/site.scss': `@use 'tokens/tokens' as t; @media (width >= t.$value-custom-breakpoint-tablet) { a { color: t.$color-b } }`,
		};
		const options = { entries: { site: 'src/site.scss' }, theme: { tokens: 'src/tokens' } };
		const { root, text } = await buildProject(bundler, files, { options });
		const generated = JSON.parse(readFileSync(`${root}/theme.json`, 'utf8'));
		expect(generated.settings.color.palette.map(({ slug }) => slug)).toEqual(['a', 'b']);
		expect(text('site.css')).toMatch(/48rem[^]*var\(--wp--preset--color--b\)/);
	});
});

test('options reach the emitted files', async () => {
	const theme = { url: 'https://cdn.example/acme', scope: '.post', variations: false };
	const { text, files } = await buildProject('vite', THEME, { options: { wordpress: '6.6', theme } });
	expect(text('theme/global-styles.css')).toContain(`url('https://cdn.example/acme/assets/paper.png')`);
	expect(text('theme/variables.css')).toMatch(/^\.post\{/);
	// Blocks take no backgrounds in 6.6.
	expect(files().join()).not.toMatch(/variations|blocks\/core\/quote/);
	expect((await buildProject('vite', THEME, { options: { theme: false } })).files().join()).not.toContain('theme/');
});

test('files that were written or edited by hand are never overwritten', async () => {
	const root = createProject({ 'theme-json/a.json': { settings: palette('a', '#111112') } });
	const read = (file: string) => readFileSync(path.join(root, file), 'utf8');
	await build('vite', root);
	writeFiles(root, { 'theme-json/a.json': { settings: palette('a', '#222223') } });
	await build('vite', root);
	const edited = read('theme.json').replace('#222223', '#333334');
	writeFiles(root, { 'theme.json': edited, 'src/tokens.js': 'mine' });

	const failure = await failureOf(build('vite', root, { options: { theme: { tokens: 'src' } } }));
	expect(failure).toMatch(
		/src\/tokens\.js:1:1 error \[theme\/not-generated\][^]*theme\.json:1:1 error \[theme\/not-generated\]/,
	);
	expect([read('theme.json'), read('src/tokens.js')]).toEqual([edited, 'mine']);
	expect(edited).toContain('#333334');
});

test('a broken partial writes no theme.json', async () => {
	const root = createProject({ 'theme-json/a.json': {}, 'theme-json/b.json': '{' });
	expect(await failureOf(build('vite', root))).toMatch(/theme-json\/b\.json:1:\d error \[json\/syntax\]/);
	expect(existsSync(`${root}/theme.json`)).toBe(false);
});
