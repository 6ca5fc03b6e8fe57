import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { DEMANDING_PROJECT } from '../support/demanding-project.ts';
import { CHECKOUT, documentedRecipe, install, runIn, userEnvironment } from '../support/installed.ts';
import { block, outputOf } from '../support/output.ts';
import { runModule, runScripts } from '../support/page.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { eventually } from '../support/watch.ts';

const tarball = inject('tarball');
const { peerDependencies } = JSON.parse(readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));
const NODE = `node-${process.platform}-${process.arch}`;

/** Gives each of a recipe's packages that is a peer of ours a version from one part of its range. */
function pinned(packages: string[], pick: (ranges: string[]) => string): string[] {
	return packages.map((given) => {
		const name = given.replace(/(?<=.)@.*/, '');
		const range = peerDependencies[name === '@rspack/cli' ? '@rspack/core' : name];
		return range ? `${name}@${pick(range.split(' || '))}` : given;
	});
}

// webpack-cli 7 needs a later webpack than we do, and Sass 2 needs sass-loader 17, which needs Node 22.
const oldest = (packages: string[]) =>
	pinned(packages, ([first]) => first.slice('^'.length)).map((name) => name.replace(/^webpack-cli$/, '$&@6'));
const newest = (packages: string[]) => [
	...pinned(packages, (ranges) => ranges.at(-1)).map((name) => name.replace(/^sass-loader@.*/, 'sass-loader@17')),
	`${NODE}@latest`,
];

async function expectWorkingBuild(root: string, classCount: number) {
	const output = outputOf(root);
	expect(Object.keys(await output.php('blocks-manifest.php'))).toEqual(['counter', 'notice', 'other']);
	expect((await output.asset('notice/view')).dependencies).toEqual(['wp-dom-ready', 'wp-i18n']);
	expect(await output.asset('counter/view')).toMatchObject({ dependencies: ['@wordpress/interactivity'] });
	expect(output.text('notice/style-index-rtl.css')).toMatch(/border-right: ?4px/);
	expect(output.text('theme/global-styles.css')).toContain('--wp--preset--color--ink');

	const globals = 'ReactJSXRuntime = { jsx: (type) => type }; wp = { hooks: {} }';
	const { window, reports } = await runScripts(output.outDir, ['index.js'], globals);
	await window.later;
	expect(reports).toEqual(['first', 'shared', true, classCount, ['lazy', 0, 'b', 'object']]);
	expect(runModule(output.outDir, 'other/module.js')).toEqual([2]);
	const css = output.text('index.css');
	expect(css).toContain('"url(./dot.png)"');
	for (const name of ['dot', 'frame'])
		expect(output.files()).toContain(new RegExp(`images/${name}[\\w.-]*\\.png`).exec(css)?.[0]);
}

async function expectWorkingWatcher(root: string, [program, ...args]: string[]) {
	const output = outputOf(root);
	const textOf = (file: string) => (existsSync(path.join(output.outDir, file)) ? output.text(file) : undefined);
	rmSync(output.outDir, { recursive: true });
	const watcher = spawn(program, [...args, '--watch'], { cwd: root, env: userEnvironment() });
	const ended = once(watcher, 'exit');
	onTestFinished(async () => void (watcher.kill('SIGKILL'), await ended));
	let printed = '';
	for (const stream of [watcher.stdout, watcher.stderr]) stream.on('data', (data) => (printed += data));
	await eventually(() => printed).toMatch(/build\/: 3 blocks/);

	writeFiles(root, { 'src/first.js': `report('edited');` });
	await eventually(() => textOf('index.js')).toContain('edited');
	writeFiles(root, { 'styles/_frame.scss': '.frame { margin-left: 77px }' });
	await eventually(() => textOf('index-rtl.css')).toMatch(/margin-right: ?77px/);
	writeFiles(root, {
		'src/added/index.js': `report('added');`,
		'src/added/block.json': block('added', { editorScript: 'file:./index.js' }),
	});
	await eventually(() => textOf('added/index.js')).toContain('added');
	rmSync(path.join(root, 'src/other'), { recursive: true });
	await eventually(() => output.files().filter((file) => file.startsWith('other/'))).toEqual([]);
	expect(Object.keys(output.json('blocks-manifest.json'))).toEqual(['added', 'counter', 'notice']);
}

/** The native CSS of the oldest webpack would leave out a composed class, so the build refuses it. */
function dropRefusedComposes(root: string, build: string[]) {
	expect(() => runIn(root, build)).toThrow(/ignores `composes`/);
	writeFiles(root, { 'src/card.module.css': '.card { top: 2px }' });
}

describe.each([
	['the oldest peers', oldest],
	['the newest peers on the newest Node', newest],
])('with %s', (_, versionsOf) => {
	test.each(BUNDLERS)('the documented set-up for %s builds and watches a demanding project', async (bundler) => {
		const { packages, command, configFile, config } = documentedRecipe(bundler);
		const root = createProject({ [configFile]: config, ...DEMANDING_PROJECT });
		// Vite 8 builds with Sass 2, but its own peer range ends with Sass 1.
		const flags = bundler === 'vite' && versionsOf === newest ? ['--legacy-peer-deps'] : [];
		install(root, [...flags, tarball, ...versionsOf(packages)]);
		const node = [path.join(root, 'node_modules', NODE, 'bin/node'), process.execPath].find(existsSync);
		const build = [node, `node_modules/.bin/${command[0]}`, ...command.slice(1)];

		const lacksComposes = bundler === 'webpack' && versionsOf === oldest;
		if (lacksComposes) dropRefusedComposes(root, build);

		writeFiles(root, { 'build/register.php': '<?php // By hand.' });
		expect(() => runIn(root, build)).toThrow(/overwrites-file/);
		expect(outputOf(root).files()).toEqual(['register.php']);
		expect(outputOf(root).text('register.php')).toBe('<?php // By hand.');

		rmSync(path.join(root, 'build'), { recursive: true });
		runIn(root, build);
		await expectWorkingBuild(root, lacksComposes ? 1 : 2);
		await expectWorkingWatcher(root, build);
	});
});

test.each([
	['vite', 'vite@7', /with Vite 7\.\d.*needs Vite 8/],
	['vite', 'vite@6', /with this version of Vite.*needs Vite 8/],
	['rollup', 'rollup@4.40', /with Rollup 4\.40.*needs Rollup 4\.52/],
])('%s refuses to build with %s', (bundler, old, message) => {
	const { command } = documentedRecipe(bundler);
	const config = `import wordpress from 'unplugin-wordpress/${bundler}'; export default { plugins: [wordpress()] };`;
	const root = createProject({ [`${bundler}.config.mjs`]: config, 'src/index.js': 'report(1);' });
	install(root, ['--legacy-peer-deps', tarball, old]);
	expect(() => runIn(root, ['npx', ...command])).toThrow(message);
	expect(existsSync(path.join(root, 'build'))).toBe(false);
});

test("under Yarn's Plug'n'Play, packages are found, and the remedy for one that Sass cannot read works", () => {
	const tools = createProject({});
	install(tools, ['@yarnpkg/cli-dist@4']);
	const { configFile, config } = documentedRecipe('vite');
	const devDependencies = {
		'unplugin-wordpress': `file:${tarball}`,
		vite: '8',
		'sass-embedded': '1',
		kit: 'file:./kit',
	};
	const root = createProject({
		'package.json': { private: true, devDependencies },
		'.yarnrc.yml': {
			npmRegistryServer: runIn(tools, ['npm', 'config', 'get', 'registry']).trim(),
			globalFolder: path.join(tools, 'global'),
			enableTelemetry: false,
			enableImmutableInstalls: false,
		},
		[configFile]: config.replace('wordpress()', "wordpress({ copy: [{ from: 'node_modules/kit/logo.svg' }] })"),
		'kit/package.json': { name: 'kit', version: '1.0.0' },
		'kit/index.js': 'export const name = "from the kit";',
		'kit/logo.svg': '<svg/>',
		'kit/_colors.scss': '$ink: #123456;',
		'src/index.js': "import { name } from 'kit'; import './a.scss'; report(name);",
		'src/a.scss': "@use '~kit/colors'; a { color: colors.$ink }",
	});
	const yarn = (...args: string[]) => runIn(root, [path.join(tools, 'node_modules/.bin/yarn'), ...args]);
	yarn('install');
	expect(() => yarn('vite', 'build')).toThrow(/Plug'n'Play[^]*yarn unplug kit/);
	yarn('unplug', 'kit');
	yarn('vite', 'build');
	const output = outputOf(root);
	expect(['index.js', 'index.css', 'logo.svg'].map(output.text)).toEqual([
		expect.stringContaining('from the kit'),
		expect.stringContaining('#123456'),
		'<svg/>',
	]);
});
