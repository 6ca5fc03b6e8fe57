import { readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { runModule, runScripts } from '../support/page.ts';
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

function lastingFiles(root: string): string[] {
	return outputOf(root)
		.files()
		.filter((file) => !/^chunks\/.*\.js$/.test(file));
}

/** All that a page gets from a build. The text of scripts may differ with how they were split. */
async function behaviourOf(root: string) {
	const { outDir, text, asset } = outputOf(root);
	return {
		stylesheets: lastingFiles(root)
			.filter((file) => file.endsWith('.css'))
			.map(text),
		manifest: text('blocks-manifest.json'),
		dependencies: (await asset('c/index')).dependencies,
		scripts: (await runScripts(outDir, ['a/index.js', 'b/index.js', 'c/index.js'], 'window.wp = {}')).reports,
		modules: runModule(outDir, 'a/view.js'),
	};
}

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

test('after each save, the output works as that of a whole build does', async () => {
	const { root, save } = await start();
	const saves = [
		{ 'src/c/index.js': `import '@wordpress/data'; report('c again');` },
		{ 'lib/shared.js': `export const word = 'two';` },
		{ 'styles/_colors.scss': '$text: #222223;' },
		{ 'src/b/block.json': block('b', { ...fields, title: 'Renamed' }) },
		{ 'src/a/index.js': `import './style.scss'; import '../b/b.module.css'; report('a alone');` },
		{ 'src/b/style.scss': '.b { left: 1px }' },
		{ 'src/a/dot.png': 'second' },
		{ 'src/a/view.js': `import { state } from '../../lib/state'; report(state.count + 1);` },
		{ 'styles/site.scss': 'body { top: 0 }' },
	];
	for (const files of saves) {
		expect(await save(files)).toBe('ok');
		const copy = listFiles(root).filter((file) => !file.startsWith('build/'));
		const fresh = createProject(Object.fromEntries(copy.map((file) => [file, readFileSync(path.join(root, file))])));
		await build('vite', fresh, { options, minify: false });
		// A watcher removes stale files a little later.
		await eventually(() => lastingFiles(root)).toEqual(lastingFiles(fresh));
		expect(await behaviourOf(root)).toEqual(await behaviourOf(fresh));
	}
});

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

test('another plugin is still asked about every module, and only the entries with a new answer are built', async () => {
	let [word, seen, emitted] = ['first', [], 0];
	const other = {
		name: 'vite:other',
		buildStart: () => void (seen = []),
		resolveId: (id) => (id === 'word' ? '\0word' : null),
		load: (id) => (id === '\0word' ? `export default '${word}';` : null),
		transform: {
			order: 'pre',
			handler(code, id) {
				if (id.includes('/src/')) seen.push(id);
				return id.endsWith('b/style.scss') ? `${code} .${word} { top: 0 }` : null;
			},
		},
		generateBundle() {
			this.emitFile({ type: 'asset', fileName: 'seen.json', source: JSON.stringify([++emitted, seen.sort()]) });
		},
	};
	const files = { ...PROJECT, 'src/a/index.js': `import word from 'word'; import './style.scss'; report(word);` };
	const { outDir, save, text, json } = await start(files, {
		configure: (config) => config.plugins.push(Promise.resolve(other)),
	});
	const stamp = () => statSync(path.join(outDir, 'a/index.js')).mtimeMs;
	const [before, [, all]] = [stamp(), json('seen.json')];

	expect(await save({ 'src/c/index.js': `report('again');` })).toBe('ok');
	expect([stamp(), json('seen.json')]).toEqual([before, [emitted, all]]);

	word = 'second';
	expect(await save({ 'src/c/index.js': `report('last');` })).toBe('ok');
	expect([text('a/index.js'), text('b/style-index.css')]).toEqual(Array(2).fill(expect.stringContaining('second')));
	expect(json('seen.json')).toEqual([emitted, all]);
});

test.each(['bundle', 'graph'])('a plugin that looks at the %s is shown all of it', async (subject) => {
	let names: string[] = [];
	const other = {
		name: 'other',
		generateBundle(_, bundle) {
			names = subject === 'bundle' ? Object.keys(bundle) : [...this.getModuleIds()];
		},
	};
	const { save } = await start(PROJECT, { configure: (config) => (config.build.rolldownOptions.plugins = [other]) });
	await save({ 'src/c/index.js': `report('again');` });
	expect(names).toContainEqual(expect.stringMatching(/a\/index\.js$/));
});
