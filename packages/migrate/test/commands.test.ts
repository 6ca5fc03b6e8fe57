import { createProject, type Files, readFiles } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { Advice } from '../src/advice.ts';
import {
	findCallers,
	findCommands,
	isBuild,
	isDevelopment,
	onlyRuns,
	rewriteScripts,
	scriptsOfBuild,
	watches,
} from '../src/commands.ts';
import { migrate } from '../src/index.ts';
import { listNeeds } from '../src/plan/packages.ts';
import { packageCommand, readProject } from '../src/project.ts';

test.each([
	['rimraf build && wp-scripts build --a="b && c"; echo done', 'rimraf build && X; echo done'],
	['cross-env NODE_ENV=development npx wp-scripts build > log 2>&1', 'cross-env NODE_ENV=development npx X > log 2>&1'],
	[`concurrently "wp-scripts start a.js" 'wp-scripts start b.js' tsc`, `concurrently "X" 'X' tsc`],
	['(./node_modules/.bin/wp-scripts build)||exit 1', '(X)||exit 1'],
	['wp-scripts lint-js && echo "wp-scripts build" && echo wp-scripts build', undefined],
])('finds the commands in %s', (script, expected) => {
	const scripts = { build: script };
	const replacements = new Map(
		findCommands(scripts)
			.filter(isBuild)
			.map((command) => [command, 'X']),
	);
	expect(rewriteScripts(scripts, replacements).get('build')).toBe(expected);
});

test('reads how a command runs', () => {
	const commands = findCommands({
		a: 'NODE_ENV=development wp-scripts build --config "my config.js"',
		b: 'wp-scripts start',
		c: 'wp-scripts start --no-watch',
		d: 'cd blocks && wp-scripts build',
		e: 'wp-scripts build --output-path=$OUT',
	}).filter(isBuild);
	expect(commands[0].args).toEqual(['build', '--config', 'my config.js']);
	expect(commands.map((command) => [isDevelopment(command), watches(command), command.isPlain])).toEqual([
		[true, false, true],
		[true, true, true],
		[true, false, true],
		[false, false, false],
		[false, false, false],
	]);
	const scripts = { build: 'run-s clean build:*', clean: '', 'build:js': 'npm run blocks', blocks: '', zip: '' };
	expect([...scriptsOfBuild(scripts)]).toEqual(['prebuild', 'build', 'postbuild', 'clean', 'build:js', 'blocks']);
});

test.each([
	['npm-run-all --parallel start:*', true],
	['concurrently "wp-scripts start a.js" "npm:start:b"', true],
	['concurrently "wp-scripts start a.js" "wp-scripts start b.js" tsc', false],
	['rimraf dist && concurrently "wp-scripts start a.js" "wp-scripts start b.js"', false],
	['A=1 yarn start:b', false],
])('%s does nothing but build: %s', (start, expected) => {
	const scripts = { start, 'start:b': '' };
	expect(onlyRuns(scripts, 'start', findCommands(scripts).filter(isBuild))).toBe(expected);
});

test('finds the scripts that pass arguments to another', () => {
	const scripts = {
		npm: 'A=1 npm run build -- --output-path=free && echo done',
		yarn: 'yarn build --config a.js',
		runner: 'run-s clean "build -- --env a"',
		plain: 'npm run build --silent && yarn build > log && run-s build zip',
		watch: 'npm run build -- --watch',
		other: 'npm run build:css -- --minify && rm -r build dist',
	};
	expect(findCallers(scripts, 'build')).toEqual(['npm', 'yarn', 'runner']);
});

const BUILD = { scripts: { build: 'wp-scripts build' } };

test("the install command is that of the workspace's package manager", () => {
	const root = createProject({
		'pnpm-lock.yaml': '',
		'node_modules/@wordpress/scripts/package.json': {},
		'a/package.json': BUILD,
		'b/package.json': { ...BUILD, packageManager: 'yarn@4.0.0' },
	});
	expect(packageCommand(readProject(`${root}/a`), 'add', ['x@file:/my files/x.tgz'])).toBe(
		'pnpm add --save-dev "x@file:/my files/x.tgz"',
	);
	expect(packageCommand(readProject(`${root}/b`), 'remove', ['x'])).toBe('yarn remove x');
});

test.each([
	['18.0.0', '{}', 'npm uninstall x'],
	['17.0.0', '{}', 'npm uninstall --legacy-peer-deps x'],
	['17.0.0', '{ "packages": { "node_modules/react": { "peer": true } } }', 'npm uninstall --force x'],
])('with React %s beside a package that needs 18, and the lockfile %s: %s', (version, lockfile, command) => {
	const root = createProject({
		'package.json': { ...BUILD, dependencies: { views: '1' } },
		'package-lock.json': lockfile,
		'node_modules/@wordpress/scripts/package.json': {},
		'node_modules/views/package.json': { peerDependencies: { react: '^18.0.0' } },
		'node_modules/react/package.json': { version },
		'node_modules/semver/index.js': `exports.satisfies = (version, range) => range === '^' + version;`,
	});
	expect(packageCommand(readProject(root), 'remove', ['x'])).toBe(command);
});

test('an old wp-scripts is reported as left to do, and a project without one is bad usage', async () => {
	let text = '';
	const run = (root: string) => migrate({ root, dryRun: false, print: (more) => void (text += more) });
	const manifest = { 'package.json': { scripts: { build: 'wp-scripts build' } } };
	const installed = { 'node_modules/@wordpress/scripts/package.json': { version: '19.2.4' } };

	const root = createProject({ ...manifest, ...installed });
	const before = readFiles(root);
	expect(await run(root)).toBe(false);
	expect(text).toMatch(/wp-scripts 19.2.4 is too old[^]*@wordpress\/scripts@22/);
	expect(readFiles(root)).toEqual(before);

	await expect(run(createProject({}))).rejects.toThrow('has no package.json');
	await expect(run(createProject(manifest))).rejects.toThrow('is not installed');
	await expect(run(createProject({ ...installed, 'package.json': {} }))).rejects.toThrow('nothing to move');
});

test('a folder without a wp-scripts build is told what it has instead', async () => {
	const run = (files: Files) => migrate({ root: createProject(files), dryRun: false, print() {} });
	const wpScripts = { scripts: { build: 'wp-scripts build' } };
	await expect(
		run({
			'package.json': { scripts: { build: 'pnpm -r build', lint: 'wp-scripts lint-js' } },
			'plugins/a/package.json': wpScripts,
			'plugins/a/node_modules/b/package.json': wpScripts,
			'docs/package.json': {},
		}),
	).rejects.toThrow(/each package that does:\n  plugins\/a$/);
	for (const program of ['10up-toolkit', 'webpack']) {
		const scripts = { build: `NODE_ENV=production ${program} build` };
		await expect(run({ 'package.json': { scripts } })).rejects.toThrow(new RegExp(`runs ${program}.*Moving by hand`));
	}
});

test.each([
	['1.77.8', 'sass-embedded@1.77'],
	['1.94.2', 'sass@1.94'],
	['1.200.0', 'sass@1.200'],
	['1.49.9', 'sass-embedded@1.70'],
])('a project that had Sass %s through wp-scripts gets %s', (version, install) => {
	const root = createProject({
		'package.json': BUILD,
		'node_modules/@wordpress/scripts/package.json': {},
		'node_modules/sass/package.json': { name: 'sass', version },
	});
	const unused = { requests: {}, provides: {}, aliases: {}, copyPatterns: [], entries: [] };
	const configs = [{ ...unused, inputs: ['src/a.scss'], sassFolder: `${root}/node_modules/sass` }];
	const needs = listNeeds({ project: readProject(root), old: { configs }, advice: new Advice() });
	expect(needs.map((need) => need.install)).toContain(install);
});
