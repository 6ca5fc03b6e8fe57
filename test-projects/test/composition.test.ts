import path from 'node:path';
import { compileTheme } from 'unplugin-wordpress';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block } from '../support/output.ts';
import { createProject, readFiles } from '../support/project.ts';

const THEME = { version: 3, styles: { blocks: { 'demo/a': { color: { text: '#123456' } } } } };
const FILES = {
	'package.json': { name: 'demo' },
	'theme.json': THEME,
	'blocks/a/block.json': block('a', { editorScript: 'file:./index.js', viewScriptModule: 'file:./view.js' }),
	'blocks/a/index.js': "import './style.css'; report(1);",
	'blocks/a/style.css': '.a { margin-left: 1px }',
	'blocks/a/view.js': "import { __ } from '@wordpress/i18n'; report(__('Door', 'demo'));",
};

async function filesOf(bundler, files, settings) {
	const root = createProject(files);
	await build(bundler, root, settings);
	return readFiles(path.join(root, 'build'));
}

const withoutOutputRecord = (files) => Object.entries(files).filter(([name]) => !name.includes('unplugin-wordpress'));

test.each(BUNDLERS)('%s: the single plugins give what wordpress() gives, in any order', async (bundler) => {
	const options = { blocks: { source: 'blocks' }, register: false, translations: { map: false } };
	const expected = await filesOf(bundler, FILES, { options });
	expect(expected['theme/global-styles.css']).toContain('#123456');
	for (const order of ['toSpliced', 'toReversed']) {
		const plugins = (api) =>
			[api.themeJson(), api.blockJson({ source: 'blocks' }), api.dependencyExtraction()][order]();
		expect(withoutOutputRecord(await filesOf(bundler, FILES, { plugins }))).toEqual(withoutOutputRecord(expected));
	}
});

describe('root', () => {
	test("the theme's is for the theme alone", async () => {
		const files = { 'src/a/block.json': block('a'), 'theme/theme.json': THEME };
		const built = await filesOf('vite', files, { options: { theme: { root: 'theme' } } });
		expect(built).toHaveProperty(['a/block.json']);
		expect(built['theme/global-styles.css']).toContain('#123456');
	});

	test("the theme's is the project's where there is nothing else to build", async () => {
		const root = createProject({ 'theme/src/a/block.json': block('a'), 'theme/theme.json': THEME });
		await build('vite', root, { options: { theme: { root: 'theme' } } });
		expect(readFiles(path.join(root, 'theme/build'))).toHaveProperty(['a/block.json']);
	});
});

test('two source folders share one manifest', async () => {
	const files = { 'src/a/block.json': block('a'), 'more/b/block.json': block('b') };
	const built = await filesOf('vite', files, { plugins: (api) => [api.default(), api.blockJson({ source: 'more' })] });
	expect(Object.keys(JSON.parse(built['blocks-manifest.json']))).toEqual(['a', 'b']);
});

test.each([
	[(api) => [api.default(), api.default()], 'wordpress() twice'],
	[
		(api) => [api.themeJson({ scope: '.a' }), api.default({ theme: { scope: '.b' } })],
		'"theme" in wordpress() and themeJson()',
	],
	[(api) => [api.blockJson({ root: 'a' }), api.dependencyExtraction({ root: 'b' })], 'different values for "root"'],
])('a combination that cannot work is refused by name (%#)', async (plugins, message) => {
	await expect(filesOf('vite', FILES, { plugins })).rejects.toThrow(message);
});

test('the library refuses the checks that the plugins refuse', async () => {
	const root = createProject({ 'theme.json': THEME });
	await expect(compileTheme({ root, checks: { 'theme/unknwon-key': 'off' } })).rejects.toThrow('"theme/unknown-key"');
});

test.each(['vite', 'rollup', 'rolldown'])('%s: a warning has its file, place, frame and code', async (bundler) => {
	const logs = [];
	const listener = { name: 'listener', onLog: (_, log) => void logs.push(log) };
	const files = { 'src/a/block.json': block('a', { apiVersion: 2 }) };
	await filesOf(bundler, files, { configure: (config) => config.plugins.push(listener) });
	expect(logs.find(({ pluginCode }) => pluginCode === 'block/old-api-version')).toMatchObject({
		id: expect.stringMatching(/a.block\.json$/),
		loc: { line: 2 },
		frame: expect.stringContaining('apiVersion'),
	});
});
