import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, outputOf, pluginFile } from '../support/output.ts';
import { createProject, readFiles, writeFiles } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import { copyExample } from '../support/wordpress/fixtures.ts';

const eventually = (read: () => unknown) => expect.poll(read, { timeout: 30_000 });

const PROJECT = {
	'demo.php': pluginFile('6.6'),
	'src/a/block.json': block('a', { editorScript: 'file:./index.js', style: 'file:./style-index.css' }),
	'src/a/index.js': `import './style.scss';`,
	'src/a/style.scss': '.a { color: red }',
};

async function serve(files: object, options = {}, config = {}) {
	const root = createProject(files);
	const server = await startVite(root, options, config);
	return { ...server, ...outputOf(root, 'build.dev'), write: (more) => writeFiles(root, more) };
}

test('lists the dependencies that a build does, and leaves the build alone', async () => {
	const root = copyExample('example-plugin');
	await build('vite', root);
	const before = readFiles(path.join(root, 'build'));
	const { stop } = await startVite(root);

	for (const name of ['notice/index', 'notice/view', 'counter/index', 'counter/view']) {
		const [built, served] = [await outputOf(root).asset(name), await outputOf(root, 'build.dev').asset(name)];
		expect(served.dependencies).toEqual(built.dependencies);
	}
	await stop();
	expect(readFiles(path.join(root, 'build'))).toEqual(before);
	expect(existsSync(path.join(root, 'build.dev'))).toBe(false);
});

test('follows imports, also into packages that are new to it', async () => {
	const { write, asset } = await serve({
		...PROJECT,
		'package.json': {},
		'node_modules/one/index.js': `module.exports = require('@wordpress/url');`,
		'node_modules/two/index.js': `module.exports = require('react');`,
	});
	const dependencies = async () => (await asset('a/index')).dependencies;
	write({ 'src/a/index.js': `import './style.scss'; import one from 'one'; report(one);` });
	await eventually(dependencies).toEqual(['wp-url']);
	write({ 'src/a/index.js': `import './style.scss'; import one from 'one'; import two from 'two'; report(one, two);` });
	await eventually(dependencies).toEqual(['react', 'wp-url']);
});

test.each([
	['src/a/block.json', '{ "name": ', /block\.json:1:\d+ error \[json\/syntax\]/],
	['src/a/style.scss', '.a { color: $missing }', /Undefined variable/],
	['src/a/index.js', 'const = 1;', /index\.js/],
	['src/a/index.js', `import '@wordpress/block-editr';`, /@wordpress\/block-editor/],
	['src/a/index.js', `export * from '@wordpress/data';`, /cannot "export \*"/],
])('keeps the last good files while %s holds %s', async (file, text, message) => {
	const { write, log, text: read } = await serve(PROJECT);
	const before = [read('a/block.json'), read('a/style-index.css')];
	write({ [file]: text });
	await eventually(log).toMatch(message);
	expect([read('a/block.json'), read('a/style-index.css')]).toEqual(before);

	write({ ...PROJECT, 'src/a/style.scss': '.a { color: blue }' });
	await eventually(() => read('a/style-index.css')).toContain('blue');
});

test('starts on a project with an error, and serves once that is mended', async () => {
	const { write, log, root } = await serve({ ...PROJECT, 'src/a/block.json': '' });
	expect(existsSync(path.join(root, 'build.dev/running-until'))).toBe(false);
	write(PROJECT);
	await eventually(log).toContain('now loads from this server');
});

test('comes back after its folder is deleted, and after a restart', async () => {
	const { write, log, root, outDir, text } = await serve(PROJECT);
	rmSync(outDir, { recursive: true, maxRetries: 3 });
	await eventually(() => text('a/style-index.css')).toContain('red');

	const config = readFileSync(path.join(root, 'vite.config.mjs'), 'utf8');
	write({ 'vite.config.mjs': config.replace('wordpress({})', `wordpress({ entries: { more: 'src/a/style.scss' } })`) });
	await eventually(() => log().match(/now loads from/g)).toHaveLength(2);
	expect(text('more.css')).toContain('red');
});

test("keeps to the config's folder, base, origin and entries", async () => {
	const config = {
		base: '/assets/',
		server: { host: '127.0.0.1', port: 0, origin: 'https://vite.test' },
		build: { outDir: 'public/dist', rolldownOptions: { input: { own: 'src/my own.js' } } },
	};
	const { root, url } = await serve(
		{ ...PROJECT, 'src/my own.js': `import { select } from '@wordpress/data'; select();` },
		{},
		config,
	);
	const { text, asset } = outputOf(root, 'public/dist.dev');
	expect(text('own.js')).toContain('"https://vite.test/assets/src/my%20own.js"');
	expect((await asset('own')).dependencies).toEqual(['wp-data']);
	expect((await fetch(`${url}/assets/src/my%20own.js`)).status).toBe(200);
});

test("renews the theme's virtual modules", async () => {
	const theme = (text: string) => ({ 'theme.json': { version: 3, styles: { color: { text } } } });
	const { write, text } = await serve({ ...theme('#111112'), 'src/index.js': `import 'virtual:wordpress/theme.css';` });
	expect(text('index.css')).toContain('#111112');
	write(theme('#222223'));
	await eventually(() => text('index.css')).toContain('#222223');
});
