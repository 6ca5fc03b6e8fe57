import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { CHECKOUT, userEnvironment } from '../support/installed.ts';
import { block, failureOf, pluginFile } from '../support/output.ts';
import { createProject, listFiles, readFiles, writeFiles } from '../support/project.ts';

const SOURCE = '// The only copy.\nreport( 1 );\n';
const PLUGIN = { 'demo.php': pluginFile('6.6') };
const COMMANDS = { vite: ['build'], rolldown: [], rollup: [], webpack: [], rspack: ['build'] };

/** Builds with the bundler's own command, from a config file. `options` may be a list, for a list of configs. */
function runCommand(bundler, root, name, options, prefix = '') {
	const entryPoint = JSON.stringify(path.join(CHECKOUT, `dist/${bundler}.js`));
	const more = { rollup: "output: { dir: 'build' }", webpack: "mode: 'production'" }[bundler] ?? '';
	const configs = [options].flat().map((own) => `{ plugins: [wordpress(${JSON.stringify(own)})], ${more} }`);
	const config = Array.isArray(options) ? `[${configs}]` : configs[0];
	writeFiles(root, { [name]: `import wordpress from ${entryPoint};\nexport default ${config};` });
	const program = path.join(CHECKOUT, 'test-projects/node_modules/.bin', bundler);
	const named = name.startsWith(`${bundler}.config`) && !bundler.startsWith('roll') ? [] : ['-c', name];
	const args = ['-c', `${prefix}exec "$@"`, 'bash', program, ...COMMANDS[bundler], ...named];
	const { status, output } = spawnSync('bash', args, { cwd: root, env: userEnvironment(), encoding: 'utf8' });
	return { status, text: output.join('') };
}

describe.each(BUNDLERS)('%s', (bundler) => {
	test('refuses to write over its inputs, through a symlink too, and writes nothing', async () => {
		const root = createProject({ ...PLUGIN, 'assets/admin.js': SOURCE, 'assets/site.css': 'a { top: 0 }' });
		symlinkSync(path.join(root, 'assets'), path.join(root, 'out'));
		const before = readFiles(path.join(root, 'assets'));
		const options = { entries: { admin: 'assets/admin.js', site: 'assets/site.css' } };
		const failure = await failureOf(build(bundler, root, { options, outDir: 'out' }));
		expect(failure).toMatch(/overwrites-input.*assets\/admin\.js.*assets\/admin\.js/);
		expect(failure).toMatch(/overwrites-input.*assets\/site\.css/);
		expect(readFiles(path.join(root, 'assets'))).toEqual(before);
	});

	test('knows an imported stylesheet and an inlined constant for inputs, in the output of another tool', async () => {
		const root = createProject({
			'site.css': '@import "./out/site.css";',
			'a.js': 'import value from "./out/a.js"; report(value);',
			'out/site.css': 'a { top: 0 }',
			'out/a.js': 'export default 1;',
			'out/a.asset.php': "<?php return array('dependencies' => array());",
		});
		const options = { entries: { a: 'a.js', site: 'site.css' } };
		const failure = await failureOf(build(bundler, root, { options, outDir: 'out' }));
		expect(failure).toMatch(/overwrites-input.*out\/a\.js/);
		expect(failure).toMatch(/overwrites-input.*out\/site\.css/);
	});

	test("refuses to replace the user's other files, and takes over the build of another tool", async () => {
		const root = createProject({ ...PLUGIN, 'src/index.js': SOURCE, 'build/index.js': '// By hand.' });
		expect(await failureOf(build(bundler, root))).toMatch(/overwrites-file.*build\/index\.js/);

		const asset = "<?php return array('dependencies' => array(), 'version' => '1');";
		writeFiles(root, { 'build/index.asset.php': asset, 'build/register.php': '<?php // By hand.' });
		expect(await failureOf(build(bundler, root))).toMatch(/^(?![^]*index\.js)[^]*overwrites-file.*register\.php/);
		rmSync(path.join(root, 'build/register.php'));
		await build(bundler, root);
		expect(readFiles(root)['build/index.js']).toContain('report(1)');
	});

	test('leaves the generated sources as they were when it fails', async () => {
		const palette = (color) => ({ settings: { color: { palette: [{ slug: 'a', name: 'A', color }] } } });
		const root = createProject({ 'theme-json/colors.json': palette('red'), 'src/index.js': 'report(;' });
		const attempt = () => build(bundler, root, { options: { theme: { tokens: 'src/tokens' } } });
		await failureOf(attempt());
		expect(listFiles(root)).toEqual(['src/index.js', 'theme-json/colors.json']);

		writeFiles(root, { 'src/index.js': SOURCE });
		await attempt();
		writeFiles(root, { 'theme-json/colors.json': palette('blue'), 'src/index.js': 'report(;' });
		const before = readFiles(root);
		await failureOf(attempt());
		expect(readFiles(root)).toEqual(before);
	});

	test('a write that fails leaves the earlier build whole', () => {
		const root = createProject({ ...PLUGIN, 'src/index.js': SOURCE, 'src/a.js': SOURCE });
		const run = (prefix) => runCommand(bundler, root, `${bundler}.config.mjs`, { entries: { a: 'src/a.js' } }, prefix);
		expect(run('').status).toBe(0);
		const before = readFiles(path.join(root, 'build'));
		writeFiles(root, { 'src/a.js': 'report(2);', 'src/index.js': `report('${'abc'.repeat(200_000)}');` });
		expect(run('ulimit -f 400; ').text).toMatch(/EFBIG|too large/i);
		expect(readFiles(path.join(root, 'build'))).toEqual(before);
	});

	test('two config files share a folder, until the output of one is deleted', () => {
		const root = createProject({ ...PLUGIN, 'js/one.js': SOURCE, 'js/two.js': SOURCE });
		const run = (name, entry) => runCommand(bundler, root, name, { entries: { [entry]: `js/${entry}.js` } });
		const scripts = () => listFiles(path.join(root, 'build')).filter((file) => file.endsWith('.js'));
		run(`${bundler}.config.mjs`, 'one');
		expect(run('two.mjs', 'two').text).toMatch(/shared-register-file[^]*delete build\/one\.js/);
		expect(scripts()).toEqual(['one.js', 'two.js']);

		rmSync(path.join(root, 'build/one.js'));
		expect(run('two.mjs', 'two').text).not.toContain('shared-register-file');
		expect(listFiles(path.join(root, 'build')).filter((file) => /one|two/.test(file))).toEqual([
			'two.asset.php',
			'two.js',
		]);
	});

	test('text that looks like a placeholder or a source map comment stays text', async () => {
		const text = '__VITE_PRELOAD__ !~{001}~ /*# sourceMappingURL=a.css.map */';
		const root = createProject({ 'src/index.js': `report(${JSON.stringify(text)}); report('end');` });
		await build(bundler, root);
		expect(readFiles(root)['build/index.js']).toMatch(/sourceMappingURL=a\.css\.map[^]*end/);
	});
});

test.each(['rollup', 'webpack'])('%s: the configs of one file share a folder', (bundler) => {
	const root = createProject({ 'js/one.js': SOURCE, 'js/two.js': SOURCE });
	const configs = ['one', 'two'].map((name) => ({ entries: { [name]: `js/${name}.js` }, register: false }));
	for (const _ of [1, 2]) expect(runCommand(bundler, root, 'both.mjs', configs).status).toBe(0);
	expect(listFiles(path.join(root, 'build')).filter((file) => file.endsWith('.js'))).toEqual(['one.js', 'two.js']);
});

test.each([
	['vite', 'build.emptyOutDir', (config) => (config.build.emptyOutDir = true)],
	['rolldown', 'output.cleanDir', (config) => (config.output.cleanDir = true)],
	['webpack', 'output.clean', (config) => (config.output.clean = true)],
	['rspack', 'output.clean', (config) => (config.output.clean = true)],
])('%s: %s never deletes an input, and works where there is none', async (bundler, option, configure) => {
	const root = createProject({ 'assets/src/a.js': SOURCE });
	const options = { entries: { a: 'assets/src/a.js' } };
	expect(await failureOf(build(bundler, root, { options, outDir: 'assets', configure }))).toContain(
		`"${option}" would delete`,
	);
	expect(listFiles(root)).toEqual(['assets/src/a.js']);

	for (const _ of [1, 2]) await build(bundler, root, { options, outDir: 'build', configure });
	expect(listFiles(path.join(root, 'build'))).toEqual([
		'a.asset.php',
		'a.js',
		'register.php',
		'unplugin-wordpress.json',
	]);
});

test.each([
	['vite', 'report(1);}', /index\.js.*does not parse/],
	['rolldown', 'import "./a.js";', /index\.js.*does not parse/],
	['rollup', 'report("__OUTPUT_FOLDER__/a.png");', /index\.js.*placeholder __OUTPUT_FOLDER__/],
])('%s: a script that a plugin has damaged fails the build', async (bundler, code, message) => {
	const root = createProject({ 'src/index.js': SOURCE });
	const damage = { name: 'damage', generateBundle: (_, bundle) => void (bundle['index.js'].code = code) };
	expect(await failureOf(build(bundler, root, { configure: (config) => config.plugins.push(damage) }))).toMatch(
		message,
	);
	expect(existsSync(path.join(root, 'build'))).toBe(false);
});

test.each(['webpack', 'rspack'])('%s: a script that a plugin has damaged fails the build', async (bundler) => {
	const root = createProject({ 'src/index.js': SOURCE });
	const damage = ({ hooks, webpack }) =>
		hooks.thisCompilation.tap('damage', (compilation) =>
			compilation.hooks.processAssets.tap({ name: 'damage', stage: 1000 }, () =>
				compilation.updateAsset('index.js', new webpack.sources.RawSource('report(')),
			),
		);
	const failure = await failureOf(build(bundler, root, { configure: (config) => config.plugins.push(damage) }));
	expect(failure).toMatch(/index\.js.*does not parse/);
});

describe('the output record', () => {
	test('of format 1 is understood, also with CRLF, and its hidden file goes', async () => {
		const old = '{\n\t"name": "demo/gone"\n}\n';
		const print = createHash('sha256').update(`${old.length}:${old}`).digest('hex').slice(0, 12);
		const files = { 'gone/block.json': print, 'edited.js': print };
		const root = createProject({
			'src/a/block.json': block('a'),
			'build/.unplugin-wordpress.json': { format: 1, builds: { 'blocks entries theme': files } },
			'build/gone/block.json': old.replaceAll('\n', '\r\n'),
			'build/edited.js': 'Edited.',
		});
		await build('vite', root);
		const left = listFiles(path.join(root, 'build')).filter((file) => !file.includes('manifest'));
		expect(left).toEqual(['a/block.json', 'edited.js', 'register.php', 'unplugin-wordpress.json']);
	});

	test('of format 2 is taken over by each of the configs that it lists', async () => {
		const print = createHash('sha256').update('4:old;').digest('hex').slice(0, 12);
		const builds = ['a', 'b'].map((name) => ({
			config: `../${name}.config.mjs`,
			index: 0,
			name: '',
			files: { [`${name}.js`]: print, [`${name}.css`]: print },
		}));
		const root = createProject({
			'js/a.js': SOURCE,
			'js/b.js': SOURCE,
			'build/unplugin-wordpress.json': { format: 2, builds },
			...Object.fromEntries(builds.flatMap(({ files }) => Object.keys(files).map((file) => [`build/${file}`, 'old;']))),
		});
		const filesAfter = async (name) => {
			await build('rolldown', root, { options: { entries: { [name]: `js/${name}.js` } } });
			return listFiles(path.join(root, 'build')).filter((file) => /\.(?:js|css)$/.test(file));
		};
		expect(await filesAfter('a')).toEqual(['a.js', 'b.css', 'b.js']);
		expect(await filesAfter('b')).toEqual(['a.js', 'b.js']);
	});

	test('keeps the entry of another config that builds the same blocks, and lets a deleted block go', async () => {
		const root = createProject({ 'js/a.js': SOURCE, 'js/b.js': SOURCE, 'src/x/block.json': block('x') });
		const buildBoth = async () => {
			for (const name of ['a', 'b'])
				await build('rolldown', root, { options: { entries: { [name]: `js/${name}.js` } } });
			return listFiles(path.join(root, 'build')).filter((file) => /\.js$|\//.test(file));
		};
		expect(await buildBoth()).toEqual(['a.js', 'b.js', 'x/block.json']);
		rmSync(path.join(root, 'src/x'), { recursive: true });
		expect(await buildBoth()).toEqual(['a.js', 'b.js']);
	});

	test('lets a block go that was deleted while it was being built', async () => {
		const root = createProject({ 'src/a/block.json': block('a'), 'src/b/block.json': block('b') });
		const remove = { name: 'remove', buildEnd: () => rmSync(path.join(root, 'src/b'), { recursive: true }) };
		await build('rolldown', root, { configure: (config) => config.plugins.push(remove) });
		expect(existsSync(path.join(root, 'build/b/block.json'))).toBe(true);
		await build('rolldown', root);
		expect(existsSync(path.join(root, 'build/b'))).toBe(false);
	});

	test('lets the files of an entry go when an edit to the config drops it', () => {
		const root = createProject({ 'js/a.js': SOURCE });
		for (const name of ['before', 'after'])
			runCommand('rolldown', root, 'rolldown.config.mjs', { entries: { [name]: 'js/a.js' } });
		expect(listFiles(path.join(root, 'build')).filter((file) => file.endsWith('.js'))).toEqual(['after.js']);
	});

	test('lets the next build remove a deleted block, at whichever change to the disk a build is killed', async () => {
		const card = (name, text) => ({
			[`src/${name}/block.json`]: block(name, { editorScript: 'file:./index.js' }),
			[`src/${name}/index.js`]: `report("${text}");`,
		});
		const kill = `const fs = require('fs');
			let left = Number(process.env.CHANGES);
			for (const name of ['renameSync', 'rmSync']) {
				const real = fs[name];
				fs[name] = (file, to) => {
					const isInPlace = /build.(?:[ab].[a-z]|unplugin)/.test(name === 'rmSync' ? file : to);
					if (isInPlace && left-- === 0) process.kill(process.pid, 'SIGKILL');
					return real(file, to);
				};
			}
			require('module').syncBuiltinESMExports();`;
		const statuses = [];
		for (const changes of [1, 2, 4, 5]) {
			const root = createProject({ ...card('a', 'first'), ...card('b', 'first'), 'kill.cjs': kill });
			await build('rolldown', root);
			writeFiles(root, card('a', 'second'));
			rmSync(path.join(root, 'src/b'), { recursive: true });
			const prefix = `export CHANGES=${changes} NODE_OPTIONS='-r ./kill.cjs'; `;
			statuses.push(runCommand('rolldown', root, 'rolldown.config.mjs', {}, prefix).status);
			rmSync(path.join(root, 'src/a'), { recursive: true });
			writeFiles(root, { 'src/index.js': SOURCE });
			await build('rolldown', root);
			expect(listFiles(path.join(root, 'build')).filter((file) => file.includes('/'))).toEqual([]);
		}
		expect(statuses).toEqual([null, null, null, null]);
	});

	test('does not make an input stale', async () => {
		const root = createProject({ 'js/a.js': SOURCE });
		await build('vite', root, { options: { entries: { a: 'js/a.js' } } });
		await build('vite', root, { options: { entries: { 'a.min': 'build/a.js' } } });
		expect(existsSync(path.join(root, 'build/a.js'))).toBe(true);
	});
});

test('a source map that another tool has left is replaced with its script', async () => {
	const root = createProject({ 'src/index.js': SOURCE, 'build/index.js.map': '{}' });
	await build('vite', root);
	await build('vite', root, { sourcemap: true });
	expect(readFiles(root)['build/index.js.map']).toContain('mappings');
});

test('a generated theme.json is written through a symlink', async () => {
	const root = createProject({ 'theme-json/layout.json': { settings: { layout: { wideSize: '1px' } } } });
	await build('vite', root);
	renameSync(path.join(root, 'theme.json'), path.join(root, 'shared.json'));
	symlinkSync('shared.json', path.join(root, 'theme.json'));
	writeFiles(root, { 'theme-json/layout.json': { settings: { layout: { wideSize: '2px' } } } });
	await build('vite', root);
	expect(readFileSync(path.join(root, 'shared.json'), 'utf8')).toContain('2px');
});

test('a later plugin sees the files that a rebuild has not changed', async () => {
	const root = createProject({ 'src/a/block.json': block('a') });
	const seen = [];
	const zip = { name: 'zip', writeBundle: (_, bundle) => void seen.push('a/block.json' in bundle) };
	for (const _ of [1, 2]) await build('rollup', root, { configure: (config) => config.plugins.push(zip) });
	expect(seen).toEqual([true, true]);
});

test.each(['vite', 'rollup', 'rolldown'])(
	'%s: a later plugin may change or delete a file that a rebuild has not changed',
	async (bundler) => {
		const root = createProject({ 'src/a/block.json': block('a'), 'src/index.js': SOURCE });
		await build(bundler, root);
		const before = readFiles(path.join(root, 'build'));
		const handler = (_, bundle) => {
			bundle['index.js'].code += '// Signed';
			rmSync(path.join(root, 'build/a'), { recursive: true });
		};
		const plugin = { name: 'sign', enforce: 'post', generateBundle: { order: 'post', handler } };
		await build(bundler, root, { configure: (config) => config.plugins.push(plugin) });
		expect(readFiles(path.join(root, 'build'))).toMatchObject({
			'a/block.json': before['a/block.json'],
			'index.js': `${before['index.js']}// Signed`,
		});
	},
);

test.each(['webpack', 'rspack'])('%s: what another plugin writes after the build reaches the disk', async (bundler) => {
	const root = createProject({ 'src/index.js': SOURCE });
	const late = (compiler) =>
		compiler.hooks.done.tapAsync('late', (_, done) =>
			compiler.outputFileSystem.writeFile(path.join(root, 'build/stats.json'), '{}', done),
		);
	await build(bundler, root, { configure: (config) => config.plugins.push(late) });
	expect(readFiles(root)['build/stats.json']).toBe('{}');
});

test.each(['vite', 'rspack'])(
	'%s: a Sass function that is left in the CSS is reported, unless it is text',
	async (bundler) => {
		const warningsFor = async (css) =>
			(await build(bundler, createProject({ 'src/index.js': "import './a.css';", 'src/a.css': css }))).warnings;
		expect(await warningsFor('a { color: darken(red, 5%) }')).toEqual([
			expect.stringMatching(/darken\(\)[^]*sass-embedded@1/),
		]);
		expect(
			await warningsFor('/*! darken(a) */ a { content: "darken(a)"; color: color-mix(in srgb, red, blue) }'),
		).toEqual([]);
	},
);

test('a file that Git ignores is taken for output', async () => {
	const root = createProject({ '.gitignore': 'build/', 'src/index.js': SOURCE, 'build/index.js': 'old();' });
	execFileSync('git', ['init', '-q'], { cwd: root });
	await build('vite', root);
	expect(readFileSync(path.join(root, 'build/index.js'), 'utf8')).toContain('report');
});

test('a build clears what a killed one has left, and leaves unchanged PHP alone', async () => {
	const root = createProject({ 'src/index.js': SOURCE });
	await build('vite', root);
	const { ino } = statSync(path.join(root, 'build/register.php'));
	writeFiles(root, { [`build/.unplugin-wordpress-${spawnSync('true').pid}-0/0`]: 'Half a fi' });
	await build('vite', root);
	expect(listFiles(path.join(root, 'build')).filter((file) => file.startsWith('.'))).toEqual([]);
	expect(statSync(path.join(root, 'build/register.php')).ino).toBe(ino);
});

test.each(BUNDLERS)('%s: no layout of sources, entries and output changes a file that is not ours', async (bundler) => {
	const folder = fc.constantFrom('.', 'src', 'assets', 'assets/js', 'link');
	const stem = fc.constantFrom('index', 'a', 'js/a', 'style-a', 'register', 'src/index');
	const file = fc
		.tuple(folder, stem, fc.constantFrom('js', 'js', 'css', 'php'))
		.map(([dir, name, type]) => path.join(dir, `${name}.${type}`));
	const step = fc.record({ outDir: folder, entries: fc.array(fc.tuple(stem, fc.nat()), { maxLength: 3 }) });
	const outcomes = new Set();

	const property = fc.asyncProperty(
		fc.uniqueArray(file, { minLength: 2, maxLength: 6 }),
		fc.tuple(step, step),
		async (names, steps) => {
			const root = createProject(PLUGIN);
			mkdirSync(path.join(root, 'assets'));
			symlinkSync(path.join(root, 'assets'), path.join(root, 'link'));
			const contents = { js: SOURCE, css: '/* The only copy. */\na { top: 0 }\n', php: '<?php // The only copy.\n' };
			const files = Object.fromEntries(names.map((name) => [name, contents[path.extname(name).slice(1)]]));
			writeFiles(root, files);
			const sources = names.filter((name) => !name.endsWith('.php'));

			for (const { outDir, entries } of steps) {
				const picked =
					sources.length > 0 ? entries.map(([name, index]) => [name, sources[index % sources.length]]) : [];
				const options = { entries: Object.fromEntries(picked), blocks: { copy: '**/*.php' } };
				outcomes.add(
					await build(bundler, root, { options, outDir, minify: false }).then(
						() => 'built',
						() => 'refused',
					),
				);
				for (const [name, content] of Object.entries(files))
					expect(readFileSync(path.join(root, name), 'utf8')).toBe(content);
			}
		},
	);
	await fc.assert(property, { seed: 20_261, numRuns: 12 });
	expect([...outcomes].sort()).toEqual(['built', 'refused']);
});
