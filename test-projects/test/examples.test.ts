import path from 'node:path';
import { expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { copyProject, EXAMPLES, expectSnapshot } from '../support/examples.ts';
import { outputOf } from '../support/output.ts';

const configOf = async (name) => (await import(path.join(EXAMPLES, name, 'vite.config.mjs'))).default;

const FOR_ALL = ['example-plugin', 'example-theme', 'typescript-blocks', 'interactivity', 'admin-page'];

test.each(FOR_ALL.flatMap((name) => BUNDLERS.map((bundler) => [name, bundler])))('%s on %s', async (name, bundler) => {
	const root = copyProject(name);
	// The options that the example gives to Vite's plugin go to each bundler's.
	const options = (await configOf(name)).plugins[0].api.call.wordpress;
	expect((await build(bundler, root, { options })).warnings).toEqual([]);
	await expectSnapshot(name, root);
});

test.each([
	['tailwind-theme', 'build', /^site\.css$/, /\.bg-brand\{background-color:var\(--(?:wp--preset--)?color-+brand\)/],
	['headless-theme', 'dist', /^assets\/.*\.css$/, /\.wp-content[^{]*\.has-brand-color\{/],
])('%s on vite', async (name, folder, stylesheet, rule) => {
	const root = copyProject(name);
	const { plugins } = await configOf(name);
	expect((await build('vite', root, { plugins: () => plugins })).warnings).toEqual([]);
	await expectSnapshot(name, root, folder);
	const output = outputOf(root, folder);
	expect(output.text(output.files().find((file) => stylesheet.test(file)))).toMatch(rule);
});
