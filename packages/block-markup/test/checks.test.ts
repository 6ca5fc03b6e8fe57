import path from 'node:path';
import { createProject, type Files } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, it } from 'vitest';
import { checkMarkup, markupFolders } from '../src/index.ts';
import { part, pattern, patternFile, project, summarise, THEME, wp } from './support.ts';

const BLOCKS = [
	{ name: 'acme/list', providesContext: { 'acme/size': 'size' } },
	{ name: 'acme/item', parent: ['acme/list'] },
	{ name: 'acme/deep', ancestor: ['acme/list'] },
	{ name: 'acme/label', usesContext: ['acme/size', 'postId', 'queryId'] },
	{ name: 'acme/once', supports: { multiple: false } },
];

const check = (files: Files, wordpress?: string) => checkMarkup(project({ ...THEME, ...files }, BLOCKS, wordpress));
const reported = (files: Files, wordpress?: string) => summarise(check(files, wordpress));
const inTemplate = (markup: string) => reported({ 'templates/a.html': markup });

it('lists the folders that exist, and finds nothing without them', () => {
	const root = createProject({ 'templates/a.html': '', 'patterns/a.php': '' });
	expect(markupFolders(root)).toEqual([path.join(root, 'templates'), path.join(root, 'patterns')]);
	expect(reported({})).toEqual([]);
	expect(reported({ 'block-templates/a.html': part('b') + part('c'), 'block-template-parts/b.html': '' })).toEqual([
		'missing-part a.html:1',
	]);
});

describe('references', () => {
	it('suggests the part, overlay or pattern that was meant', () => {
		const diagnostics = check({
			'templates/a.html': part('haeder') + pattern('acme/heor') + wp('navigation {"overlay":"acme//heder"}'),
			'parts/header.html': '',
			'patterns/hero.php': patternFile('acme/hero', ''),
		});
		expect(diagnostics).toMatchObject([
			{ code: 'markup/missing-part', severity: 'warning', hint: 'Did you mean "header"?' },
			{ code: 'markup/missing-pattern', hint: 'Did you mean "acme/hero"?' },
			{ code: 'markup/missing-overlay', hint: 'Did you mean "header"?' },
		]);
	});

	it('needs 7.0 for an overlay', () => {
		const files = { 'templates/a.html': wp('navigation {"overlay":"menu"}'), 'parts/menu.html': '' };
		expect(reported(files, '6.9')).toEqual(['missing-overlay a.html:1']);
		expect(reported(files, '7.0')).toEqual([]);
	});

	it("finds a part asked of another theme, but not a plugin's", () => {
		const from = (slug: string, theme: string) => wp(`template-part {"slug":"${slug}","theme":"${theme}"}`);
		const markup = [from('b', 'acme'), from('b', 'old'), from('cart', 'shop/shop')].join('\n');
		expect(reported({ 'templates/a.html': markup, 'parts/b.html': '' })).toEqual(['foreign-part a.html:2']);
	});

	it('leaves alone patterns that others or PHP may register', () => {
		expect(inTemplate(pattern('core/query-grid-posts') + pattern('shop/cart'))).toEqual([]);
		const files = { 'templates/a.html': `${pattern('acme/a')}\n${pattern('acme/b')}` };
		expect(reported({ ...files, 'inc/a.php': "<?php register_block_pattern( 'acme/a', [] );" })).toEqual([
			'missing-pattern a.html:2',
		]);
		expect(reported({ ...files, 'inc/a.php': "<?php register_block_pattern( 'acme/' . $a, [] );" })).toEqual([]);
	});

	it('finds pattern files that WordPress passes over', () => {
		const files = {
			'patterns/a.php': patternFile('acme/a', ''),
			'patterns/copy.php': patternFile('acme/a', ''),
			'patterns/index.php': '<?php // Silence.',
			'patterns/no-slug.php': wp('spacer'),
			'patterns/no-title.php': '<?php /* Slug: acme/b */ ?>',
			'patterns/sub/nested.php': patternFile('acme/c', ''),
		};
		const always = ['copy', 'no-slug', 'no-title'].map((name) => `unregistered-pattern ${name}.php:1`);
		expect(reported(files, '6.8')).toEqual(always);
		expect(reported(files, '6.7')).toEqual([...always, 'unregistered-pattern nested.php:1']);
	});

	it('finds a circle, and still ends', () => {
		const files = {
			'parts/a.html': pattern('acme/b'),
			'patterns/b.php': patternFile('acme/b', part('a') + wp('acme/deep')),
		};
		expect(reported(files)).toEqual(['circular-reference a.html:1', 'circular-reference b.php:2']);
	});

	it('checks a child theme only as far as its parent is known', () => {
		const child = project({
			'style.css': '/*\nTheme Name: Child\nTemplate: base\n*/',
			'templates/a.html': [part('header'), part('gone'), pattern('base/hero'), pattern('base/gone')].join('\n'),
			'patterns/own.php': patternFile('base/replaced', ''),
		});
		const parent = createProject({
			'parts/header.html': '<!-- /wp:x -->',
			'patterns/a.php': patternFile('base/hero', ''),
		});
		expect(checkMarkup(child)).toEqual([]);
		expect(summarise(checkMarkup({ ...child, parent }))).toEqual(['missing-part a.html:2', 'missing-pattern a.html:4']);
	});

	it("lets a plugin use the active theme's parts, and keep other files beside its templates", () => {
		const files = {
			'shop.php': '<?php\n// Plugin Name: Shop',
			'templates/index.html': `${part('header')}\n${wp('column')}`,
			'templates/email.html': Buffer.from('café au lait', 'latin1'),
			'patterns/a.php': wp('spacer'),
		};
		expect(summarise(checkMarkup(project(files)))).toEqual(['outside-parent index.html:2']);
	});
});

it('finds misspelt and too new blocks, but not those of other plugins', () => {
	const markup = ['paragrph', 'acme/lsit', 'once', 'math', 'shop/cart', 'acme/from-php'].map((name) => wp(name));
	expect(check({ 'templates/a.html': markup.join('') }, '6.8').map(({ code, hint }) => [code, hint])).toEqual([
		['markup/unknown-block', 'Did you mean "core/paragraph"?'],
		['markup/unknown-block', 'Did you mean "acme/list"?'],
		['markup/unknown-block', 'Did you mean "acme/once"?'],
		['markup/unknown-block', 'Require WordPress 6.9, which adds it.'],
	]);
});

describe('placement', () => {
	it.each([
		[wp('acme/item'), 'outside-parent a.html:1'],
		[wp('acme/list', wp('group', wp('acme/item'))), 'outside-parent a.html:3'],
		[wp('group', wp('nextpage')), 'outside-parent a.html:2'],
		[wp('group', wp('comment-template')), 'outside-parent a.html:2'],
		[wp('group', wp('post-template')), 'outside-ancestor a.html:2'],
		[wp('group', wp('acme/label')), 'missing-context a.html:2'],
		[`${wp('acme/once')}\n${wp('group', wp('acme/once'))}`, 'repeated-block a.html:3'],
	])('finds the fault in %j', (markup, diagnostic) => {
		expect(inTemplate(markup)).toEqual([diagnostic]);
	});

	it.each([
		wp('acme/list', wp('acme/item'), wp('group', wp('group', wp('acme/deep'), wp('acme/label')))),
		wp('navigation', wp('navigation-submenu', wp('navigation-link'), wp('navigation-submenu'))),
		wp('comments', wp('group', wp('comment-template'))),
		wp('shop/grid', wp('query-pagination'), wp('acme/item'), wp('acme/label')),
		wp('nextpage') + wp('image') + wp('post-title'),
	])('accepts %j', (markup) => {
		expect(inTemplate(markup)).toEqual([]);
	});

	it('follows parts and patterns outwards, and names the use that fails', () => {
		const files = {
			'templates/good.html': wp('acme/list', part('a')),
			'parts/a.html': pattern('acme/b'),
			'patterns/b.php': patternFile('acme/b', wp('acme/item') + wp('acme/deep') + wp('acme/label')),
			'patterns/unused.php': patternFile('acme/unused', wp('acme/item')),
		};
		expect(check(files)).toEqual([]);
		const diagnostics = check({ ...files, 'templates/bad.html': wp('group', part('a')) });
		expect(summarise(diagnostics)).toEqual([
			'outside-parent b.php:2',
			'outside-ancestor b.php:2',
			'missing-context b.php:2',
		]);
		expect(diagnostics[0]?.message).toContain('when used at templates/bad.html:2');
	});

	it('counts single-instance blocks through parts and patterns', () => {
		const files = {
			'templates/once.html': part('a'),
			'templates/twice.html': `${part('a')}\n${pattern('acme/b')}`,
			'parts/a.html': pattern('acme/b'),
			'patterns/b.php': patternFile('acme/b', wp('acme/once')),
		};
		expect(reported(files)).toEqual(['repeated-block twice.html:2']);
	});
});

it('finds the headers of a pattern that WordPress passes over', () => {
	const wrong = ['Category: a', 'viewportWidth: 900', 'Block Types: query', 'Block Types: core/qeury', 'Inserter: 0'];
	const right = [
		'Categories: a',
		'Block Types: core/template-part/header, shop/cart',
		'Inserter: no',
		'Template Name: a',
	];
	const pattern = `<?php /*\n * Title: A\n * Slug: acme/a\n * HEADER\n */ ?>\nCategory: text`;
	const files = [...wrong, ...right].map((header, n) => [
		`patterns/${n}.php`,
		pattern.replace('HEADER', header).replace('acme/a', `acme/a${n}`),
	]);
	expect(summarise(checkMarkup(project({ ...THEME, ...Object.fromEntries(files) })))).toEqual(
		wrong.map((_, n) => `pattern-header ${n}.php:4`),
	);
});
