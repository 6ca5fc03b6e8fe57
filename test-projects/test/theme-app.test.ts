import { execFileSync } from 'node:child_process';
import { themeJson } from 'unplugin-wordpress/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { outputOf } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';

const theme = (color: string) => ({
	version: 3,
	settings: { color: { palette: [{ slug: 'brand', color }] } },
	styles: { background: { backgroundImage: { url: 'file:./paper.png' } } },
});

const APP = {
	'theme.json': theme('#111112'),
	'paper.png': 'image'.repeat(3000),
	'index.html': '<script type="module" src="/src/main.js"></script>',
	'public/robots.txt': '',
	'src/main.js': `import 'virtual:wordpress/theme.css'; import { values } from 'virtual:wordpress/tokens'; console.log(values.color.brand);`,
};

const config = (root: string) => ({ root, configFile: false, logLevel: 'silent', plugins: [themeJson()] });

test('an app is built as Vite builds it, with the theme added', async () => {
	const root = createProject(APP);
	await build(config(root));
	const { text, files } = outputOf(root, 'dist');
	const [, script, stylesheet] = /type="module".*? src="\/(assets\/.+?)"[^]*href="\/(assets\/.+?)"/.exec(
		text('index.html'),
	);

	expect(text(script)).toContain('#111112');
	expect(text(/url\(\/(.+?)\)/.exec(text(stylesheet))[1])).toBe(APP['paper.png']);
	expect(files()).toEqual(expect.arrayContaining(['robots.txt', 'theme/global-styles.css']));
	expect(files().filter((file) => /\.(?:scss|ts)$/.test(file))).toEqual([]);
});

test("the CSS and the tokens follow the Site Editor's changes", async () => {
	const palette = { theme: [{ slug: 'brand', color: '#333334' }], custom: [{ slug: 'mint', color: '#99ffcd' }] };
	const root = createProject({ ...APP, 'user.json': { id: 5, settings: { color: { palette } }, styles: {} } });
	await build({ ...config(root), plugins: [themeJson({ userStyles: 'user.json', tokens: 'tokens' })] });
	const { text, files } = outputOf(root, 'dist');
	const bundled = files().filter((file) => /^assets\/.*\.(?:js|css)$/.test(file));
	expect(bundled.map((file) => text(file).match(/#111112|#333334/g))).toEqual([['#333334'], ['#333334']]);
	expect(outputOf(root, 'tokens').text('_tokens.scss')).toContain('$value-color-mint: #99ffcd;');
});

test('a server build can import the modules too', async () => {
	const root = createProject(APP);
	await build({ ...config(root), build: { ssr: 'src/main.js' } });
	expect(outputOf(root, 'dist').files()).toEqual(['main.mjs', 'robots.txt']);
	expect(execFileSync(process.execPath, [`${root}/dist/main.mjs`], { encoding: 'utf8' })).toBe('#111112\n');
});

test('the dev server follows theme.json, and survives a broken one', async () => {
	const root = createProject(APP);
	const server = await createServer({ ...config(root), server: { host: '127.0.0.1', port: 0 } });
	onTestFinished(() => server.close());
	await server.listen();
	const get = async (url: string) => (await fetch(new URL(url, server.resolvedUrls.local[0]))).text();
	const imports = Array.from((await get('/src/main.js')).matchAll(/"(\/[^"]*virtual[^"]*)"/g), ([, url]) => url);
	const served = async () =>
		(await Promise.all(imports.map(get))).map((code) => /#(\d)\1{4}\d/.exec(code.replaceAll(/#0+/g, ''))?.[0]);
	expect(await served()).toEqual(['#111112', '#111112']);

	writeFiles(root, { 'theme.json': '{' });
	await new Promise((resolve) => setTimeout(resolve, 500));
	expect(await served()).toEqual(['#111112', '#111112']);
	writeFiles(root, { 'theme.json': theme('#222223') });
	await expect.poll(served, { timeout: 15_000 }).toEqual(['#222223', '#222223']);
	expect((await server.ssrLoadModule('virtual:wordpress/tokens')).values.color.brand).toBe('#222223');
});
