import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, outputOf, pluginFile } from '../support/output.ts';
import { phpString, runPhp } from '../support/php.ts';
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

test('names stylesheets as a build does', async () => {
	const files = { 'a.css': '.made { left: 0 }', 'b.css': '.own { left: 0 }', 'admin.js': `import './a.css';` };
	const admin = { source: 'admin.js', stylesheet: 'css/admin' };
	const { text } = await serve(files, { entries: { 'one-rtl': 'b.css', one: 'a.css', 'js/admin': admin } });
	await eventually(() => text('css/admin-rtl.css')).toMatch(/\.made \{ right/);
	expect(text('one-rtl.css')).toContain('.own');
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

test('starts on a project with an error, and serves once that is fixed', async () => {
	const { write, log, root, url } = await serve({ ...PROJECT, 'src/a/block.json': '' });
	expect(existsSync(path.join(root, 'build.dev/running-until'))).toBe(false);
	expect(existsSync(path.join(root, 'build/register.php'))).toBe(true);
	expect(await (await fetch(url)).text()).toContain('json/syntax');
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
	expect(log()).not.toContain('older than');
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
	expect(await (await fetch(url)).text()).toContain('/public/dist/register.php');
});

test("renews the theme's virtual modules", async () => {
	const theme = (text: string) => ({ 'theme.json': { version: 3, styles: { color: { text } } } });
	const { write, text } = await serve({ ...theme('#111112'), 'src/index.js': `import 'virtual:wordpress/theme.css';` });
	expect(text('index.css')).toContain('#111112');
	write(theme('#222223'));
	await eventually(() => text('index.css')).toContain('#222223');
});

test.each([
	['SIGINT', { 'src/a/style.scss': '.a { color: blue }' }, /build\/, which is older than the sources/g],
	['SIGTERM', {}, /No source has changed since it was built/g],
])('says on %s whether the build is older than the sources', async (signal, edits, message) => {
	const root = createProject(PROJECT);
	const { stop, log } = await startVite(root);
	await build('vite', root);
	writeFiles(root, edits);
	await stop(signal);
	expect(log().match(message)).toHaveLength(1);
});

test('prints an error once, however often its file is asked for, and again when it comes back', async () => {
	const broken = { 'src/a/edit.js': 'log(<p>faulty</p);' };
	const { write, log, url, text } = await serve({
		...PROJECT,
		...broken,
		'src/a/index.js': `import './edit.js'; import './style.scss';`,
	});
	const count = (line: string) => log().split(line).length - 1;
	for (const file of ['edit', 'index', 'edit']) await fetch(`${url}/src/a/${file}.js`);
	write({ 'src/a/edit.js': '', 'src/a/style.scss': '.a { color: $missing }' });
	await eventually(log).toContain('Undefined variable');
	expect((await fetch(`${url}/src/a/style.scss`)).status).toBe(500);
	write({ 'src/a/style.scss': '.a { color: blue }' });
	await eventually(() => text('a/style-index.css')).toContain('blue');
	expect([count('<p>faulty'), count('color: $missing')]).toEqual([1, 1]);

	write(broken);
	await eventually(() => count('<p>faulty')).toBe(2);
});

test('reports what a build would, each once', async () => {
	const { log, write, text } = await serve({
		...PROJECT,
		'src/a/index.js': `import { InspectorControl } from '@wordpress/block-editor'; import './style.scss'; log(InspectorControl);`,
		'src/a/style.scss': '@warn "Look out"; .a { background: url(./absent.png) }',
	});
	const version = text('a/index.asset.php');
	write({
		'src/a/index.js': `\nimport { InspectorControl } from '@wordpress/block-editor'; import './style.scss'; log(InspectorControl, 2);`,
		'src/a/style.scss': '@warn "Look out";\n.saved { background: url(./absent.png); @media (--narrow) { top: 0 } }',
	});
	await eventually(log).toMatch(/style\.scss:2:\d+ warning \[build\/custom-media/);
	expect(
		log()
			.match(/\[(?:dependencies|build)\/[\w-]+\]/g)
			?.sort(),
	).toEqual(['[build/custom-media]', '[build/stylesheet]', '[dependencies/missing-export]']);
	expect(log().match(/Look out\n/g)).toHaveLength(1);
	expect(text('a/index.asset.php')).toBe(version);

	write({ 'postcss.config.cjs': 'module.exports = {};' });
	await eventually(log).toContain('postcss.config.cjs has changed. Restart');
});

test('a browser asks only for the stylesheets that are in no file', async () => {
	const lazy = { 'src/a/lazy.js': `import './lazy.css';`, 'src/a/lazy.css': '.lazy { top: 0 }' };
	const { url } = await serve({ ...PROJECT, ...lazy, 'src/a/index.js': `import './style.scss'; import('./lazy.js');` });
	const codeOf = async (file: string) => (await fetch(`${url}/src/a/${file}`)).text();
	expect(await codeOf('index.js')).not.toContain('style.scss');
	expect(await codeOf('lazy.js')).toContain('/src/a/lazy.css');
});

test('an error goes once a package is installed, or a missing file is there', async () => {
	const { write, log, text } = await serve(PROJECT);
	write({ 'src/a/index.js': `import 'late';` });
	await eventually(log).toContain('import "late"');
	write({
		'node_modules/late/index.js': `import '@wordpress/date';`,
		'node_modules/late/package.json': { name: 'late', type: 'module' },
	});
	await eventually(() => text('a/index.asset.php')).toContain('wp-date');
	write({ 'src/a/index.js': `import '../../lib/later.js';` });
	await eventually(log).toContain('import "../../lib/later.js"');
	write({ 'lib/later.js': `import '@wordpress/url';` });
	await eventually(() => text('a/index.asset.php')).toContain('wp-url');
});

test('keeps its pre-bundled packages for the next start, unless an import in them has become external', async () => {
	const root = createProject({
		...PROJECT,
		'package.json': {},
		'src/a/index.js': `import 'kit';`,
		'node_modules/kit/index.js': `import { a } from 'other'; log(a);`,
		'node_modules/kit/package.json': { name: 'kit', type: 'module' },
		'node_modules/other/index.js': 'exports.a = 1;',
	});
	const run = async (other: object | false) => {
		const server = await startVite(root, { dependencies: { externals: { other } } });
		const { dependencies } = await outputOf(root, 'build.dev').asset('a/index');
		await eventually(() => existsSync(path.join(root, 'node_modules/.vite/deps/kit.js'))).toBe(true);
		await server.stop();
		return [dependencies, /re-optimiz/i.test(server.log())];
	};
	expect([await run(false), await run(false)]).toEqual([
		[[], false],
		[[], false],
	]);
	expect(await run({ global: 'other', handle: 'other' })).toEqual([['other'], true]);
});

test("a render file's errors name its source", async () => {
	const { outDir, root } = await serve({
		...PROJECT,
		'src/a/block.json': block('a', { render: 'file:./render.php' }),
		'src/a/render.php': `<?php\nthrow new Exception( $content );`,
	});
	const code = `$content = 'Oh';
		try { require ${phpString(path.join(outDir, 'a/render.php'))}; }
		catch ( Exception $e ) { echo $e->getMessage(), $e->getFile(), $e->getLine(); }`;
	const printed = await runPhp(code, { mount: root });
	expect(printed).toBe(`Oh${path.join(root, 'src/a/render.php')}2`);
});

test("refuses to take over a folder of the user's", async () => {
	const { log, stop, text } = await serve({ ...PROJECT, 'build.dev/notes.txt': 'Mine' });
	await eventually(log).toContain('holds other files');
	await stop();
	expect(text('notes.txt')).toBe('Mine');
});
