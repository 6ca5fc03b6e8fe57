import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { sharedBlocks } from '../support/shared-blocks.ts';

const WP = `window.ReactJSXRuntime = {}; window.wp = { blocks: { registerBlockType() {} }, blockEditor: {}, i18n: { __: String } };`;
const options = { sharedChunks: true };

test.each(BUNDLERS)('%s: editor scripts load and run their common code once', async (bundler) => {
	const output = await buildProject(bundler, sharedBlocks(), { options });
	expect(output.warnings).toEqual([]);

	const shared = await output.asset('shared-editor');
	expect(shared.dependencies).toEqual(expect.arrayContaining(['wp-block-editor', 'wp-i18n']));
	expect(output.files().filter((file) => file.endsWith('.js') && output.text(file).includes('Shared text'))).toEqual([
		'shared-editor.js',
	]);
	expect(output.json('i18n-map.json')['src/shared/edit.js']).toEqual(['build/shared-editor.js']);
	for (const name of ['a', 'b']) {
		expect((await output.asset(`${name}/index`)).dependencies).toContain(shared.handle);
		expect(output.json(`${name}/block.json`).editorScript).toEqual(['file:./index.js', 'file:../shared-editor.js']);
		expect(output.text(`${name}/index.css`)).toContain('.demo-shared');
	}
	const runtime = bundler === 'webpack' || bundler === 'rspack' ? [shared.handle] : [];
	expect((await output.asset('c/index')).dependencies).toEqual(expect.arrayContaining([...runtime, 'wp-blocks']));
	expect(output.json('c/block.json').editorScript.includes('file:../shared-editor.js')).toBe(runtime.length > 0);
	expect((await output.asset('a/view')).dependencies).toEqual([]);

	const editor = await runScripts(output.outDir, ['shared-editor.js', 'b/index.js', 'a/index.js'], WP);
	expect([...editor.window.steps]).toEqual(['first of b', 'shared', 'b', 'first of a', 'a']);
	expect(await editor.window.loadDetails()).toBe('Lazy text b,a');
	expect(editor.leaks().sort()).toEqual(['loadDetails', 'steps']);
	expect((await runScripts(output.outDir, ['a/view.js'])).window.viewed).toBe('view a');
});

test.each(['vite', 'rspack'] as const)('%s: a script that also runs on the front end stays whole', async (bundler) => {
	const files = {
		...sharedBlocks(),
		'src/b/block.json': block('b', { editorScript: 'file:./index.js', viewScript: 'file:./index.js' }),
	};
	const output = await buildProject(bundler, files, { options });
	expect((await output.asset('b/index')).dependencies.join()).not.toContain('shared-editor');
	expect(output.text('b/index.js')).toContain('Shared text');
});

test('it is refused where it could not work', async () => {
	const build = (more) => failureOf(buildProject('vite', sharedBlocks(), { options: { ...options, ...more } }));
	expect(await build({ dependencies: false })).toContain('"sharedChunks" needs the asset files');
	expect(await build({ entries: { 'shared-editor': 'src/a/first.js' } })).toContain('build/entry-conflict');
});
