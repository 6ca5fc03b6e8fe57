import { expect, test } from 'vitest';
import { block, buildProject, failureOf, pluginFile } from '../support/output.ts';

const THEME = { 'style.css': '/*\nTheme Name: Demo\n*/', 'theme.json': { version: 3 }, 'templates/index.html': '' };
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const APPLE_DOUBLE = Buffer.from('00051607000200004d6163204f5320', 'hex');
const firstLines = (warnings: string[]) => warnings.map((text) => /\S+ warning \[.*?\]/.exec(text)?.[0]);

test('a block.json that only lists scripts gives entries, and an ACF block needs no namespace', async () => {
	const built = await buildProject('vite', {
		'demo.php': pluginFile('6.8'),
		'src/site/block.json': { $schema: 'x', apiVersion: 3, script: 'file:./index.js' },
		'src/site/index.js': 'log(1);',
		'src/quote/block.json': block('', { name: 'Pull_quote', title: 'Quote', acf: { mode: 'preview' } }),
		'src/cite/block.json': block('cite', { parent: ['acf/pull-quote'] }),
	});
	expect(built.warnings).toEqual([]);
	expect(built.json('blocks-manifest.json')).toEqual({
		cite: expect.anything(),
		quote: expect.objectContaining({ name: 'Pull_quote' }),
	});
	expect(built.text('register.php')).toContain('demo-site-index');

	const nameless = {
		'src/a/block.json': { title: 'A', script: 'a' },
		'src/b/block.json': block('', { name: 'b', acf: {} }),
	};
	expect((await failureOf(buildProject('vite', nameless))).match(/block\/invalid-name/g)).toHaveLength(2);
});

test('PHP that a block names is written as plain UTF-8', async () => {
	const php = '<?php\r\necho "Größe";';
	const built = await buildProject('vite', {
		'src/a/block.json': block('a', { render: 'file:./render.php' }),
		'src/a/render.php': utf16(php),
		'src/b/block.json': block('b', { render: 'file:./render.php' }),
		'src/b/render.php': `\ufeff${php}`,
		'src/c/block.json': block('c', { render: 'file:../../inc/render.php' }),
		'inc/render.php': utf16(php),
		'demo.php': utf16(pluginFile('6.8')),
	});
	expect([built.text('a/render.php'), built.text('b/render.php')]).toEqual([php, php]);
	expect(firstLines(built.warnings)).toEqual([
		'demo.php:1:1 warning [file/not-plain-utf8]',
		'inc/render.php:1:1 warning [file/not-plain-utf8]',
	]);
});

test('faulty markup is printed by a build that passes, and macOS files are passed over', async () => {
	const files = {
		...THEME,
		'style.css': '\ufeff/*\r\nTheme Name: Demo\r\n*/',
		'parts/bom.html': '\ufeff<!-- wp:site-title /-->',
		'parts/crlf.html': '<!-- wp:group -->\r\n<div></div>\r\n<!-- /wp:group -->\r\n',
		'parts/slip.html': '<!-- wp:site-title {level":2} /-->',
		'parts/wide.html': utf16('<!-- wp:site-title /-->'),
		...Object.fromEntries(
			['._a.php', 'styles/._a.json', 'parts/._a.html', 'patterns/._a.php', 'src/a/._block.json'].map((name) => [
				name,
				APPLE_DOUBLE,
			]),
		),
	};
	expect(firstLines((await buildProject('vite', files)).warnings)).toEqual([
		'parts/bom.html:1:1 warning [file/not-plain-utf8]',
		'parts/slip.html:1:21 warning [markup/invalid-attributes]',
		'parts/wide.html:1:1 warning [file/not-plain-utf8]',
	]);
	const options = { checks: { 'markup/invalid-attributes': 'error' } };
	expect(await failureOf(buildProject('vite', files, { options }))).toContain('error [markup/invalid-attributes]');
});

test('a manifest with a negative number has a guard for Plugin Check, and still loads without WordPress', async () => {
	const built = (value: unknown) =>
		buildProject('rolldown', {
			'src/a/block.json': block('a', { attributes: { x: { type: 'array', default: [value] } } }),
		});
	const [negative, text] = [await built(-1.5), await built('-1')];
	expect(negative.text('blocks-manifest.php')).toContain("\nif ( ! defined( 'ABSPATH' ) ) {");
	expect(await negative.php('blocks-manifest.php')).toEqual(negative.json('blocks-manifest.json'));
	expect(text.text('blocks-manifest.php')).not.toContain('ABSPATH');
});
