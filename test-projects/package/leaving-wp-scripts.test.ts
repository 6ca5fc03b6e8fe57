import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { CHECKOUT, runIn, userEnvironment } from '../support/installed.ts';
import { createProject, listFiles, writeFiles } from '../support/project.ts';
import { installedWpScripts } from '../support/wp-scripts.ts';

/** The scripts that create-block writes when it is also left to install wp-scripts. */
const SCRIPTS = {
	build: 'wp-scripts build --blocks-manifest',
	format: 'wp-scripts format',
	'lint:css': 'wp-scripts lint-style',
	'lint:js': 'wp-scripts lint-js',
	'packages-update': 'wp-scripts packages-update',
	'plugin-zip': 'wp-scripts plugin-zip',
	start: 'wp-scripts start --blocks-manifest',
};

test("a create-block scaffold follows the guide, loses wp-scripts, and keeps every script's job", async () => {
	const parent = createProject({});
	runIn(parent, ['npx', '--yes', '@wordpress/create-block@4.97.0', 'card', '--no-wp-scripts']);
	const root = path.join(parent, 'card');
	const read = (file: string) => readFileSync(path.join(root, file), 'utf8');
	const shell = (line: string) =>
		runIn(root, ['env', 'npm_config_yes=true', 'npm_config_audit=false', 'sh', '-c', line]);
	const archived = () =>
		shell('unzip -Z1 card.zip')
			.split('\n')
			.filter((name) => /[^/]$/.test(name));
	cpSync(await installedWpScripts(), root, {
		recursive: true,
		verbatimSymlinks: true,
		filter: (_, to) => to !== path.join(root, 'package.json'),
	});
	const manifest = JSON.parse(read('package.json'));
	writeFiles(root, {
		'package.json': { ...manifest, scripts: SCRIPTS, devDependencies: { '@wordpress/scripts': '^35.0.0' } },
	});
	shell('npm run format && npm run build && npm run plugin-zip');
	const before = archived();

	const [step = ''] = /^npx .* migrate$/m.exec(readFileSync(path.join(CHECKOUT, 'docs/migration.md'), 'utf8')) ?? [];
	const report = shell(step.replace(/\S+\.tgz/, inject('tarball')));
	const [install = '', uninstall] = report.match(/(?<=^ +)npm (?:un)?install .*/gm) ?? [];
	expect(uninstall).toBe('npm uninstall @wordpress/scripts');
	shell(`${install} && ${uninstall}`);
	expect(read('package.json')).not.toContain('wp-scripts');
	expect(['@wordpress/scripts', 'webpack'].filter((name) => existsSync(`${root}/node_modules/${name}`))).toEqual([]);

	rmSync(path.join(root, 'build'), { recursive: true });
	shell('npm run build && npm run plugin-zip');
	const isBuilt = (name: string) => name.startsWith('card/build/');
	expect(archived()).toEqual(expect.arrayContaining(before));
	expect(archived().filter((name) => !isBuilt(name) && !before.includes(name))).toEqual([]);

	// The linters pass what is there and what we generate, and still find mistakes.
	writeFiles(root, { 'build.dev/a.js': 'var a', 'build.dev/a.css': 'a{}', 'src/blocks.d.ts': 'type A=1' });
	shell('npm run lint:js && npm run lint:css');
	writeFiles(root, { 'src/a.js': 'export const a = String(1)\n', 'src/a.scss': 'a {\n\tcolor: #ggg;\n}\n' });
	expect(() => shell('npm run lint:js')).toThrow('prettier/prettier');
	expect(() => shell('npm run lint:css')).toThrow('a.scss');
	shell('npm run format');
	expect(read('src/a.js')).toBe('export const a = String( 1 );\n');

	const watcher = spawn('npm', ['start'], { cwd: root, env: userEnvironment(), stdio: 'ignore', detached: true });
	onTestFinished(() => void process.kill(-Number(watcher.pid)));
	await expect.poll(() => listFiles(path.join(root, 'build')), { timeout: 120_000 }).toContain('card/index.js.map');
});
