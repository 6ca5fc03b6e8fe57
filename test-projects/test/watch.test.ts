import { renameSync, rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { createProject, readFiles, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';

const theme = (color: string) => ({ version: 3, styles: { color: { text: color } } });

const PROJECT = {
	'src/a/block.json': block('a', {
		editorScript: 'file:./index.js',
		viewScriptModule: 'file:./view.js',
		style: 'file:./style-index.css',
	}),
	'src/a/index.js': `import './style.scss'; report('first');`,
	'src/a/view.js': `report('first');`,
	'src/a/style.scss': `@use '../colors'; .a { color: colors.$text }`,
	'src/_colors.scss': '$text: #111112;',
	'build/mine.txt': 'mine',
};

describe.each(BUNDLERS)('%s', (bundler) => {
	async function start(files, options = {}) {
		const root = createProject(files);
		const results = await watch(bundler, root, options);
		await settle(results);
		expect(results.at(-1)).toBe('ok');
		const output = outputOf(root);
		return {
			...output,
			results,
			keys: () => Object.keys(output.json('blocks-manifest.json')),
			write: (more) => writeFiles(root, more),
		};
	}

	test('follows edits, and blocks that come, move and go', async () => {
		const { root, results, write, text, files, keys } = await start(PROJECT);

		write({
			'src/a/index.js': `import './style.scss'; import '@wordpress/data';`,
			'src/a/view.js': `report('second');`,
		});
		await eventually(() => text('a/index.asset.php') + text('a/view.js')).toMatch(/wp-data[^]*second/);
		write({ 'src/_colors.scss': '$text: #222223;' });
		await eventually(() => text('a/style-index-rtl.css')).toContain('#222223');

		write({
			'src/a/render.php': 'one',
			'src/a/block.json': { ...PROJECT['src/a/block.json'], render: 'file:./render.php' },
		});
		await eventually(() => text('a/render.php')).toBe('one');
		await settle(results);
		write({ 'src/a/render.php': 'two' });
		await eventually(() => text('a/render.php')).toBe('two');
		await settle(results);

		write({
			'src/new/b/view.js': 'report(1);',
			'src/new/b/b.css': '.b { top: 0 }',
			'src/new/b/block.json': block('b', { viewScript: 'file:./view.js', style: 'file:./b.css' }),
		});
		await eventually(files).toEqual(expect.arrayContaining(['new/b/view.js', 'new/b/view.asset.php', 'new/b/b.css']));
		await settle(results);

		renameSync(`${root}/src/new/b`, `${root}/src/c`);
		await eventually(keys).toEqual(['a', 'c']);
		await settle(results);
		rmSync(`${root}/src/a`, { recursive: true });
		await eventually(keys).toEqual(['c']);
		await settle(results);

		const own = ['b-rtl.css', 'b.css', 'block.json', 'view.asset.php', 'view.js'].map((file) => `c/${file}`);
		await eventually(() => files().filter((file) => file.includes('/'))).toEqual(own);
		expect(text('mine.txt')).toBe('mine');
		expect(results.at(-1)).toBe('ok');
	});

	test('half-written JSON is an error that keeps the output, until the next save', async () => {
		const { outDir, results, write, json } = await start(PROJECT);
		const before = readFiles(outDir);

		write({ 'src/a/block.json': '' });
		await eventually(() => results.at(-1)).toMatch(/src\/a\/block\.json:1:1 error \[json\/syntax\]/);
		await settle(results);
		expect(readFiles(outDir)).toEqual(before);

		write({ 'src/a/block.json': { ...PROJECT['src/a/block.json'], render: 'file:./later.php', title: 'Mended' } });
		await eventually(() => results.at(-1)).toContain('[block/missing-file]');
		await settle(results);
		write({ 'src/a/later.php': '' });
		await eventually(() => json('blocks-manifest.json').a.title).toBe('Mended');
	});

	test('starts on a broken or empty project, and follows a theme', async () => {
		const root = createProject({ 'theme.json': '{' });
		const results = await watch(bundler, root);
		const { text, files } = outputOf(root);
		await eventually(() => results.at(-1)).toContain('[json/syntax]');
		await settle(results);

		writeFiles(root, { 'theme.json': theme('#111112') });
		await eventually(() => text('theme/global-styles.css')).toContain('#111112');
		await settle(results);
		writeFiles(root, { 'styles/night.json': theme('#333334') });
		await eventually(() => files().join()).toContain('night');
		await settle(results);
		rmSync(`${root}/styles/night.json`);
		await eventually(() => files().join()).not.toContain('night');
		await settle(results);
		writeFiles(root, { 'src/a/block.json': block('a') });
		await eventually(files).toContain('a/block.json');
		await settle(results);
	});

	test('a site never meets a missing or half-written PHP file', async () => {
		const { outDir, results, write, text } = await start(PROJECT, {
			options: { blocks: { manifest: 'meta/all.php' } },
		});
		const watched = ['meta/all.php', 'a/index.asset.php', 'a/block.json'].map((file) => `${outDir}/${file}`);
		const reader = new Worker(
			`const { parentPort, workerData } = require('node:worker_threads');
			const faults = [];
			const read = () => {
				for (const file of workerData) {
					try {
						if (!/[;}]\\n$/.test(require('node:fs').readFileSync(file, 'utf8'))) faults.push(file);
					} catch (error) { faults.push(error.message); }
				}
				setImmediate(read);
			};
			parentPort.on('message', () => parentPort.postMessage(faults));
			read();`,
			{ eval: true, workerData: watched },
		);

		for (const title of ['One', 'Two', 'Three']) {
			write({
				'src/a/block.json': { ...PROJECT['src/a/block.json'], title },
				'src/a/index.js': `import './style.scss'; report('${title}');`,
			});
			await eventually(() => text('meta/all.php') + text('a/index.js')).toMatch(new RegExp(`${title}[^]*${title}`));
		}
		await settle(results);
		const faults = await new Promise((resolve) => reader.once('message', resolve).postMessage('report'));
		await reader.terminate();
		expect(faults).toEqual([]);
	});
});

test.each(['webpack', 'rspack'] as const)(
	'%s: a save that first needs the runtime for URLs or lazy chunks gets our changes to it',
	async (bundler) => {
		const files = {
			'src/index.js': 'report(1);',
			'src/lazy.js': `import './lazy.css';`,
			'src/lazy.css': 'a { left: 0 }',
		};
		const root = createProject(files);
		const results = await watch(bundler, root, { development: true });
		for (const [code, expected] of [
			['report(__webpack_public_path__);', 'wpBuildUrl_'],
			[`import('./lazy.js');`, '-rtl.css'],
		]) {
			await settle(results);
			writeFiles(root, { 'src/index.js': code });
			await eventually(() => outputOf(root).text('index.js')).toContain(expected);
		}
		await settle(results);
		expect(outputOf(root).text('index.js')).toContain('wpBuildUrl_');
	},
);

test.each(BUNDLERS)('%s: the watcher goes on when a block is deleted during a build', async (bundler) => {
	const root = createProject({
		'src/a/block.json': block('a', { viewScript: 'file:./view.js' }),
		'src/a/view.js': 'report(1);',
		'src/b/block.json': block('b', { render: 'file:./render.php' }),
		'src/b/render.php': 'b',
	});
	let isDue = false;
	const remove = () => void (isDue && rmSync(`${root}/src/b`, { recursive: true, force: true }));
	const plugin = { apply: (compiler) => compiler.hooks.finishMake.tap('remove', remove) };
	const forBundler = bundler === 'webpack' || bundler === 'rspack' ? plugin : { name: 'remove', buildEnd: remove };
	const results = await watch(bundler, root, { configure: (config) => config.plugins.push(forBundler) });
	await settle(results);

	isDue = true;
	writeFiles(root, { 'src/a/view.js': 'report(2);' });
	await eventually(() => Object.keys(outputOf(root).json('blocks-manifest.json'))).toEqual(['a']);
	await eventually(() => outputOf(root).text('a/view.js')).toContain('report(2)');
});
