import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { cli, created } from '../support/created.ts';
import { block, outputOf, pluginFile } from '../support/output.ts';
import { createProject, readFiles } from '../support/project.ts';

test('a plugin in JavaScript keeps its name as text, and builds with each kind of block', async () => {
	const root = created('plugin', `Zoë's $& Blocks`, '--js');
	for (const kind of ['static', 'interactive']) cli(path.join(root, 'src'), 'create', 'block', kind, '--kind', kind);
	const { warnings } = await build('rolldown', root);

	expect(warnings).toEqual([]);
	expect(outputOf(root, '.').text('zoes-blocks.php')).toContain(` Zoë's $& Blocks\n`);
	expect(outputOf(root).json('interactive/block.json')).toMatchObject({
		name: 'zoes-blocks/interactive',
		textdomain: 'zoes-blocks',
	});
	const sources = readFiles(path.join(root, 'src'));
	expect(Object.keys(sources).filter((file) => /\.tsx?$/.test(file))).toEqual([]);
	expect(Object.values(sources).join()).not.toMatch(/example|Attributes\b(?<!setAttributes)/);
});

test("a block takes the project's namespace, and needs no generated types", () => {
	const root = createProject({ 'demo.php': pluginFile('6.6'), 'src/a/block.json': { ...block('a'), name: 'acme/a' } });
	expect(cli(root, 'create', 'block', 'card')).toMatch(/npm install --save-dev .*@wordpress\/blocks@\d/);
	const files = readFiles(path.join(root, 'src/card'));
	expect(JSON.parse(files['block.json'])).toMatchObject({ name: 'acme/card', textdomain: 'demo' });
	expect(files['edit.tsx']).toContain('type Attributes = { message: string };');
	expect(files['edit.tsx']).not.toContain('types/blocks');
});

test.each([
	['beside the other blocks', 'src/blocks', { 'src/blocks/a/block.json': block('a') }],
	['into the source folder of the config', 'lib', { 'vite.config.js': `wordpress({ blocks: { source: './lib' } })` }],
])('a block goes %s', (_, folder, files) => {
	const root = createProject({ 'demo.php': pluginFile('6.6'), ...files });
	cli(root, 'create', 'block', 'card');
	expect(Object.keys(readFiles(root))).toContain(`${folder}/card/block.json`);
});

test('refuses bad names and taken places, and writes nothing', () => {
	const files = { 'demo.php': pluginFile('6.6'), 'src/card/style.css': 'mine', 'new/src': 'a file' };
	const root = createProject(files);
	for (const [args, message] of [
		[['block', 'Card'], 'WordPress would refuse the block name "demo/Card"'],
		[['block', 'card'], 'exist already: src/card/style.css'],
		[['plugin', 'new'], 'exist already: new/src'],
		[['plugin', '3d'], 'start with a letter'],
		[['theme', 'a?>b'], 'breaks its header'],
		[['theme', '.'], 'holds a plugin already'],
	] as const)
		expect(() => cli(root, 'create', ...args)).toThrow(message);
	expect(readFiles(root)).toEqual(files);
});
