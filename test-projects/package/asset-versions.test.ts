import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, outputOf, pluginFile } from '../support/output.ts';
import { createProject, readFiles, writeFiles } from '../support/project.ts';

const FILES = {
	'src/a/block.json': block('a', {
		version: '1.2.0',
		editorScript: 'file:./index.js',
		viewScriptModule: 'file:./view.js',
		style: 'file:./style-index.css',
	}),
	'src/a/index.js': `import { __ } from '@wordpress/i18n'; import legacy from 'legacy'; import classes from './a.module.css'; import './style.css'; report(__('A', 'demo'), legacy, classes); import('./lazy');`,
	'src/a/view.js': `import('./lazy');`,
	'src/a/lazy.js': `import './lazy.css'; report('lazy');`,
	'src/a/lazy.css': '.lazy { color: red }',
	'src/a/a.module.css': '.name { color: red }',
	'src/a/style.css': '.a { color: red; background: url(./a.png) }',
	'src/a/a.png': 'first image',
	'src/b/block.json': block('b', { version: '1.2.0', editorScript: 'file:./index.js' }),
	'src/b/index.js': `import legacy from 'legacy'; report(legacy);`,
};
const PACKAGE = { 'node_modules/legacy/index.js': 'module.exports = { now: Date.now() };' };

describe.each(BUNDLERS)('%s', (bundler) => {
	test('the output is the same from any folder, wherever the packages are', async () => {
		const first = createProject({ ...FILES, ...PACKAGE }, 'a');
		const second = createProject(
			{ ...FILES, '../../node_modules/legacy/index.js': PACKAGE['node_modules/legacy/index.js'] },
			'b/c/other',
		);
		await build(bundler, first);
		await build(bundler, second, { sourcemap: true });

		const phpOf = (root: string) =>
			Object.entries(readFiles(`${root}/build`)).filter(([file]) => /asset\.php$|manifest/.test(file));
		await build(bundler, second);
		expect(phpOf(second)).toEqual(phpOf(first));
	});

	test('a version changes with every shipped byte, and only then', async () => {
		const root = createProject({ ...FILES, ...PACKAGE });
		const output = outputOf(root);
		const versions = async () => {
			await build(bundler, root);
			const [editor, view, other] = await Promise.all(['a/index', 'a/view', 'b/index'].map(output.asset));
			const metadata = output.json('a/block.json').version;
			expect((await output.php('blocks-manifest.php')).a.version).toBe(metadata);
			return { editor: editor.version, view: view.version, other: other.version, metadata };
		};
		let previous = await versions();
		const changedBy = async (files) => {
			writeFiles(root, files);
			const [before, after] = [previous, (previous = await versions())];
			return Object.keys(after).filter((key) => after[key] !== before[key]);
		};

		expect(previous.metadata).toMatch(/^1\.2\.0-[\da-f]{8}$/);
		expect(output.json('b/block.json').version).toBe('1.2.0');
		expect(await changedBy({ 'src/a/index.js': `// A comment.\n${FILES['src/a/index.js']}` })).toEqual([]);
		expect(await changedBy({ 'src/a/style.css': FILES['src/a/style.css'].replace('red', 'blue') })).toEqual([
			'editor',
			'metadata',
		]);
		expect(await changedBy({ 'src/a/a.png': 'second image' })).toEqual(['editor', 'metadata']);
		expect(await changedBy({ 'src/a/lazy.js': `import './lazy.css'; report('changed');` })).toEqual(['editor', 'view']);
		expect(await changedBy({ 'src/a/lazy.css': '.lazy { color: blue }' })).toEqual(['editor', 'view']);
	});

	test('source maps do not count', async () => {
		const root = createProject({ 'src/index.js': `import './a.css'; report(1);`, 'src/a.css': 'a { top: 0 }' });
		await build(bundler, root);
		await build(bundler, root, { sourcemap: true, outDir: 'mapped' });
		expect(await outputOf(root, 'mapped').asset('index')).toEqual(await outputOf(root).asset('index'));
	});
});

test.each([
	['"Requires at least"', '9.3', {}, 'demo.php:4:4'],
	['The `wordpress` option', '6.8', { wordpress: '9.3' }, 'demo.php:1:1'],
])('%s may name a WordPress that is newer than our data', async (subject, header, options, place) => {
	const files = {
		'demo.php': `${pluginFile(header)}\nrequire __DIR__ . '/build/register.php';`,
		'theme.json': { version: 3 },
		// WordPress 6.8 does not ship this package.
		'src/index.js': `import '@wordpress/theme';`,
	};
	const { warnings, asset } = await buildProject('vite', files, { options });
	expect(warnings).toEqual([
		expect.stringContaining(`${place} warning [build/newer-wordpress] ${subject} asks for WordPress 9.3`),
	]);
	expect((await asset('index')).dependencies).toEqual(['wp-theme']);
});
