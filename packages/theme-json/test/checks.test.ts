import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { THEME_CODES } from '../src/index.ts';
import { checkTheme, check, palette, themeFolder } from './support.ts';

const red = { color: { text: 'red' } };
const settings = (own: object) => ({ settings: own });
const styles = (own: object) => ({ styles: own });
const block = (name: string, own: object) => styles({ blocks: { [name]: own } });
const css = (text: unknown) => block('core/group', { css: text });
const gap = (name: string, blockGap: unknown) => ({
	...block(name, { spacing: { blockGap } }),
	...settings({ appearanceTools: true }),
});
const image = (url: string) => ({ background: { backgroundImage: { url } } });
const face = (own: object) =>
	settings({ typography: { fontFamilies: [{ slug: 'a', fontFamily: '"A B", serif', fontFace: [own] }] } });
const color = (text: unknown) => ({
	...styles({ color: { text } }),
	...settings({ ...palette({ brand: 'blue', '2xl': 'red' }), custom: { cardInk: 'red' } }),
});
const ref = (to: string) =>
	styles({
		...red,
		typography: { lineHeight: 1.5 },
		outline: { color: { ref: 'styles.color.text' } },
		shadow: { ref: to },
	});
const header = (fields: string) => ({ 'style.css': `/*\nTheme Name: Demo\n${fields}\n*/` });

const FILTER = {
	'functions.php': `<?php add_filter( 'wp_theme_json_data_theme', fn( $data ) => $data->update_with( wp_json_file_decode( __DIR__ . '/design/tokens.json' ) ) );`,
	'design/tokens.json': settings({ ...palette({ sale: 'red' }), custom: { darkInk: 'red' } }),
};

const FAULTS: [code: string, says: string, theme: object, options?: object, files?: object][] = [
	['experimental-format', 'before WordPress 5.8', { version: undefined, global: { styles: red } }],
	['experimental-format', '"styles.blocks"', { version: undefined, styles: { root: red, 'core/group': red } }],
	['missing-version', 'Add "version": 3', { version: undefined, ...styles(red) }],
	['ignored-file', 'no "version"', {}, {}, { 'styles/a.json': styles(red) }],
	['unknown-version', '1 to 3', { version: 4 }],
	['not-found', 'parent theme', {}, { parent: 'no-such-folder' }],
	[
		'missing-parent',
		'../mother, or name its folder in the option "parent" or with --parent',
		color('var:preset|color|inherited'),
		{},
		header('Template: mother'),
	],
	['unknown-key', 'Did you mean "settings"?', { setings: {} }],
	['unknown-key', 'Did you mean "textInput"?', styles({ elements: { input: red } })],
	['invalid-value', 'a ")" too many', color('var:preset|color|brand)')],
	['invalid-value', 'a "(" that is never closed', settings({ custom: { gap: 'clamp(1rem, 2vw, 3rem' } })],
	['invalid-value', 'a quote that is never closed', styles({ typography: { fontFamily: '"Inter, serif' } })],
	['invalid-value', 'no hex colour', settings(palette({ ink: '#0000000' }))],
	['invalid-value', 'Write var(--wp--preset--color--brand)', color('--wp--preset--color--brand')],
	['invalid-value', 'Write "var:preset|color|brand"', color('var(preset|color|brand)')],
	['dead-variable', 'Define it', { ...color('var:preset|color|gray-05'), ...settings(palette({ 'gray-80': 'red' })) }],
	[
		'dead-variable',
		'|gray-5"',
		{ ...color('var:preset|color|gray-05'), ...settings(palette({ 'gray-50': 'red', 'gray-5': 'red' })) },
	],
	['dead-variable', '--color--sael', color('var:preset|color|sael'), {}, FILTER],
	['unknown-key', 'Move it into "styles"', { elements: {} }],
	['unknown-key', 'Did you mean "fontSize"?', block('other/plugin', { typography: { fontsize: '1px' } })],
	['unknown-key', 'called "lineHeight"', settings({ typography: { customLineHeight: true } })],
	['unknown-key', '":hover" in styles.elements.h2', styles({ elements: { h2: { ':hover': red } } })],
	['unknown-key', 'Did you mean "bottom"?', styles({ spacing: { padding: { botom: '1px' } } })],
	['unknown-key', 'Did you mean "fontWeight"?', face({ src: 'a.woff', fontWieght: '400' })],
	[
		'unknown-key',
		'no settings',
		{},
		{},
		{ 'styles/a.json': { version: 3, blockTypes: ['core/group'], ...settings(palette({ a: 'red' })) } },
	],
	['newer-key', 'needs WordPress 7.0 here, so 6.8', styles({ dimensions: { width: '1px' } }), { wordpress: '6.8' }],
	[
		'newer-key',
		'needs WordPress 7.1 here, so 6.7',
		block('core/group', { '@mobile': red }),
		{},
		header('Requires at least: 6.7'),
	],
	['newer-key', 'needs WordPress 6.9', block('core/accordion', red), { wordpress: '6.8' }],
	['unknown-block', 'Did you mean "core/paragraph"?', block('core/paragrah', red)],
	['unknown-block', 'Did you mean "core/group"?', settings({ blocks: { group: {} } })],
	[
		'unknown-block',
		'Did you mean "core/cover"?',
		{},
		{},
		{ 'styles/a.json': { version: 3, blockTypes: ['core/covr'] } },
	],
	['unknown-block-style', 'Did you mean "outline"?', block('core/button', { variations: { outlined: red } })],
	['unknown-block-style', '"slug": "nowhere"', styles({ variations: { nowhere: red } })],
	['invalid-value', '"color" must be an object', styles({ color: 'red' })],
	['invalid-value', 'must be a list', { templateParts: 'header' }],
	[
		'invalid-value',
		'the word "Array"',
		{ ...styles({ spacing: { blockGap: { top: '1px', left: '2px' } } }), ...settings({ appearanceTools: true }) },
	],
	['invalid-value', 'prints an empty variable for null', settings({ custom: { a: null } }), { wordpress: '7.0' }],
	['invalid-value', 'prints no variable for true', settings({ custom: { a: true } })],
	['invalid-value', 'color, width, style', styles({ border: { top: '1px solid' } })],
	['invalid-value', 'Write a string', styles({ typography: { fontFamily: ['A', 'serif'] } })],
	['invalid-value', 'prints "initial"', settings({ layout: { contentSize: 'env(width)' } })],
	['invalid-value', 'this tablet width', settings({ viewport: { mobile: '50rem', tablet: '600px' } })],
	[
		'invalid-value',
		'"+" or "*"',
		settings({ spacing: { defaultSpacingSizes: false, spacingScale: { operator: '/' } } }),
	],
	[
		'invalid-value',
		'split a shorthand',
		{ ...settings({ useRootPaddingAwareAlignments: true }), ...styles({ spacing: { padding: '1rem' } }) },
	],
	['invalid-value', '"css" must be a string', css(['a'])],
	['unprinted-style', '"core/paragraph" has no layout', gap('core/paragraph', '1px')],
	['unprinted-style', 'both "top" and "left"', gap('core/columns', { left: '1px' })],
	['unprinted-style', 'CSS filter', gap('core/columns', 'env(gap)')],
	['unprinted-style', 'switched off', block('core/columns', { spacing: { blockGap: '1px' } })],
	['unprinted-style', 'duotone', block('core/group', { filter: { duotone: 'var:preset|duotone|midnight' } })],
	['unprinted-style', '"&:hover { … }"', styles({ elements: { link: { ':hover': { css: 'top: 0' } } } })],
	[
		'unknown-key',
		'Give "tablet" a width',
		{ ...settings({ viewport: { mobile: '30em' } }), ...block('core/group', { '@tablet': red }) },
	],
	['unknown-key', 'Move it into "settings" or "styles"', { blocks: { 'core/group': red } }],
	['unprinted-style', 'viewport styles', styles({ elements: { h1: { '@mobile': red } } })],
	['dead-variable', 'Did you mean "var:preset|color|brand"?', color('var:preset|color|brnad')],
	['dead-variable', 'Did you mean "var:preset|color|2-xl"?', color('var:preset|color|2xl')],
	['dead-variable', 'renames it to --wp--custom--card-ink', color('var(--wp--custom--cardInk, red)')],
	['dead-variable', 'Did you mean "var:preset|color|brand"?', color('var:presets|color|brand')],
	['dead-variable', 'Write var(--wp--preset--color--brand).', color('color-mix(in srgb, var:preset|color|brand, red)')],
	['dead-variable', '--wp--preset--spacing--90', css('top: var(--wp--preset--spacing--90)')],
	['dead-ref', 'Did you mean "styles.color.text"?', ref('styles.colour.text')],
	['dead-ref', 'Point at "styles.color.text"', ref('styles.outline.color')],
	['dead-ref', 'is 1.5', ref('styles.typography.lineHeight')],
	['overridden-preset', 'settings.color.defaultPalette', settings(palette({ black: '#111' }))],
	['overridden-preset', 'defaultFontSizes', settings({ typography: { fontSizes: [{ slug: 'large', size: '2rem' }] } })],
	['overridden-preset', 'this scale', settings({ spacing: { spacingScale: { increment: 2 } } })],
	['repeated-slug', 'both become "accent-1"', settings(palette({ accent1: 'red', 'accent-1': 'blue' }))],
	['invalid-preset', 'no slug', settings({ color: { palette: [{ color: 'red' }] } })],
	['invalid-preset', 'Did you mean "color"?', settings({ color: { palette: [{ slug: 'a', colour: 'red' }] } })],
	['invalid-preset', 'must be a list', settings({ color: { palette: { brand: 'red' } } })],
	[
		'invalid-preset',
		'hex, rgb() or hsl()',
		settings({ color: { duotone: [{ slug: 'a', colors: ['#000', 'white'] }] } }),
	],
	[
		'invalid-preset',
		'not made fluid',
		settings({ typography: { fontSizes: [{ slug: 'a', size: '2rem', fluid: { max: '5vw' } }] } }),
	],
	[
		'invalid-preset',
		'Use the slug "duo-1"',
		settings({ color: { duotone: [{ slug: 'duo1', colors: ['#000', '#fff'] }] } }),
	],
	['invalid-font-face', 'no @font-face', face({ fontFamily: 'A B' })],
	['invalid-font-face', 'no query', face({ src: ['a.woff2?v=2'] })],
	['invalid-font-face', 'names this face "A B"', face({ fontFamily: 'C', src: 'a.woff2' })],
	['mangled-css', 'one level', css('& > p { top: 0; &::after { top: 0 } }')],
	['mangled-css', 'at-rules', css('@media print { top: 0 }')],
	['mangled-css', 'one rule for each "&"', css('&:hover, &:focus { top: 0 }')],
	['mangled-css', 'the whole page', css('&:hover, p { top: 0 }')],
	['mangled-css', 'before the "&"', css('.dark & { top: 0 }')],
	['mangled-css', 'does not start with "&"', css('p { top: 0 }')],
	['mangled-css', 'does not start with "&"', css('& p { top: 0 } .a { top: 0 }')],
	['mangled-css', 'before the first nested rule', css('& p { top: 0 } left: 0')],
	['mangled-css', 'in a string', css('background: url(a?b&c)')],
	['mangled-css', 'never closed', styles({ css: 'a { content: "}"' })],
	[
		'missing-file',
		'Did you mean "text.woff2"?',
		face({ src: 'file:./fonts/test.woff2' }),
		{},
		{ 'fonts/text.woff2': '' },
	],
	['missing-file', '"a.png"', {}, {}, { 'styles/a.json': { version: 3, ...styles(image('file:./a.png')) } }],
	['file-outside-theme', 'outside the theme', styles(image('file:./a/%2e%2e/../b.png')), {}, { '../b.png': '' }],
	['unresolved-file', 'start with "file:./"', face({ src: 'file:fonts/a.woff2' })],
	['unresolved-file', 'in an element', styles({ elements: { button: image('file:./a.png') } })],
	[
		'missing-template',
		'Did you mean "header.html"?',
		{ templateParts: [{ name: 'heder' }] },
		{},
		{ 'parts/header.html': '' },
	],
	['missing-template', 'templates/wide.html', { customTemplates: [{ name: 'wide' }] }],
	[
		'unknown-area',
		'Did you mean "footer"?',
		{ templateParts: [{ name: 'a', area: 'Footer' }] },
		{},
		{ 'parts/a.html': '' },
	],
	[
		'unknown-area',
		'needs WordPress 7.0',
		{ templateParts: [{ name: 'a', area: 'navigation-overlay' }] },
		{ wordpress: '6.9' },
		{ 'parts/a.html': '' },
	],
];

test.each(FAULTS)('theme/%s: %s', (code, says, theme, options, files) => {
	const reported = check(theme, options, files);
	expect(reported).toEqual([expect.stringContaining(says)]);
	expect(reported[0]).toMatch(new RegExp(`^theme/${code}:`));
});

test.each<[string, object, object?, object?]>([
	['an empty custom variable', settings({ custom: { shadow: { inset: '' } } })],
	['keys of other tools, and comments', { $schema: 'a', acf: {}, settings: { '//': 'b', color: { _comment: 'c' } } }],
	["another plugin's block", block('woocommerce/cart', { ...red, variations: { dark: red } })],
	['the names of version 1', { version: 1, ...settings({ typography: { customLineHeight: true } }) }],
	[
		'sizes that version 2 lets a theme replace',
		{ version: 2, ...settings({ typography: { fontSizes: [{ slug: 'large', size: '2rem' }] } }) },
	],
	["a preset that equals core's", settings(palette({ white: '#FFF' }))],
	['a variable with a fallback', color('var(--wp--custom--maybe, red)')],
	[
		'a variable that custom CSS declares',
		styles({ color: { text: 'var(--wp--custom--a)' }, css: ':root { --wp--custom--a: red }' }),
	],
	["a variation's own presets", {}, {}, { 'styles/a.json': { version: 3, ...color('var:preset|color|brand') } }],
	['a preset that a filter reads from a file', color('var:preset|color|sale'), {}, FILTER],
	['a custom value that a filter reads from a file', color('var:custom|dark-ink'), {}, FILTER],
	['brackets and quotes in strings and URLs', settings({ custom: { a: `"it's :)"`, b: "url(a'b.png)" } })],
	['a ref to a string', ref('styles.color.text')],
	['CSS that WordPress gets right', css('top: 0; &:is(a, b) { content: ";" } & p, ul { top: 0 } &::after { top: 0; }')],
	['a first rule without "&"', css('.has-background { top: 0 }')],
	[
		'a block style from PHP',
		block('core/list', { variations: { ticks: red } }),
		{},
		{ 'inc/a.php': `<?php register_block_style( 'core/list', [ 'name' => 'ticks' ] );` },
	],
	[
		'a block style from a file',
		styles({ variations: { panel: red } }),
		{},
		{ 'styles/a.json': { version: 3, title: 'Panel', blockTypes: ['core/group'], ...styles(red) } },
	],
	['a part in the old folder', { templateParts: [{ name: 'a' }] }, {}, { 'block-template-parts/a.html': '' }],
	[
		"a plugin that uses the theme's presets",
		color('var:preset|color|base'),
		{},
		{ 'a.php': '<?php /* Plugin Name: A */' },
	],
])('nothing is reported for %s', (_, theme, options, files) => {
	expect(check(theme, options, files)).toEqual([]);
});

test("a child theme may use its parent's presets, files and parts", () => {
	const parent = createProject({
		'theme.json': { version: 3, ...settings(palette({ base: 'red' })) },
		'a.png': '',
		'parts/a.html': '',
	});
	const child = {
		styles: { ...image('file:./a.png'), color: { text: 'var:preset|color|base' } },
		templateParts: [{ name: 'a' }],
	};
	expect(check(child, { parent }, header('Template: mother'))).toEqual([]);
	expect(check(child)).toHaveLength(3);
});

test('a symlink cannot lead a file out of the theme', () => {
	const root = themeFolder(styles(image('file:./link/a.png')), { '../outside/a.png': '' });
	symlinkSync(path.join(root, '../outside'), path.join(root, 'link'), 'junction');
	expect(checkTheme({ root })).toMatchObject([{ code: 'theme/file-outside-theme' }]);
});

test('a diagnostic points at the place, with a frame', () => {
	const root = createProject({
		'theme.json': '{\n  "version": 3,\n  "styles": { "shadow": "var:preset|shadow|depe" }\n}',
	});
	expect(checkTheme({ root, checks: { 'theme/dead-variable': 'error' } })).toMatchObject([
		{
			severity: 'error',
			file: path.join(root, 'theme.json'),
			line: 3,
			column: 25,
			frame: expect.stringContaining('> 3 |'),
		},
	]);
});

test('the docs list every code with its severity', () => {
	const docs = readFileSync(path.join(import.meta.dirname, '../../../docs/reference/checks.md'), 'utf8');
	const rows = Array.from(docs.matchAll(/^\| `(theme\/.+?)` \| (\w+) \|/gm), ([, code, severity]) => [code, severity]);
	expect(Object.fromEntries(rows)).toEqual(THEME_CODES);
});
