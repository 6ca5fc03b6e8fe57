import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject, type Files, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';

// A clean build of a copy is the judge of a watcher. `SEED=7` tries another order of the edits.
const SEED = Number(process.env.SEED ?? 1);

const blockFiles = (name: string, script: string): Files => ({
	[`src/${name}/block.json`]: block(name, { editorScript: 'file:./index.js', style: 'file:./style-index.css' }),
	[`src/${name}/index.js`]: `import './style.scss'; ${script}`,
	[`src/${name}/style.scss`]: `@use '../../lib/colors'; .${name} { color: colors.$text }`,
});

const PROJECT: Files = {
	'lib/word/index.js': `export default 'first';`,
	'lib/colors/_index.scss': '$text: #111112;',
	'lib/parts/one.js': '',
	'lib/base.css': '.base { top: 0 }',
	'lib/outer.css': `@import './base.css';`,
	'lib/dot.png': 'dot',
	'templates/header.php': '',
	...blockFiles('a', `import word from '../../lib/word'; import '../../lib/base.css'; report(word);`),
	...blockFiles(
		'b',
		`import '../../lib/outer.css'; report(require.context('../../lib/parts', true, /\\.js$/).keys());`,
	),
	...blockFiles('c', `report('c');`),
	...blockFiles('d', `report('d');`),
	'src/c/style.scss': '.c { background: url(../../lib/dot.png) }',
};

/** Does what Tailwind does: a class for each template. */
const SCANNING_CONFIG = `
	const dir = require('node:path').join(__dirname, 'templates');
	function Once(root, { result }) {
		for (const name of require('node:fs').readdirSync(dir)) root.append('.' + name.replace('.php', '') + ' { top: 0 }');
		result.messages.push({ type: 'dir-dependency', plugin: 'scan', dir, glob: '*.php', parent: result.opts.from });
	}
	module.exports = { plugins: [{ postcssPlugin: 'scan', Once }] };`;

/** Each edit is a list of saves, in which `null` deletes. Only the last save has to leave a project that builds. */
const EDITS: Record<string, Record<string, Files[string] | null>[]> = {
	'a script outside src/': [{ 'lib/word/index.js': `import '@wordpress/data'; export default 'second';` }],
	'a partial outside src/': [{ 'lib/colors/_index.scss': '$text: #222223;' }],
	'a stylesheet that a script and another stylesheet import': [{ 'lib/base.css': '.base { top: 1px }' }],
	'a new script that shadows an import': [{ 'lib/word.js': `export default 'shadow';` }],
	'a new partial that shadows an import': [{ 'lib/_colors.scss': '$text: #333334;' }],
	'a new file that matches a glob': [{ 'lib/parts/deep/two.js': '' }],
	'an image that is no longer used': [{ 'src/c/style.scss': '.c { left: 0 }' }],
	'a new block': [blockFiles('e', `report('e');`)],
	'a deleted block': [{ 'src/d': null }],
	'a new file that mends a failed build': [
		{ 'src/c/index.js': `import './style.scss'; import late from '../../extra/late.js'; report(late);` },
		{ 'extra/late.js': `export default 'late';` },
	],
	'a partial that mends a failed build': [
		{ 'extra/_sizes.scss': '', 'src/a/style.scss': `@use '../../extra/sizes'; .a { top: sizes.$top }` },
		{ 'extra/_sizes.scss': '$top: 3px;' },
	],
};
const SCAN_EDITS = {
	'a new template': [{ 'templates/footer.php': '' }],
	'a deleted template': [{ 'templates/header.php': null }],
	'a script': EDITS['a script outside src/'],
};

function shuffled<Item>(items: Item[], seed: number): Item[] {
	const random = () => (seed = (seed * 48_271) % 2_147_483_647);
	return items
		.map((item) => ({ item, key: random() }))
		.sort((a, b) => a.key - b.key)
		.map(({ item }) => item);
}

/** All that a site gets from a build. The text of a script may differ with the modules that were bundled with it. */
async function meaningOf(root: string, files = outputOf(root).files()) {
	const { outDir, text } = outputOf(root);
	const scripts = files.filter((file) => file.endsWith('.js'));
	const others = files.filter((file) => !/\.js$|^unplugin-wordpress\.json$/.test(file));
	return {
		reports: JSON.stringify((await runScripts(outDir, scripts, 'window.wp = {}')).reports),
		texts: Object.fromEntries(others.map((file) => [file, text(file).replace(/\b[\da-f]{8,20}\b/g, 'version')])),
	};
}

function withPostcssLoader(config): void {
	const loader = createRequire(import.meta.url).resolve('postcss-loader');
	config.module?.rules.splice(1, 0, { test: /\.s?css$/, type: 'css/auto', loader });
}

const RUNS = ['vite', 'webpack', 'rspack'].flatMap((bundler) => [
	[bundler, 'alone', PROJECT, EDITS, {}],
	[
		bundler,
		'with PostCSS',
		{ ...PROJECT, 'postcss.config.cjs': SCANNING_CONFIG },
		SCAN_EDITS,
		{ configure: withPostcssLoader },
	],
]);

test.each(RUNS)(
	"%s %s: after each edit, the watcher's output is a clean build's",
	async (bundler, _, files, edits, options) => {
		const root = createProject(files);
		const results = await watch(bundler, root, options);
		await settle(results);
		let expected: string[] = [];

		for (const [name, saves] of shuffled(Object.entries(edits), SEED * 7919)) {
			for (const save of saves) {
				for (const [file, content] of Object.entries(save)) {
					if (content === null) rmSync(path.join(root, file), { recursive: true });
					else writeFiles(root, { [file]: content });
				}
				if (save !== saves.at(-1)) await eventually(() => results.at(-1)).not.toBe('ok');
			}
			const copy = createProject({});
			cpSync(root, copy, { recursive: true, filter: (file) => file !== path.join(root, 'build') });
			await build(bundler, copy, { minify: false, ...options });
			expected = outputOf(copy).files();
			const state = async () => ({
				name,
				result: results.at(-1),
				...(await meaningOf(root, expected).catch(() => ({}))),
			});
			await eventually(state).toEqual({ name, result: 'ok', ...(await meaningOf(copy)) });
		}
		// A watcher removes stale files a little later.
		await eventually(() => outputOf(root).files()).toEqual(expected);
	},
);

test.each(['vite', 'rolldown', 'rollup', 'rspack'] as const)(
	'%s: a changed setting that needs a restart says so',
	async (bundler) => {
		const root = createProject({ 'src/index.js': 'report(1);', 'package.json': {} });
		const warnings: string[] = [];
		await settle(await watch(bundler, root, {}, warnings));
		writeFiles(root, { 'package.json': { name: 'renamed' }, 'postcss.config.cjs': SCANNING_CONFIG });
		await eventually(() => warnings.join()).toMatch(/postcss\.config\.cjs has changed\. Restart/);
		expect(warnings.join()).not.toContain('package.json');
	},
);

/** Saves files once the bundler has looked for them, and before its build has ended. */
function savingLate(root: string, files: () => Files) {
	const plugin = { name: 'late', buildEnd: { order: 'pre', handler: () => writeFiles(root, files()) } };
	return { configure: (config) => void config.plugins.push(plugin) };
}

test.each(['vite', 'rolldown', 'rollup'] as const)('%s: a file that comes during a build is built', async (bundler) => {
	const root = createProject({ 'src/index.js': `import word from '../lib/word'; report(word);` });
	const saves = [{ 'lib/word/index.js': `export default 'mended';` }, { 'lib/word.js': `export default 'shadow';` }];
	await watch(
		bundler,
		root,
		savingLate(root, () => saves.shift() ?? {}),
	);
	await eventually(() => meaningOf(root).catch(() => ({}))).toMatchObject({ reports: '["shadow"]' });
});

test('a plugin that writes a file in every build does not make a failed build start again for ever', async () => {
	const root = createProject({ 'src/index.js': `import './missing.js';` });
	const options = savingLate(root, () => ({ 'stats.json': { at: Date.now() } }));
	const results = await watch('vite', root, options);
	await settle(results);
	expect(results.at(-1)).toContain('missing.js');
});
