import { parseJson } from '@unplugin-wordpress/core';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, it } from 'vitest';
import { checkBlocks } from '../../src/checks/index.ts';
import { block, check, documentOf, summarise } from './support.ts';

const attribute = (definition: unknown) => ({ attributes: { a: definition } });

describe('a mistake in one block.json', () => {
	it.each<[fields: object, diagnostic: string, hint: string]>([
		[{ name: 'card' }, 'invalid-name name', 'my-plugin/card'],
		[{ name: 'acme/myCard' }, 'invalid-name name', '"acme/my-card"'],
		[{ name: 'acme/3d' }, 'invalid-name name', 'a letter first'],
		[{ name: undefined }, 'invalid-name name', 'my-plugin/card'],
		[{ name: ['acme/card'] }, 'invalid-name name', 'my-plugin/card'],
		[{ name: 'core/paragraph' }, 'core-name name', 'your own namespace'],
		[{ title: '' }, 'missing-title title', 'Add a title'],
		[{ title: 5 }, 'invalid-value title', 'a string'],
		[{ apiVersion: '3' }, 'wrong-type apiVersion', 'Write 3 without quotes'],
		[{ apiVersion: 2 }, 'old-api-version apiVersion', 'to 3'],
		[{ apiVersion: undefined }, 'old-api-version apiVersion', 'to 3'],
		[{ apiVersion: 4 }, 'unknown-value apiVersion', 'to 3'],
		[{ editorScript: { file: 'a.js' } }, 'invalid-value editorScript', 'a string or an array'],
		[{ style: ['a', ['b']] }, 'invalid-value style[1]', 'a string'],
		[{ style: false }, 'wrong-type style', 'remove it'],
		[{ render: ['file:./render.php'] }, 'invalid-value render', 'a string'],
		[{ viewScript: './view.js' }, 'path-as-handle viewScript', '"file:./view.js"'],
		[{ parent: 'core/group' }, 'wrong-type parent', '["core/group"]'],
		[{ ancestor: 'core/group' }, 'invalid-value ancestor', '["core/group"]'],
		[{ textDomain: 'acme' }, 'unknown-key textDomain', '"textdomain"'],
		[{ uses_context: [] }, 'unknown-key uses_context', '"usesContext"'],
		[{ multiple: false }, 'unknown-key multiple', 'into "supports"'],
		[{ supports: { color: { gradient: true } } }, 'unknown-key supports.color.gradient', '"gradients"'],
		[{ supports: { color: { sparkle: true } } }, 'unknown-key supports.color.sparkle', '"link"'],
		[{ supports: { colour: {} } }, 'unknown-key supports.colour', '"color"'],
		[{ supports: { border: {} } }, 'unknown-key supports.border', '"__experimentalBorder"'],
		[{ supports: { fontSize: true } }, 'unknown-key supports.fontSize', '"supports.typography"'],
		[{ supports: { html: 'false' } }, 'wrong-type supports.html', 'Write false without quotes'],
		[{ supports: { align: ['centre'] } }, 'unknown-value supports.align[0]', '"center"'],
		[{ supports: { autoRegister: true } }, 'auto-register-without-render supports.autoRegister', '"render"'],
		[attribute('string'), 'invalid-value attributes.a', 'an object'],
		[attribute({ default: 1 }), 'attribute-type attributes.a', 'Add a "type"'],
		[attribute({ type: ['string', 'bool'] }), 'attribute-type attributes.a.type[1]', '"boolean"'],
		[attribute({ type: 'string', defualt: '' }), 'unknown-key attributes.a.defualt', '"default"'],
		[attribute({ type: 'number', default: '1' }), 'attribute-default attributes.a.default', 'the type'],
		[attribute({ type: 'integer', default: 1.5 }), 'attribute-default attributes.a.default', 'the type'],
		[attribute({ enum: ['left'], default: 'lefy' }), 'attribute-default attributes.a.default', '"left"'],
		[attribute({ type: 'string', enum: ['a', 1] }), 'attribute-enum attributes.a.enum[1]', 'the type'],
		[attribute({ type: 'string', source: 'htlm' }), 'attribute-source attributes.a.source', '"html"'],
		[attribute({ type: 'string', source: 'attribute' }), 'attribute-source attributes.a.source', '"attribute"'],
		[attribute({ type: 'array', source: 'query' }), 'invalid-value attributes.a.source', '"query"'],
		[{ selectors: { root: ['.a'] } }, 'invalid-value selectors.root', 'a string'],
		[{ selectors: { typograpy: '.a' } }, 'unknown-key selectors.typograpy', '"typography"'],
		[{ selectors: { root: '.a,' } }, 'selector selectors.root', 'CSS selector'],
		[{ selectors: { color: { text: ':is(.a' } } }, 'selector selectors.color.text', 'CSS selector'],
		[{ styles: ['plain'] }, 'invalid-value styles[0]', 'an object'],
		[{ styles: [{ name: 'a' }, { name: 'a' }] }, 'style styles[1].name', 'Rename'],
		[{ variations: [{ title: 'A' }] }, 'variation variations[0]', 'a name'],
		[{ variations: 'file:./variations.json' }, 'variation variations', 'a PHP file'],
		[{ variations: [{ name: 'a', scope: ['insertr'] }] }, 'unknown-value variations[0].scope[0]', '"inserter"'],
		[{ variations: [{ name: 'a', attributes: { x: 1 } }] }, 'variation variations[0].attributes.x', 'Declare'],
		[{ variations: [{ name: 'a', isActive: ['x.y'] }] }, 'variation variations[0].isActive[0]', 'Declare'],
	])('%j gives %s', (fields, diagnostic, hint) => {
		const diagnostics = check([block('card', fields)]);
		expect(summarise(diagnostics)).toEqual([diagnostic]);
		expect(diagnostics[0]?.hint).toContain(hint);
	});

	it.each([[[]], [null], ['text'], [3]])('refuses %j in place of an object', (value) => {
		expect(check([value])).toMatchObject([{ code: 'block/not-an-object', severity: 'error', line: 1 }]);
	});

	it('gives every diagnostic in one run, each at its place', () => {
		const faulty = { apiVersion: '3', name: 'card', title: 'Card', supports: { color: { backgrond: true } } };
		expect(check([faulty])).toMatchObject([
			{ code: 'block/invalid-name', severity: 'error', file: '/src/0/block.json', line: 3, column: 10 },
			{ code: 'block/wrong-type', severity: 'warning', line: 2, column: 16 },
			{ code: 'block/unknown-key', severity: 'warning', line: 7, column: 4, frame: expect.stringContaining('^') },
		]);
	});
});

describe('a block.json that works', () => {
	it.each<object>([
		{ acf: { mode: 'preview' }, $schema: 'x', supports: { jsx: true, mode: false, alignText: true } },
		{ editorScript: ['file:./index.js', 'jquery'], viewScriptModule: '@acme/view', render: 'render.php', style: [] },
		{ attributes: [], supports: [], icon: null, constructor: 1 },
		{ supports: { color: true, spacing: { blockGap: { sides: ['vertical'] }, __experimentalDefaultControls: {} } } },
		{ supports: { border: {}, __experimentalBorder: { radius: true } } },
		{ supports: { autoRegister: true }, render: 'file:./render.php' },
		{ selectors: { root: 'a[href="{,"], .b\\,:is(.c, .d)', filter: { duotone: 'img' } } },
		{ variations: [{ name: 'a', attributes: { className: 'a' }, isActive: ['style.color'] }] },
		attribute({ type: ['string', 'boolean'], enum: ['all', false], default: false }),
		attribute({ type: 'rich-text', source: 'rich-text', default: '' }),
		attribute({ type: 'number', default: null }),
	])('gives nothing for %j', (fields) => {
		expect(check([block('card', fields)])).toEqual([]);
	});

	it('gives no error for a name alone', () => {
		expect(check([{ name: 'acme/card' }]).map(({ severity }) => severity)).toEqual(['warning', 'warning']);
	});

	it("accepts a deliberate replacement of core's block", () => {
		expect(check([block('x', { name: 'core/paragraph', textdomain: 'default' })])).toEqual([]);
	});
});

it.each<[fields: object, before: string, since: string]>([
	[{ variations: 'file:./variations.php' }, '6.6', '6.7'],
	[attribute({ type: 'string', role: 'content' }), '6.6', '6.7'],
	[{ supports: { allowedBlocks: true } }, '6.8', '6.9'],
	[{ supports: { autoRegister: true }, render: 'file:./render.php' }, '6.9', '7.0'],
	[{ supports: { dimensions: { minWidth: true } } }, '7.0', '7.1'],
])('%j is too new for %s', (fields, before, since) => {
	expect(check([block('card', fields)], before)).toMatchObject([
		{ code: 'block/newer-than-target', message: expect.stringContaining(`needs WordPress ${since}`) },
	]);
	expect(check([block('card', fields)], since)).toEqual([]);
});

it('lets a block turn off a feature that the target lacks', () => {
	expect(check([block('card', { supports: { visibility: false } })], '6.6')).toEqual([]);
});

it.each([
	[undefined, ['interactivity-not-declared viewScriptModule']],
	[{ clientNavigation: true }, ['interactivity-not-declared viewScriptModule']],
	[{ interactive: true }, []],
	[true, []],
])('checks an Interactivity API module whose support is %j', (interactivity, expected) => {
	const document = documentOf(block('card', { viewScriptModule: 'file:./view.js', supports: { interactivity } }), 'a');
	const interactiveBlocks = new Set([document]);
	expect(summarise(checkBlocks([document], { wordpress: '7.1', interactiveBlocks }))).toEqual(expected);
	expect(checkBlocks([document], { wordpress: '7.1' })).toEqual([]);
});

it.each([
	[{ ancestor: ['core/query'] }, false],
	[{ parent: ['core/post-template', 'acme/tabs'] }, false],
	[{ ancestor: ['core/query', 'core/group'] }, true],
	[{ ancestor: ['acme/card', 'core/query'] }, true],
])('an interactive block around one with %j processes its directives', (fields, isReported) => {
	const document = documentOf(block('card', { viewScriptModule: 'file:./view.js', ...fields }), 'a');
	const tabs = documentOf(block('tabs', { supports: { interactivity: { interactive: true } } }), 'b');
	const diagnostics = checkBlocks([document, tabs], { wordpress: '6.6', interactiveBlocks: new Set([document]) });
	expect(diagnostics.some(({ code }) => code === 'block/interactivity-not-declared')).toBe(isReported);
});

it.each([
	[{ name: 'sidebar', editorScript: 'file:./index.js' }, `registerPlugin('a', {});`, ['invalid-name name']],
	[{ name: 'acme/a', title: 'A' }, `registerBlockType('acme/a', { apiVersion: 3 });`, []],
	[{ name: 'acme/a', title: 'A' }, `registerBlockType('acme/a', {});`, ['old-api-version apiVersion']],
])('asks for an apiVersion only where the editor would miss one (%#)', (metadata, script, expected) => {
	const file = `${createProject({ 'index.js': script })}/block.json`;
	const document = parseJson(file, JSON.stringify(metadata), []);
	expect(summarise(checkBlocks([document], { wordpress: '7.1' }))).toEqual(expected);
});
