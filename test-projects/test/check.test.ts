import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { check } from 'unplugin-wordpress';
import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { CHECKOUT } from '../support/installed.ts';
import { block, buildProject, pluginFile } from '../support/output.ts';
import { createProject, readFiles, writeFiles } from '../support/project.ts';

function run(cwd: string, args: string[], env = {}) {
	const bin = path.join(CHECKOUT, 'bin/unplugin-wordpress.js');
	const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env } };
	const { status, stdout, stderr } = spawnSync(process.execPath, [bin, 'check', ...args], options);
	return { status, stdout, stderr };
}

/** A project that finds this package and the bundlers in the folder above it. */
function installedProject(files) {
	const root = createProject(files);
	symlinkSync(path.join(CHECKOUT, 'test-projects/node_modules'), path.join(root, '../node_modules'), 'junction');
	return root;
}

const codesOf = (diagnostics) => diagnostics.map(({ code }) => code).sort();

const FILES = {
	'demo.php': pluginFile('6.8'),
	'theme-json/a.json': { settings: {} },
	'blocks/card/block.json': block('card', {
		apiVersion: 2,
		editorScript: 'file:./index.js',
		editorStyle: 'file:../shared.css',
		render: 'file:./render.php',
	}),
	'blocks/card/index.js':
		"import { nope } from '@wordpress/i18n'; import './register'; import './style.css'; log(nope);",
	'blocks/card/register.js':
		"import { registerBlockType } from '@wordpress/blocks'; registerBlockType('demo/old', {});",
	'blocks/card/style.css': '.a { top: 0 }',
	'blocks/card/render.php': "<?php require __DIR__ . '/copied.php'; require __DIR__ . '/other.php';",
	'blocks/card/copied.php': '<?php',
	'blocks/card/other.php': '<?php',
	'css/all.css': '.b { top: 0 }',
	'js/admin.js': 'wp.data.select();',
};
const OPTIONS = {
	entries: { shared: 'css/all.css' },
	blocks: { source: 'blocks', copy: '**/copied.php', types: 'types' },
	checks: { 'block/old-api-version': 'off' },
};
const CODES = [
	'block/missing-include',
	'block/name-mismatch',
	'block/unused-stylesheet',
	'dependencies/missing-export',
	'dependencies/undeclared-global',
];

const call = `wordpress(${JSON.stringify(OPTIONS)})`;
const input = "{ admin: './js/admin.js' }";
const CONFIGS = {
	vite: [
		'ts',
		`const all: string = __dirname; export default () => ({ root: all, plugins: [[${call}]], build: { rolldownOptions: { input: ${input} } } });`,
	],
	webpack: [
		'js',
		`console.log('Loading'); setInterval(() => {}, 1000); module.exports = async () => [{ entry: ${input}, plugins: [${call}] }];`,
	],
	rspack: [
		'ts',
		`const config: object = { entry: { admin: { import: './js/admin.js' } }, plugins: [${call}] }; export default config;`,
	],
	rollup: ['mjs', `export default [{ input: 'js/admin.js', plugins: [Promise.resolve(${call})] }];`],
	rolldown: ['mts', `export default { input: ${input}, plugins: [${call}] } as object;`],
};

test('a build gives the diagnostics that the other tests expect of check', async () => {
	const { warnings } = await buildProject('vite', FILES, { options: OPTIONS, input: { admin: 'js/admin.js' } });
	expect(warnings.flatMap((text) => /warning \[(.*?)\]/.exec(text)?.[1] ?? []).sort()).toEqual(CODES);
});

test.each(BUNDLERS)('check takes its options from the config of %s, and writes nothing', (bundler) => {
	const [extension, body] = CONFIGS[bundler];
	const request = `'unplugin-wordpress/${bundler}'`;
	const head = extension === 'js' ? `const wordpress = require(${request});` : `import wordpress from ${request};`;
	const root = installedProject({ ...FILES, [`${bundler}.config.${extension}`]: `${head}\n${body}` });
	const before = readFiles(root);
	const { status, stdout, stderr } = run(path.dirname(root), ['project', '--json']);
	expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
	expect(codesOf(JSON.parse(stdout))).toEqual(CODES);
	expect(readFiles(root)).toEqual(before);
});

test("check() follows a config's edits and aliases, and its own options come first", async () => {
	const config = (options) => ({
		'rolldown.config.mjs': `import plugins from './plugins.mjs'; export default { plugins, resolve: { alias: { '@': './lib' } } };`,
		'plugins.mjs': `import wordpress from 'unplugin-wordpress/rolldown'; export default [wordpress(${options})];`,
	});
	const root = installedProject({
		...config("{ checks: { 'block/old-api-version': { 'src/b': 'error' } } }"),
		'src/a/block.json': block('a', { apiVersion: 2, editorScript: 'file:./index.js', variations: 'file:./all.php' }),
		'src/a/index.ts': "import { BlockEditProps } from '@wordpress/blocks'; import '@/a'; export let a: BlockEditProps;",
		'src/a/all.php': '<?php',
		'lib/a.js': "import '@wordpress/no-such-package';",
		'src/b/block.json': block('b', { apiVersion: 2 }),
	});
	const summary = async (options) =>
		(await check({ root, ...options })).map(({ code, severity }) => `${severity} ${code}`);
	expect(await summary({})).toEqual([
		'error dependencies/unknown-package',
		'warning block/old-api-version',
		'error block/old-api-version',
	]);
	const checks = { 'block/old-api-version': 'off', 'dependencies/unknown-package': 'warn' };
	expect(await summary({ wordpress: '6.6', checks })).toEqual([
		'warning dependencies/unknown-package',
		'warning block/newer-than-target',
	]);

	writeFiles(root, config('{ blocks: { sorce: 1 } }'));
	await expect(check({ root })).rejects.toThrow(/rolldown\.config\.mjs cannot be loaded.*Did you mean "source"/);
	expect(await summary({ config: false })).toEqual(['warning block/old-api-version', 'warning block/old-api-version']);
});

test('a config that does not use this package is never run', async () => {
	const root = createProject({ ...FILES, 'webpack.config.js': "require('node:fs').writeFileSync('ran', '');" });
	expect(codesOf(await check({ root }))).toContain('block/name-mismatch');
	expect(readFiles(root)).not.toHaveProperty('ran');
});

test('warnings are grouped for people, annotated for GitHub, and can be limited', () => {
	const part = '<!-- wp:site-title /-->\n<!-- wp:navigation {"ref":4} /-->';
	const files = { 'style.css': '/* Theme Name: Demo */', 'templates/index.html': part, 'parts/100%, a.html': part };
	const root = createProject(files);

	const text = run(root, ['--max-warnings', '2']);
	expect(text.status).toBe(0);
	expect(text.stdout).toMatch(
		/^parts[^]*\(2 places\)[^]*Also at:\n {2}templates\/index\.html:2:1\n\n0 errors, 2 warnings\n$/,
	);
	expect(run(root, ['--format', 'json', '--max-warnings=0'])).toMatchObject({
		status: 1,
		stdout: expect.stringMatching(/^\[[^]*\]\n$/),
	});

	const github = run(root, ['--format=github', '--max-warnings=1'], { GITHUB_WORKSPACE: path.dirname(root) });
	expect(github.status).toBe(1);
	expect(github.stdout.split('\n')).toEqual([
		expect.stringMatching(
			/^::warning file=project\/parts\/100%25%2C a\.html,line=2,col=1,title=markup\/site-specific-ref::.*\.%0ARemove/,
		),
		expect.stringContaining('::warning file=project/templates/index.html,'),
		'0 errors, 2 warnings, which is more than --max-warnings 1 allows',
		'',
	]);
	for (const flag of ['--format=gihub', '--max-warnings=many', '--config=absent.js'])
		expect(run(root, [flag]).status).toBe(2);
});
