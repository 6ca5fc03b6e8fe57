import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { CHECKOUT } from '../support/installed.ts';
import { block, buildProject, failureOf } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';
import { copyExample } from '../support/wordpress/fixtures.ts';

const options = { blocks: { types: 'src/types' } };
const typesOf = (root: string) => readFileSync(path.join(root, 'src/types/blocks.d.ts'), 'utf8');

const BLOCKS = {
	'src/list/block.json': block('list', {
		category: 'text',
		attributes: {
			size: { type: 'string', enum: ['small', 'large'], default: 'small' },
			note: { type: 'string', default: '*/ "quoted"\n' },
			columns: { type: ['integer', 'null'] },
			width: { type: 'number', default: '' },
			content: { type: 'rich-text', source: 'rich-text', selector: 'p' },
			ids: { type: 'array', items: { type: 'number' }, default: [] },
			point: { type: 'object', properties: { x: { type: 'number' } } },
			images: {
				type: 'array',
				source: 'query',
				selector: 'img',
				query: { url: { type: 'string', source: 'attribute', attribute: 'src' } },
			},
			'data-x': { type: 'boolean' },
		},
		supports: { align: ['wide'], color: { gradients: true }, typography: { fontSize: true }, anchor: true },
		providesContext: { 'demo/size': 'size', 'demo/color': 'textColor' },
	}),
	'src/item/block.json': block('item', {
		category: 'text',
		attributes: {},
		supports: { customClassName: false },
		usesContext: ['demo/size', 'demo/color', 'postId', 'shop/cart'],
	}),
};

const USES = `
import { type BlockConfiguration, type BlockEditProps, registerBlockType } from '@wordpress/blocks';
import item from './item/block.json';
import list from './list/block.json';
import type { Blocks } from './types/blocks';

type List = Blocks['demo/list']['attributes'];
type Item = Blocks['demo/item'];

function Edit({ attributes, setAttributes }: BlockEditProps<List>) {
	const size: 'small' | 'large' = attributes.size;
	const url: string | undefined = attributes.images?.[0]?.url;
	const sum: number = attributes.ids.length + attributes.note.length + (attributes.point?.x ?? 0);
	setAttributes({ size, columns: null, width: '', content: url, 'data-x': sum > 0, align: 'wide', gradient: 'a', anchor: 'a' });
	setAttributes({ backgroundColor: 'a', fontSize: 'a', className: 'a', style: { color: { text: 'red' } } });
	// @ts-expect-error
	attributes.sise;
	// @ts-expect-error
	attributes.columns.toFixed();
	// @ts-expect-error
	attributes.images?.[0]?.alt;
	// @ts-expect-error
	setAttributes({ size: 'medium' });
	// @ts-expect-error
	setAttributes({ ids: ['1'] });
	// @ts-expect-error
	setAttributes({ align: 'full' });
	// @ts-expect-error
	setAttributes({ fontFamily: 'a' });
	return null;
}
registerBlockType(list as BlockConfiguration<List>, { edit: Edit, save: ({ attributes }) => attributes.size });

registerBlockType<Item['attributes']>(item, {
	edit({ attributes, context: untyped }) {
		const context = untyped as Item['context'];
		const known: ['small' | 'large' | undefined, string | undefined, number | undefined] = [context['demo/size'], context['demo/color'], context.postId];
		// @ts-expect-error
		context['demo/columns'];
		// @ts-expect-error
		context['shop/cart'].total;
		// @ts-expect-error
		attributes.className;
		return known.join();
	},
});
// @ts-expect-error
type Absent = Blocks['demo/absent'];
`;

test("the types fit WordPress's own, in the example too, and a wrong name or value is an error", async () => {
	const root = copyExample('example-plugin', {
		...BLOCKS,
		'src/uses.tsx': USES,
		'src/others.d.ts':
			"declare module '@wordpress/block-editor'; declare module '@wordpress/i18n'; declare module '*.css'; declare module '*.scss';",
		'tsconfig.json': {
			compilerOptions: {
				strict: true,
				noEmit: true,
				module: 'preserve',
				target: 'esnext',
				jsx: 'react-jsx',
				skipLibCheck: true,
				types: [],
			},
			files: ['src/uses.tsx', 'src/others.d.ts', 'src/counter/index.tsx'],
		},
	});
	await build('vite', root, { options });
	symlinkSync(path.join(CHECKOUT, 'test-projects/node_modules'), path.join(root, 'node_modules'), 'junction');
	// As a source, the generated file is checked too, which `skipLibCheck` would prevent.
	writeFiles(root, { 'src/types/blocks.ts': typesOf(root) });
	const tsc = path.join(CHECKOUT, 'node_modules/typescript/bin/tsc');
	expect(spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});

test.each(['vite', 'webpack'])('%s: the types follow edits, and the watcher stops rebuilding', async (bundler) => {
	const root = createProject({ ...BLOCKS, 'src/index.js': 'log(1);' });
	const results = await watch(bundler, root, { options });
	await settle(results);
	writeFiles(root, { 'src/item/block.json': block('item', { attributes: { added: { type: 'string' } } }) });
	await eventually(() => typesOf(root)).toContain('added?: string;');
	await settle(results);
	expect(new Set(results)).toEqual(new Set(['ok']));
});

test("a blocks.d.ts of the user's is left as it is", async () => {
	const root = createProject({ ...BLOCKS, 'src/types/blocks.d.ts': '// Mine.' });
	expect(await failureOf(build('vite', root, { options }))).toContain('[block/types-not-generated]');
	expect(typesOf(root)).toBe('// Mine.');
	// The project's own file in another folder is no obstacle.
	const other = await buildProject('vite', { ...BLOCKS, 'src/blocks.d.ts': '// Mine.' }, { options });
	expect(typesOf(other.root)).toContain('"demo/list"');
});
