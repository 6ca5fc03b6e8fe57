import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, type BuildOptions } from '../support/bundlers.ts';
import { failureOf } from '../support/output.ts';
import { createProject, type Files, readFiles, writeFiles } from '../support/project.ts';

const SASS = createRequire(import.meta.url).resolve('sass-embedded');

const FILES = {
	'src/index.js': `import './main.scss'; import classes from './card.module.css'; report(classes.card);`,
	'src/main.scss': `@use 'parts/part'; @use 'tools'; @use 'kit/sizes';
		.main { top: sizes.$top; left: tools.$left; user-select: none }`,
	'src/card.module.css': '.card { float: left }',
	'src/parts/_part.scss': '.part { background: url(./dot.png) }',
	'src/parts/dot.png': 'dot',
	'src/tools/_index.scss': '$left: 1px;',
	'node_modules/kit/_sizes.scss': '$top: 1px;',
	// The real Sass, which counts how often it is started.
	'node_modules/sass-embedded/package.json': { name: 'sass-embedded', version: '1.90.0' },
	'node_modules/sass-embedded/index.js': `const sass = require(${JSON.stringify(SASS)});
		exports.initAsyncCompiler = () => (globalThis.sassStarts++, sass.initAsyncCompiler());`,
};

describe.each(['vite', 'rolldown'] as const)('%s', (bundler) => {
	function project(files: Files = FILES) {
		const root = createProject(files);
		const cache = path.join(root, 'node_modules/.cache/unplugin-wordpress');
		async function run(options?: BuildOptions) {
			// A file that is younger than this may have changed while Sass read it, and its result is not kept.
			await setTimeout(40);
			globalThis.sassStarts = 0;
			rmSync(path.join(root, 'build'), { recursive: true, force: true });
			await build(bundler, root, options);
			return { files: readFiles(path.join(root, 'build')), starts: globalThis.sassStarts };
		}
		/** Returns the stylesheet of a warm build, which has to be the same as a cold one. */
		async function compare(options?: BuildOptions): Promise<string> {
			const warm = await run(options);
			rmSync(cache, { recursive: true });
			expect(warm.files).toEqual((await run(options)).files);
			return warm.files['index.css'];
		}
		return { root, cache, run, compare };
	}

	test('a warm build does not start Sass, and is the same as a cold one', async () => {
		const { run } = project();
		for (const sourcemap of [false, true]) {
			const cold = await run({ sourcemap });
			expect(await run({ sourcemap })).toEqual({ files: cold.files, starts: 0 });
		}
	});

	test('it follows edits, deletions and files that shadow an import', async () => {
		const { root, run, compare } = project();
		await run();
		const steps: [Files, string][] = [
			[{ 'node_modules/kit/_sizes.scss': '$top: 2px;' }, 'top:2px'],
			[{ 'src/node_modules/kit/_sizes.scss': '$top: 3px;' }, 'top:3px'],
			[{ 'src/kit/sizes/index.scss': '$top: 4px;' }, 'top:4px'],
			[{ 'src/_tools.sass': '$left: 5px' }, 'left:5px'],
			[{ 'src/parts/dot.png': 'another' }, 'images/dot'],
		];
		for (const [files, css] of steps) {
			writeFiles(root, files);
			expect(await compare()).toContain(css);
		}
		rmSync(path.join(root, 'src/_tools.sass'));
		expect(await compare()).toContain('left:1px');
		rmSync(path.join(root, 'src/tools'), { recursive: true });
		expect(await failureOf(run())).toContain("Can't find stylesheet");
	});

	test('it follows the options and the version of Sass, and survives a damaged cache file', async () => {
		const { root, cache, run, compare } = project();
		const { files } = await run();
		expect(await compare({ development: true })).toContain('top: 1px');
		await compare({ options: { rtl: false } });
		await run();

		writeFiles(root, { 'node_modules/sass-embedded/package.json': { name: 'sass-embedded', version: '1.90.1' } });
		expect(await run()).toEqual({ files, starts: 1 });
		for (const damage of [(text) => text.replaceAll('1px', '9px'), (text) => text.slice(0, 200)]) {
			for (const file of readdirSync(cache).map((name) => path.join(cache, name))) {
				writeFileSync(file, damage(readFileSync(file, 'utf8')));
			}
			expect(await run()).toEqual({ files, starts: 1 });
		}
	});

	test("a warm build prints Sass's warnings again", async () => {
		const { run } = project({ ...FILES, 'src/main.scss': '@warn "Look out";' });
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		onTestFinished(() => warn.mockRestore());
		await run();
		expect((await run()).starts).toBe(0);
		expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('Look out'), expect.stringContaining('Look out')]);
	});

	test.runIf(bundler === 'vite')("it follows Vite's aliases, targets and Sass options", async () => {
		const { root, run, compare } = project({
			...FILES,
			'src/main.scss': `@use '@skin/color'; @use 'far'; .main { color: color.$text; top: far.$top; left: $left; user-select: none }`,
			'a/_color.scss': '$text: red;',
			'b/_color.scss': '$text: blue;',
			'second/_far.scss': '$top: 1px;',
		});
		const settings = (skin: string, scss: object = {}, cssTarget = 'safari16') => ({
			configure(config) {
				const loadPaths = ['first', 'second'].map((folder) => path.join(root, folder));
				config.resolve = { alias: { '@skin': path.join(root, skin) } };
				config.css = { preprocessorOptions: { scss: { loadPaths, additionalData: '$left: 1px;', ...scss } } };
				config.build.cssTarget = cssTarget;
			},
		});
		await run(settings('a'));
		expect((await run(settings('a'))).starts).toBe(0);
		expect(await compare(settings('b'))).toContain('color:blue');
		writeFiles(root, { 'first/_far.scss': '$top: 2px;' });
		expect(await compare(settings('b'))).toMatch(/top:2px.*-webkit-user-select/);
		expect(await compare(settings('b'))).not.toContain('-moz-');
		expect(await compare(settings('b', {}, 'firefox60'))).toContain('-moz-user-select');
		expect(await compare(settings('b', { additionalData: () => '.added { top: 0 }' }))).toContain('.added');

		const functions = { 'unused()': () => null };
		await run(settings('b', { functions }));
		expect((await run(settings('b', { functions }))).starts).toBe(1);
	});
});
