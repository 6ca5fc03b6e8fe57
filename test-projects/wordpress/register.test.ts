import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { compileTheme } from 'unplugin-wordpress';
import { describe, expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { phpString } from '../support/php.ts';
import { createProject, writeFiles } from '../support/project.ts';
import {
	copyExample,
	insertBlock,
	openNewPost,
	pluginMain,
	screenshot,
	scriptTranslations,
	styleOf,
	useBrowser,
	useSite,
} from '../support/wordpress.ts';

const NOTICE =
	'<!-- wp:example/notice --><div class="wp-block-example-notice"><p>Hi</p></div><!-- /wp:example/notice -->';
const COUNTER = '<!-- wp:example/counter /-->';
const TITLES = `
	$types = WP_Block_Type_Registry::get_instance()->get_all_registered();
	return wp_list_pluck( array_filter( $types, fn( $type ) => ! str_starts_with( $type->name, 'core/' ) ), 'title' );`;
const enqueue = (code: string) => `add_action( 'wp_enqueue_scripts', function () { ${code} } );`;
const themeFiles = (name: string, header = '') => ({
	'style.css': `/*\nTheme Name: ${name}\nText Domain: ${name}\n${header}\n*/`,
	'templates/index.html': '<!-- wp:post-content /-->',
});

async function built(files, options = {}, bundler = 'vite') {
	const root = createProject(files);
	await build(bundler, root, { options });
	return root;
}

describe('blocks', () => {
	test('side-by-side blocks come from the manifest wherever WordPress can use one', async () => {
		const root = await built({
			'a.php': pluginMain('a'),
			'src/one/block.json': block('one'),
			'src/two/block.json': block('two'),
		});
		writeFiles(root, { 'build/one/block.json': block('one', { title: 'read from block.json' }) });
		const site = await useSite();
		await site.addPlugin(root, 'a');

		const title = site.version.startsWith('6.6') ? 'read from block.json' : 'one';
		expect(await site.php(TITLES)).toEqual({ 'demo/one': title, 'demo/two': 'two' });
		expect(site.phpNotices()).toEqual([]);
	});

	test.each([true, false])('nested blocks and repeated folder names all register (manifest: %s)', async (manifest) => {
		const folders = ['item', 'list', 'list/item', 'gallery/item', 'deep/er/solo'];
		const nameOf = (folder: string) => folder.replaceAll('/', '-');
		const blocks = folders.map((folder) => [`src/${folder}/block.json`, block(nameOf(folder))]);
		const site = await useSite();
		await site.addPlugin(
			await built({ 'a.php': pluginMain('a'), ...Object.fromEntries(blocks) }, { blocks: { manifest } }),
			'a',
		);

		expect(await site.php(TITLES)).toEqual(
			Object.fromEntries(folders.map(nameOf).map((name) => [`demo/${name}`, name])),
		);
		expect(site.phpNotices()).toEqual([]);
	});

	test('two plugins, one of them linked and required twice, keep their blocks apart', async () => {
		const site = await useSite();
		// With the block at the top of the sources, the collection is the plugin's folder, whose name starts the other's.
		const files = (slug: string) => ({
			'main.php': `${pluginMain(slug)}require __DIR__ . '/build/register.php';`,
			'src/block.json': block(slug, { editorScript: 'file:./index.js' }),
			'src/index.js': `console.log('${slug}');`,
		});
		await site.addPlugin(await built(files('shop')), 'shop');
		await site.addPlugin(await built(files('shop-extra')), 'shop-extra');
		await site.addPlugin(await built(files('linked')), 'linked', { link: true });

		expect(await site.php(TITLES)).toEqual({
			'demo/shop': 'shop',
			'demo/shop-extra': 'shop-extra',
			'demo/linked': 'linked',
		});
		expect(await site.php(`return wp_scripts()->query( 'demo-linked-editor-script' )->src;`)).toBe(
			`${site.url}/wp-content/plugins/linked/build/index.js`,
		);
		expect(site.phpNotices()).toEqual([]);
	});

	test.each([false, true])('a parent theme and its child each serve their own files (linked: %s)', async (link) => {
		const site = await useSite();
		for (const [name, header] of [['parent'], ['child', 'Template: parent']]) {
			const files = {
				...themeFiles(name, header),
				'functions.php': `<?php require __DIR__ . '/build/register.php';`,
				'src/card/block.json': block(name, { style: 'file:./style.css' }),
				'src/card/style.css': '.card { color: red }',
				'src/index.js': 'console.log(1);',
			};
			site.addTheme(await built(files), name, { link });
		}
		await site.activateTheme('child');

		for (const name of ['parent', 'child']) {
			const sources = `return array( wp_styles()->query( 'demo-${name}-style' )->src, wp_scripts()->query( '${name}-index' )->src );`;
			const url = `${site.url}/wp-content/themes/${name}/build`;
			expect(await site.php(sources)).toEqual([`${url}/card/style.css`, `${url}/index.js`]);
		}
		expect(site.phpNotices()).toEqual([]);
	});

	test('a right-to-left site gets the RTL file of a stylesheet that is too large to inline', async () => {
		const root = copyExample('example-plugin');
		await build('vite', root);
		const site = await useSite({ rtl: true });
		await site.addPlugin(root, 'example-plugin');
		site.addMuPlugin('no-inlining', `add_filter( 'styles_inline_size_limit', '__return_zero' );`);
		const { page } = await useBrowser(site, { loggedIn: false });
		await page.goto((await site.createPost(NOTICE)).url);
		expect(await styleOf(page.locator('.wp-block-example-notice'), 'border-width')).toBe('0px 4px 0px 0px');
	});

	test("WordPress's own functions register the output without register.php", async () => {
		const root = copyExample('example-plugin');
		await build('vite', root);
		const own = `add_action( 'init', function () {
			if ( function_exists( 'wp_register_block_types_from_metadata_collection' ) ) {
				wp_register_block_types_from_metadata_collection( __DIR__ . '/build', __DIR__ . '/build/blocks-manifest.php' );
			} else {
				array_map( 'register_block_type', glob( __DIR__ . '/build/*/block.json' ) );
			}
		} );`;
		writeFileSync(path.join(root, 'example-plugin.php'), pluginMain('example-plugin').replace(/require .*/, own));
		const site = await useSite();
		await site.addPlugin(root, 'example-plugin');
		const { page, problems } = await useBrowser(site);

		await openNewPost(page);
		expect(await styleOf(await insertBlock(page, 'example/notice'), 'border-left-width')).toBe('4px');
		await page.goto((await site.createPost(COUNTER)).url);
		await page.getByRole('button', { name: 'Count', exact: true }).click();
		await page.getByRole('button', { name: 'Again' }).waitFor();
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	});
});

test('does nothing when it is asked for directly', async () => {
	const site = await useSite();
	await site.addPlugin(await built({ 'a.php': pluginMain('a'), 'src/one/block.json': block('one') }), 'a');
	const response = await fetch(`${site.url}/wp-content/plugins/a/build/register.php`);
	expect([response.status, await response.text()]).toEqual([200, '']);
});

// The build of WordPress on npm has no comments, so it cannot say when a function was added.
test.runIf(process.env.WORDPRESS_DIR)('calls no function that is newer than the header, or says so', async () => {
	const site = await useSite();
	const lazy = `import { __ } from '@wordpress/i18n'; report(__('A', 'a'));`;
	// Each project adds a section that needs a later version. WordPress's own `@since` tags say which.
	const steps = [
		[
			'5.5',
			{
				'src/one/block.json': block('one', { style: 'file:./style.css' }),
				'src/one/style.css': 'a { left: 0 }',
				'src/index.js': lazy,
			},
			{},
		],
		['5.7', { 'src/index.js': `import('./lazy.js');`, 'src/lazy.js': lazy }, {}],
		['5.9', { 'styles/core/quote.css': 'a { top: 0 }' }, { blockStylesheets: 'styles' }],
		['6.5', {}, { entries: { cart: { source: 'src/lazy.js', module: true } } }],
	];
	const root = createProject({ 'a.php': pluginMain('a').replace('6.6', '5.0') });
	for (const [needed, files, options] of steps) {
		writeFiles(root, files);
		const { warnings } = await build('rolldown', root, { options });
		const newest = await site.php(`
			$tokens = token_get_all( ${phpString(outputOf(root).text('register.php'))} );
			$newest = '0';
			foreach ( $tokens as $index => $token ) {
				if ( T_STRING !== $token[0] || '(' !== $tokens[ $index + 1 ] || ! function_exists( $token[1] ) ) continue;
				// WordPress supplies these where PHP is older than 8.
				$comment = preg_match( '/^str_(starts_with|ends_with|contains)$/', $token[1] ) ? '@since 5.9' : ( new ReflectionFunction( $token[1] ) )->getDocComment();
				if ( preg_match( '/@since (\\d+\\.\\d)/', (string) $comment, $since ) ) $newest = max( $newest, $since[1] );
			}
			return $newest;`);
		expect(newest).toBe(needed);
		expect(warnings.filter((text) => text.includes('register/too-new'))).toEqual([
			expect.stringContaining(`needs WordPress ${needed}`),
		]);
	}
});

describe('entries', () => {
	const FILES = {
		'a.php': pluginMain('a'),
		'src/app.js': `import { addQueryArgs } from '@wordpress/url'; import './app.css'; import './style.css';
			document.body.dataset.app = addQueryArgs('/', { a: 1 });`,
		'src/app.css': 'body { border-left: 3px solid }',
		'src/style.css': 'body { border-top: 5px solid }',
		'src/print.css': 'body { border-bottom: 7px solid }',
		'src/cart.js': `import { __ } from '@wordpress/i18n'; import { store } from '@wordpress/interactivity';
			import { cleanForSlug } from '@wordpress/url';
			document.body.dataset.cart = cleanForSlug(__('My Cart', 'a')) + typeof store;
			window.loadRouter = () => import('@wordpress/interactivity-router');`,
		...scriptTranslations('a', 'build/cart.js', { 'My Cart': ['Mein Korb'] }),
	};
	const entries = { app: 'src/app.js', 'css/print': 'src/print.css', cart: { source: 'src/cart.js', module: true } };

	test.each([false, true])('load by their handles, with all that they need (right to left: %s)', async (rtl) => {
		const site = await useSite({ rtl, locale: 'de_DE' });
		await site.addPlugin(await built(FILES, { entries }), 'a');
		site.addMuPlugin(
			'enqueue',
			enqueue(
				`wp_enqueue_script( 'a-app' ); wp_enqueue_style( 'a-app' ); wp_enqueue_style( 'a-css-print' ); wp_enqueue_script_module( 'a-cart' );`,
			),
		);
		const { page, problems } = await useBrowser(site, { loggedIn: false });
		await page.goto('/');

		const body = page.locator('body');
		expect(await body.evaluate(({ dataset }) => ({ ...dataset }))).toEqual({ app: '/?a=1', cart: 'mein-korbfunction' });
		expect(await styleOf(body, 'border-width')).toBe(rtl ? '5px 3px 7px 0px' : '5px 0px 7px 3px');
		expect(await page.evaluate(async () => Object.keys(await window.loadRouter()))).toContain('actions');
		for (const [selector, attribute] of [
			['#a-app-js', 'src'],
			['#a-cart-js-module', 'src'],
			['link[id^=a-css-print]', 'href'],
		]) {
			expect(await page.getAttribute(selector, attribute)).toMatch(/\?ver=[\da-f]{20}$/);
		}
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	});

	test("a module's classic scripts stay off the pages that do not load it", async () => {
		const site = await useSite();
		await site.addPlugin(await built(FILES, { entries }), 'a');
		expect(await (await fetch(site.url)).text()).not.toMatch(/wp-url-js|wp-i18n-js/);
	});

	test("a block's classic script can import a module", async ({ skip }) => {
		const site = await useSite();
		skip(site.version.startsWith('6.'), 'WordPress has this since 7.0.');
		const files = {
			'a.php': pluginMain('a'),
			'src/one/block.json': block('one', { viewScript: 'file:./view.js' }),
			'src/one/view.js': `import('@wordpress/interactivity').then(({ store }) => (document.body.dataset.store = typeof store));`,
		};
		await site.addPlugin(await built(files, { wordpress: '7.0' }), 'a');
		site.addTheme(createProject(themeFiles('bare')), 'bare');
		await site.activateTheme('bare');
		const { page, problems } = await useBrowser(site, { loggedIn: false });
		await page.goto((await site.createPost('<!-- wp:demo/one --><p>One</p><!-- /wp:demo/one -->')).url);

		await page.locator('body[data-store="function"]').waitFor();
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	});

	test('a runtime chunk loads before the entries and blocks that share it', async () => {
		const root = createProject({
			'a.php': pluginMain('a'),
			'src/index.js': `import('./lazy.js').then(({ text }) => (document.body.dataset.entry = text));`,
			'src/lazy.js': `import { cleanForSlug } from '@wordpress/url'; export const text = cleanForSlug('A B');`,
			'src/one/block.json': block('one', { viewScript: 'file:./view.js' }),
			'src/one/view.js': `document.body.dataset.block = 'ran';`,
		});
		await build('webpack', root, { configure: (config) => (config.optimization.runtimeChunk = 'single') });
		const site = await useSite();
		await site.addPlugin(root, 'a');
		site.addMuPlugin('enqueue', enqueue(`wp_enqueue_script( 'a-index' );`));
		const { page, problems } = await useBrowser(site, { loggedIn: false });
		await page.goto((await site.createPost('<!-- wp:demo/one --><p>One</p><!-- /wp:demo/one -->')).url);

		await page.locator('body[data-entry="a-b"][data-block="ran"]').waitFor();
		expect(await page.locator('script[src*="runtime.js"]').count()).toBe(1);
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	});
});

test('translates block titles, scripts, modules and lazy chunks', async () => {
	const root = copyExample('example-plugin', {
		...scriptTranslations('example-plugin', 'build/notice/index.js', { Notice: ['Hinweis'] }),
		...scriptTranslations('example-plugin', 'build/counter/view.js', { Again: ['Nochmal'] }),
		'languages/example-plugin-de_DE.l10n.php': `<?php return array( 'messages' => array( "block title\\4Example Notice" => 'Beispielhinweis' ) );`,
	});
	await build('vite', root);
	const [chunk] = outputOf(root).json('i18n-map.json')['src/notice/details.js'];
	writeFiles(root, scriptTranslations('example-plugin', chunk, { 'Clicked %d time': ['%d Klick', '%d Klicks'] }));
	const site = await useSite({ locale: 'de_DE' });
	await site.addPlugin(root, 'example-plugin');
	const { page, problems } = await useBrowser(site);

	expect(await site.php(TITLES)).toMatchObject({ 'example/notice': 'Beispielhinweis' });
	await openNewPost(page);
	expect(await (await insertBlock(page, 'example/notice')).locator('small').textContent()).toBe('Hinweis');
	await page.goto((await site.createPost(NOTICE + COUNTER)).url);
	await page.locator('.wp-block-example-notice').click();
	await page.getByRole('button', { name: 'Count', exact: true }).click();
	await page.getByText('1 Klick').waitFor();
	await page.getByRole('button', { name: 'Nochmal' }).waitFor();
	await screenshot(page, `register-translations-${site.version}`);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

describe("a plugin's theme.json", () => {
	const palette = (colors: Record<string, string>) => ({
		color: { palette: Object.entries(colors).map(([slug, color]) => ({ slug, name: slug, color })) },
	});
	const font = {
		slug: 'shop',
		name: 'Shop',
		fontFamily: 'Shop',
		fontFace: [{ fontFamily: 'Shop', src: ['file:./shop.woff2'] }],
	};
	const PLUGIN = {
		'a.php': pluginMain('a'),
		'shop.woff2': 'font',
		'theme.json': {
			version: 3,
			settings: { ...palette({ sale: '#aa0001', brand: '#aa0002' }), typography: { fontFamilies: [font] } },
			styles: { color: { text: '#aa0003', background: '#aa0004' }, typography: { lineHeight: '1.9' } },
		},
	};
	const STATE = `return array(
		'palette' => array_column( wp_get_global_settings( array( 'color', 'palette', 'theme' ) ), 'color', 'slug' ),
		'color'   => wp_get_global_styles( array( 'color' ) ),
		'css'     => wp_get_global_stylesheet( array( 'variables' ) ),
	);`;

	test('lies beneath a child theme and its parent, and gives the presets that the compiler does', async () => {
		const site = await useSite();
		const plugin = await built(PLUGIN);
		const parent = createProject({
			...themeFiles('parent'),
			'theme.json': {
				version: 3,
				settings: palette({ brand: '#bb0001', ink: '#bb0002' }),
				styles: { color: { text: '#bb0003' } },
			},
		});
		const child = createProject({
			...themeFiles('child', 'Template: parent'),
			'theme.json': { version: 3, styles: { typography: { lineHeight: '1.2' } } },
		});
		await site.addPlugin(plugin, 'a');
		site.addTheme(parent, 'parent');
		site.addTheme(child, 'child');
		await site.activateTheme('child');

		const compiled = await compileTheme({ root: child, parent, layers: [plugin], wordpress: site.version.slice(0, 3) });
		expect(await site.php(STATE)).toEqual({
			palette: { sale: '#aa0001', brand: '#bb0001', ink: '#bb0002' },
			color: { text: '#bb0003', background: '#aa0004' },
			css: compiled.variables,
		});
		expect(await (await fetch(site.url)).text()).toContain(`${site.url}/wp-content/plugins/a/shop.woff2`);
		expect(site.phpNotices()).toEqual([]);
	});

	test("keeps a classic theme's palette, and that of another plugin", async () => {
		const site = await useSite();
		await site.addPlugin(await built(PLUGIN), 'a');
		await site.addPlugin(
			await built({ 'b.php': pluginMain('b'), 'theme.json': { version: 3, settings: palette({ other: '#cc0001' }) } }),
			'b',
		);
		const support = `add_theme_support( 'editor-color-palette', array( array( 'slug' => 'brand', 'name' => 'Brand', 'color' => '#dd0001' ) ) );`;
		site.addTheme(
			createProject({ 'style.css': '/* Theme Name: Classic */', 'index.php': '', 'functions.php': `<?php ${support}` }),
			'classic',
		);
		await site.activateTheme('classic');

		expect((await site.php(STATE)).palette).toEqual({ other: '#cc0001', sale: '#aa0001', brand: '#dd0001' });
		expect(site.phpNotices()).toEqual([]);
	});
});
