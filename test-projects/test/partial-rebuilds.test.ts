import { renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { block, outputOf } from '../support/output.ts';
import { runModule } from '../support/page.ts';
import { createProject, listFiles, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';

const fields = { editorScript: 'file:./index.js', viewScriptModule: 'file:./view.js', style: 'file:./style-index.css' };
const options = { entries: { site: 'styles/site.scss' } };

const PROJECT = {
	'lib/shared.js': `export const word = 'one';`,
	'lib/state.js': `export const state = { count: 1 };`,
	'styles/_colors.scss': '$text: #111112;',
	'styles/site.scss': `@use 'colors'; body { color: colors.$text }`,
	'src/a/block.json': block('a', fields),
	'src/a/index.js': `import { word } from '../../lib/shared'; import './style.scss'; report('a ' + word);`,
	'src/a/view.js': `import { state } from '../../lib/state'; report(state);`,
	'src/a/style.scss': `@use '../../styles/colors'; .a { color: colors.$text; background: url(./dot.png) }`,
	'src/a/dot.png': 'first',
	'src/b/block.json': block('b', fields),
	'src/b/index.js': `
		import { word } from '../../lib/shared'; import { title } from './block.json';
		import classes from './b.module.css'; import './style.scss';
		report([word, title, typeof classes.b]);`,
	'src/b/view.js': `report('b');`,
	'src/b/b.module.css': '.b { top: 0 }',
	'src/b/style.scss': '.b { left: 0 }',
	'src/c/block.json': block('c', { editorScript: 'file:./index.js' }),
	'src/c/index.js': `report('c');`,
};

async function start(files = PROJECT, settings = {}) {
	const root = createProject(files);
	const results = await watch('vite', root, { options, ...settings });
	await settle(results);
	async function after(change: () => void): Promise<string | undefined> {
		const count = results.length;
		change();
		await eventually(() => results.length).toBeGreaterThan(count);
		await settle(results);
		return results.at(-1);
	}
	return { ...outputOf(root), after, save: (more) => after(() => writeFiles(root, more)) };
}

test('modules that come to share a source also share its state', async () => {
	const { save, outDir } = await start();
	await save({ 'src/b/view.js': `import { state } from '../../lib/state'; state.count++;` });
	await save({ 'src/a/view.js': `import { state } from '../../lib/state'; report(state.count);` });
	writeFiles(outDir, { 'page.js': `import './b/view.js'; import './a/view.js';` });
	expect(runModule(outDir, 'page.js')).toEqual([2]);
});

test('a save leaves the files of other entries untouched, unless they are gone', async () => {
	const { root, outDir, after, save, text } = await start();
	const stamps = () => ['a/index.js', 'a/style-index.css'].map((file) => statSync(path.join(outDir, file)).mtimeMs);
	const before = stamps();
	// As editors do it.
	await after(() => {
		writeFiles(root, { 'src/c/index.js~': `report('renamed');` });
		renameSync(path.join(root, 'src/c/index.js~'), path.join(root, 'src/c/index.js'));
	});
	expect(text('c/index.js')).toContain('renamed');
	expect(stamps()).toEqual(before);

	const files = listFiles(outDir);
	rmSync(path.join(outDir, 'a'), { recursive: true });
	rmSync(path.join(outDir, 'images'), { recursive: true });
	await save({ 'src/c/index.js': `report('last');` });
	expect(listFiles(outDir)).toEqual(files);
});

test('an error is reported until it is fixed, whichever file is saved', async () => {
	const { save, text } = await start();
	const mend = { 'src/c/index.js': `report('mended');` };
	for (const source of [`import '@wordpress/interactivity';`, `import '@wordpress/nope';`, 'report(;']) {
		expect(await save({ 'src/c/index.js': source })).toContain('src/c/index.js');
		expect(await save({ 'src/b/style.scss': `.b { order: ${source.length} }` })).toContain('src/c/index.js');
		expect(await save(mend)).toBe('ok');
		expect(text('b/style-index.css')).toContain(`order: ${source.length}`);
	}
});

test('a PostCSS plugin that reads scripts runs again when one changes', async () => {
	const config = `
		const file = __dirname + '/src/c/index.js';
		const Once = (root, { result }) => {
			result.messages.push({ type: 'dependency', file });
			root.append('.length { order: ' + require('node:fs').readFileSync(file).length + ' }');
		};
		module.exports = { plugins: [{ postcssPlugin: 'length', Once }] };`;
	const { save, text } = await start({ ...PROJECT, 'postcss.config.cjs': config });
	await save({ 'src/c/index.js': 'report(12345);' });
	expect(text('b/style-index.css')).toContain('order: 14');
});

test.each([
	['plugins', (config, other) => config.plugins.push(Promise.resolve(other))],
	['build.rolldownOptions.plugins', (config, other) => (config.build.rolldownOptions.plugins = [other])],
])('beside an unknown plugin in %s, every rebuild is whole', async (_, add) => {
	let word = 'first';
	const other = {
		name: 'vite:other',
		transform: {
			order: 'pre',
			handler: (code, id) => (id.endsWith('b/style.scss') ? `${code} .${word} { top: 0 }` : null),
		},
	};
	const { save, text } = await start(PROJECT, { configure: (config) => add(config, other) });
	word = 'second';
	expect(await save({ 'src/c/index.js': `report('again');` })).toBe('ok');
	expect(text('b/style-index.css')).toContain('.second');
});
