import { readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { DEMANDING_PROJECT } from '../support/demanding-project.ts';
import { documentedRecipe, install, runIn } from '../support/installed.ts';
import { block, outputOf } from '../support/output.ts';
import { listFiles, readFiles, scratchFolder, writeFiles } from '../support/project.ts';
import { Windows } from '../support/windows.ts';

const scratch = scratchFolder();
const linux = path.join(scratch, 'linux');
const PROGRAMS = { vite: 'vite/bin/vite.js', webpack: 'webpack/bin/webpack.js' };
const card = (folder: string, text: string) => ({
	[`src/${folder}/block.json`]: block('card', {
		title: text,
		editorScript: 'file:./index.js',
		render: 'file:./render.php',
	}),
	[`src/${folder}/index.js`]: `report("${text}");`,
	[`src/${folder}/render.php`]: `<?php echo "${text}";`,
});
let windows: Windows;

beforeAll(() => {
	// Sass in JavaScript is one program on both systems.
	const packages = Object.keys(PROGRAMS).flatMap((bundler) => documentedRecipe(bundler).packages);
	const all = [inject('tarball'), ...new Set(packages.map((name) => name.replace('sass-embedded', 'sass')))];
	windows = new Windows(scratch, all);
	install(linux, all);
});

afterAll(() => {
	windows?.stop();
	rmSync(scratch, { recursive: true });
});

/** Writes a project below a folder with packages, and gives the arguments with which Node builds it. */
function projectIn(parent: string, name: string, bundler: string, files) {
	const { configFile, config, command } = documentedRecipe(bundler);
	const root = path.join(parent, name);
	writeFiles(root, { 'package.json': { name: 'demo' }, [configFile]: config, ...files });
	return { root, args: [`../node_modules/${PROGRAMS[bundler]}`, ...command.slice(1)] };
}

test.each(Object.keys(PROGRAMS))('%s writes the same bytes as on Linux', (bundler) => {
	const [there, here] = [windows.folder, linux].map((parent) => projectIn(parent, bundler, bundler, DEMANDING_PROJECT));
	windows.node(there.root, ...there.args);
	runIn(here.root, [process.execPath, ...here.args]);
	const files = readFiles(path.join(there.root, 'build'));
	expect(files).toHaveProperty(['notice/index.js']);
	expect(files).toEqual(readFiles(path.join(here.root, 'build')));
});

test('a block whose folder is renamed by case is built under the new name', () => {
	const { root, args } = projectIn(windows.folder, 'renamed', 'vite', card('Card', 'first'));
	windows.node(root, ...args);
	renameSync(path.join(root, 'src/Card'), path.join(root, 'src/card'));
	windows.node(root, ...args);
	expect(listFiles(path.join(root, 'build')).filter((file) => file.includes('/'))).toEqual([
		'card/block.json',
		'card/index.asset.php',
		'card/index.js',
		'card/render.php',
	]);
});

test('a build replaces files that a server keeps open', () => {
	const { root, args } = projectIn(windows.folder, 'served', 'vite', card('card', 'first'));
	windows.node(root, ...args);
	const held = ['blocks-manifest.php', 'card/index.js', 'card/render.php'];
	writeFiles(root, {
		...card('card', 'second'),
		'server.cjs': `for (const file of ${JSON.stringify(held)}) require('fs').openSync('build/' + file, 'r');
			require('child_process').execFileSync(process.execPath, ${JSON.stringify(args)}, { stdio: 'inherit' });`,
	});
	windows.node(root, 'server.cjs');
	for (const file of held) expect(readFileSync(path.join(root, 'build', file), 'utf8')).toContain('second');
	expect(
		outputOf(root)
			.files()
			.filter((file) => /(?:^|\/)\./.test(file)),
	).toEqual([]);
});
