import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { compileTheme } from 'unplugin-wordpress';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { block, buildProject, outputOf, pluginFile } from '../support/output.ts';
import { createProject, readFiles } from '../support/project.ts';

const BIN = path.join(import.meta.dirname, '../../bin/unplugin-wordpress.js');

function run(cwd: string, ...args: string[]) {
	const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' });
	return { status, stdout, stderr };
}

const THEME = {
	version: 3,
	settings: { color: { palette: [{ slug: 'brand', name: 'Brand', color: '#123456' }] } },
	styles: { blocks: { 'demo/card': { color: { text: 'var:preset|color|brand' } } } },
};

describe('theme', () => {
	test("prints the CSS of the chosen WordPress, with the project's blocks", async () => {
		const root = createProject({ 'theme.json': THEME, 'src/card/block.json': block('card') });
		const compiled = await compileTheme({ root, wordpress: '6.6', blocks: path.join(root, 'src') });

		expect(compiled.stylesheet).toContain('.wp-block-demo-card');
		expect(run(root, 'theme', '--wp', '6.6')).toEqual({ status: 0, stdout: compiled.globalStyles, stderr: '' });
		const { stdout } = run(path.dirname(root), 'theme', 'project', '--wp=6.6', '--json');
		expect(JSON.parse(stdout)).toMatchObject({ stylesheet: compiled.stylesheet, base: compiled.base, diagnostics: [] });
	});

	test('sends diagnostics to standard error', () => {
		const warned = run(createProject({ 'theme.json': '\uFEFF{ "version": 3 }' }), 'theme');
		expect(warned).toMatchObject({ status: 0, stderr: expect.stringContaining('[json/not-plain-utf8]') });
		expect(warned.stdout).toContain('--wp--preset--color--black');

		const failed = run(createProject({ 'theme.json': '{\n"version": }' }), 'theme');
		expect(failed).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/^theme\.json:2:\d+ error/) });
		expect(run(createProject({}), 'theme').stderr).toContain('[theme/not-found]');
	});

	test("takes the Site Editor's changes from a file in the current folder", () => {
		const root = createProject({ 'acme/theme.json': THEME, 'user.json': { styles: { css: '.user{top:0}' } } });
		expect(run(root, 'theme', 'acme', '--user-styles', 'user.json').stdout).toContain('.user{top:0}');
	});
});

describe('manifest', () => {
	const blocks = { 'item/block.json': block('item'), 'list/item/block.json': block('list-item') };
	const inFolder = (folder: string) =>
		Object.fromEntries(Object.entries(blocks).map(([file, content]) => [`${folder}/${file}`, content]));

	test.each([[[]], [['build']]])('writes what a build writes (arguments: %j)', async (args) => {
		const root = createProject({ ...inFolder('build'), 'src/other/block.json': block('other') });
		const built = await buildProject('vite', inFolder('src'));

		const stdout = 'build/blocks-manifest.json\nbuild/blocks-manifest.php\n';
		expect(run(root, 'manifest', ...args)).toEqual({ status: 0, stdout, stderr: '' });
		expect(Object.keys(await outputOf(root).php('blocks-manifest.php'))).toEqual(['./item', 'list/item']);
		expect(outputOf(root).text('blocks-manifest.php')).toBe(built.text('blocks-manifest.php'));
	});

	test('writes to another file', () => {
		const root = createProject(inFolder('out'));
		expect(run(root, 'manifest', 'out', '--output', 'inc/blocks.php').stdout).toBe('inc/blocks.json\ninc/blocks.php\n');
	});

	test('writes nothing if a block is unreadable, or there is none', () => {
		const root = createProject({ ...inFolder('build'), 'build/bad/block.json': '{ "name": ' });
		expect(run(root, 'manifest')).toMatchObject({
			status: 1,
			stderr: expect.stringContaining('build/bad/block.json:1'),
		});
		expect(existsSync(path.join(root, 'build/blocks-manifest.php'))).toBe(false);
		expect(run(createProject({}), 'manifest')).toMatchObject({
			status: 1,
			stderr: expect.stringContaining('none-found'),
		});
	});
});

describe('check', () => {
	const faulty = {
		'style.css': '/* Theme Name: Demo */',
		'src/a/block.json': block('a', { apiVersion: 2, render: 'file:./rendr.php' }),
		'src/a/render.php': '',
		'src/b/block.json': '{',
		'theme.json': { version: 3, settings: { colour: {} } },
		'templates/index.html': '<!-- wp:template-part {"slug":"absent"} /-->',
	};
	const codes = [
		'block/old-api-version',
		'block/missing-file',
		'json/syntax',
		'markup/missing-part',
		'theme/unknown-key',
	];

	test('gives all diagnostics in one run, as a build does', async () => {
		const root = createProject(faulty);
		const { status, stdout } = run(root, 'check');
		expect(status).toBe(1);
		expect(stdout).toMatch(/^src\/a\/block\.json:5:12 error \[block\/missing-file\][^]*Did you mean/m);
		expect(stdout).toMatch(/\n2 errors, 3 warnings\n$/);

		const found = JSON.parse(run(root, 'check', '--json').stdout);
		expect(found.map(({ code }) => code)).toEqual(codes);
		expect(found[0]).toMatchObject({ file: path.join(root, 'src/a/block.json'), line: 2, severity: 'warning' });

		const checks = { 'block/old-api-version': 'error', 'markup/missing-part': 'error', 'theme/unknown-key': 'error' };
		const failure = await buildProject('vite', faulty, { options: { checks } }).catch((error) => error.message);
		expect(codes.filter((code) => !failure.includes(`[${code}]`))).toEqual([]);
	});

	test('a code can be raised, lowered or silenced', () => {
		const root = createProject(faulty);
		const lowered = run(root, 'check', '--set', 'json/syntax=off', '--set', 'block/missing-file=warning');
		expect(lowered).toMatchObject({ status: 0, stdout: expect.stringContaining('0 errors, 4 warnings') });
		expect(run(root, 'check', '--set=theme/unknown-key=error').stdout).toContain('3 errors, 2 warnings');
	});

	test("validates against the plugin's header, or --wp", () => {
		const root = createProject({
			'demo.php': pluginFile('6.6'),
			'src/a/block.json': block('a', { variations: 'file:./variations.php' }),
			'src/a/variations.php': '<?php return array();',
		});
		expect(run(root, 'check').stdout).toContain('6.7');
		expect(run(root, 'check', '--wp', '6.7').stdout).toBe('0 errors, 0 warnings\n');
	});

	test('finds blocks outside src, and counts no built copy twice', () => {
		const old = block('a', { apiVersion: 2 });
		const root = createProject({ 'blocks/a/block.json': old, 'build/a/block.json': old, 'vendor/x/block.json': '{' });
		const filesOf = (...args: string[]) =>
			JSON.parse(run(root, 'check', '--json', ...args).stdout).map(({ file }) => path.relative(root, file));
		expect(filesOf()).toEqual([path.normalize('blocks/a/block.json')]);
		expect(filesOf('--blocks', 'build')).toEqual([path.normalize('build/a/block.json')]);
	});
});

test("hooks shows where a plugin's blocks land in a theme", () => {
	const root = createProject({
		'plugin/src/like/block.json': block('like', { blockHooks: { 'core/search': 'after', 'core/quote': 'before' } }),
		'theme/templates/index.html': '\n<!-- wp:search /-->',
	});
	const { status, stdout } = run(root, 'hooks', 'plugin', '--theme', 'theme');
	expect(status).toBe(0);
	expect(stdout).toMatch(/after core\/search\n +inserted +templates\/index\.html:2\n[^]*nothing:\n.*core\/quote/);
	expect(run(root, 'hooks', 'theme', '--blocks', 'plugin').stdout).toBe(stdout);
	const [hook] = JSON.parse(run(root, 'hooks', 'plugin', '--theme', 'theme', '--json').stdout);
	expect(hook).toMatchObject({ block: 'demo/like', matches: [{ line: 2, outcome: 'inserted' }] });
});

test.each([
	[[], 'Usage: unplugin-wordpress COMMAND'],
	[['chekc'], 'Did you mean "check"?'],
	[['check', '--jsno'], 'Did you mean "--json"?'],
	[['check', '--wp'], '--wp needs a value'],
	[['check', '--wp', '--json'], '--wp needs a value'],
	[['check', '--json=no'], '--json takes no value'],
	[['check', '--wp', '5.9'], 'not a known version'],
	[['check', '--set', 'json/sintax=off'], 'Did you mean "json/syntax"?'],
	[['check', '--set', 'json/syntax'], '"error", "warning" or "off"'],
	[['check', 'absent'], '"absent" is not a folder'],
	[['check', '.', '.'], 'takes one folder'],
	[['check'], 'holds no block.json'],
])('bad usage exits with 2: %j', (args, message) => {
	expect(run(createProject({}), ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('prints its help and its version', () => {
	const root = createProject({});
	expect(run(root, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('manifest') });
	expect(run(root, 'check', '-h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--set CODE=LEVEL') });
	expect(run(root, '--version').stdout).toBe(`${manifest.version}\n`);
});

test('no other file of the package imports one that runs a command as it loads', () => {
	const dist = readFiles(path.join(import.meta.dirname, '../../dist'));
	expect(Object.keys(dist).filter((name) => /from "\.\/(?:cli|check-process)\.js"/.test(dist[name]))).toEqual([]);
});
