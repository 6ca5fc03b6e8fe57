import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { CHECKOUT, userEnvironment } from '../support/installed.ts';
import { block } from '../support/output.ts';
import { createProject } from '../support/project.ts';

const BLOCKS = Object.fromEntries(
	Array.from({ length: 12 }, (_, n) => [
		[`src/b${n}/block.json`, block(`b${n}`, { viewScript: 'file:./view.js', apiVersion: n === 0 ? 2 : 3 })],
		[`src/b${n}/view.js`, `console.log('${'x'.repeat(n === 7 ? 5000 : n)}');`],
	]).flat(),
);

/** Builds with the bundler's own command, and gives all that it prints. */
function run(bundler: string, config = {}, flags: string[] = [], files = {}) {
	const plugin = pathToFileURL(createRequire(import.meta.url).resolve(`unplugin-wordpress/${bundler}`)).href;
	const settings = { ...(bundler.endsWith('pack') && { mode: 'production' }), ...config };
	const root = createProject({
		...BLOCKS,
		'src/index.js': `import './index.css';`,
		'src/index.css': 'a{top:0}',
		...files,
		'config.mjs': `const { default: wordpress } = await import(String(${JSON.stringify(plugin)}));
			export default { ...${JSON.stringify(settings)}, plugins: [wordpress()] };`,
	});
	const args = [...(bundler === 'vite' ? ['build'] : []), '-c', 'config.mjs', ...flags];
	const options = { cwd: root, env: { ...userEnvironment(), NO_COLOR: '1' }, encoding: 'utf8' };
	const { status, stdout, stderr } = spawnSync(
		path.join(CHECKOUT, 'test-projects/node_modules/.bin', bundler),
		args,
		options,
	);
	if (status !== 0) throw new Error(stdout + stderr);
	return { root, stdout, all: stdout + stderr };
}

test.each(BUNDLERS)('%s ends with the largest blocks and the totals', (bundler) => {
	const { root, all } = run(bundler);
	const size = (statSync(path.join(root, 'build/b7/view.js')).size / 1000).toFixed(1);
	expect(all).toMatch(new RegExp(String.raw`scripts +styles +front end\n +demo/b7 +${size} kB +- +${size} kB\n`));
	expect(all).toMatch(/^ +4 more /m);
	expect(all.match(/build\/: 12 blocks, 1 entry, [\d.]+ kB of scripts, \d+ B of styles, 1 warning$/gm)).toHaveLength(1);
	expect(all).toContain('block/old-api-version');
	expect(all.includes('b3/view.js')).toBe(bundler === 'rolldown');
});

test("the front end counts WordPress's scripts, and the editor among them is a warning", () => {
	const { all } = run('vite', {}, [], {
		'src/b1/view.js': `import { store } from '@wordpress/core-data'; console.log(store);`,
		'src/b2/block.json': block('b2', { viewScript: ['jquery'], editorScript: 'file:./view.js' }),
		'src/b2/view.js': `import { store } from '@wordpress/editor'; console.log(store);`,
	});
	expect(all).toMatch(/front end\n +demo\/b1 +\d+ B +- +3\.\d\d MB\n +demo\/b2 +\d+ B +- +10\d\.\d kB\n/);
	expect(all.match(/\S+(?=:\d+ warning \[dependencies\/editor-on-front-end)/g)).toEqual(['src/b1/view.js:1']);
});

test('Vite lists every file on request, still warns of large chunks, and can be quiet', () => {
	expect(run('vite', { build: { reportCompressedSize: true } }).all).toMatch(/b3\/view\.js.*gzip/);
	expect(run('vite', {}, ['--logLevel', 'info']).all).toContain('b3/view.js');
	expect(run('vite', { build: { chunkSizeWarningLimit: 1 } }).all).toContain('Some chunks are larger');
	expect(run('vite', { logLevel: 'warn' }).stdout).toBe('');
});

test("webpack keeps to the user's stats, and to whole JSON", () => {
	const { all } = run('webpack', { stats: { assets: true, assetsSpace: 100 } });
	expect([all.includes('view.js'), all.includes('12 blocks')]).toEqual([true, false]);
	const { assets } = JSON.parse(run('webpack', {}, ['--json']).stdout);
	expect(assets.map(({ name }) => name)).toContain('b3/view.js');
});
