import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { pluginMain, scriptTranslations, styleOf, useBrowser, useSite } from '../support/wordpress.ts';

// Sites serve a build from other places than it was made for: optimisers, CDNs, links and zips all move its files.

const BARE_THEME = { 'style.css': '/* Theme Name: Bare */', 'templates/index.html': '<!-- wp:post-content /-->' };
const markup = (name: string) => `<!-- wp:demo/${name} --><p id="${name}">Hi</p><!-- /wp:demo/${name} -->`;

const OPTIMISERS = {
	joined: `add_filter( 'script_loader_tag', function ( $tag, $handle, $src ) {
		if ( ! str_starts_with( $handle, 'demo-' ) ) return $tag;
		$GLOBALS['joined'][] = file_get_contents( WP_CONTENT_DIR . strtok( substr( $src, strlen( content_url() ) ), '?' ) );
		return '';
	}, 10, 3 );
	add_action( 'wp_footer', function () {
		file_put_contents( WP_CONTENT_DIR . '/joined.js', implode( ";\\n", $GLOBALS['joined'] ) );
		echo '<script src="' . content_url( 'joined.js' ) . '"></script>';
	}, 999 );`,
	inlined: `add_filter( 'script_loader_tag', function ( $tag, $handle, $src ) {
		if ( ! str_starts_with( $handle, 'demo-' ) ) return $tag;
		return '<script>' . file_get_contents( WP_CONTENT_DIR . strtok( substr( $src, strlen( content_url() ) ), '?' ) ) . '</script>';
	}, 10, 3 );`,
};

test('lazy chunks, their stylesheets and images load when an optimiser joins or inlines the scripts', async () => {
	const site = await useSite();
	site.addTheme(createProject(BARE_THEME), 'bare');
	await site.activateTheme('bare');
	// The plugins share a text domain and every path, as a free and a paid one may.
	for (const bundler of BUNDLERS) {
		const root = createProject({
			'main.php': pluginMain(bundler).replace(/Text Domain: .*/, 'Text Domain: shop'),
			'package.json': { name: bundler },
			'src/a/block.json': block(bundler, { viewScript: 'file:./view.js' }),
			'src/a/view.js': `import image from './dot.png';
				Promise.all([import('./lazy.js'), fetch(image).then((response) => response.text())]).then(([lazy, bytes]) => {
					document.documentElement.dataset.${bundler} = lazy.name + ' ' + bytes.trim();
				});`,
			'src/a/lazy.js': `import './lazy.css'; export const name = '${bundler}';`,
			'src/a/lazy.css': `#${bundler} { border-top: 3px solid }`,
			'src/a/dot.png': bundler.padEnd(20_000),
		});
		await build(bundler, root);
		await site.addPlugin(root, bundler);
	}
	const { url } = await site.createPost(BUNDLERS.map(markup).join(''));
	const { page, problems } = await useBrowser(site, { loggedIn: false });

	for (const optimiser of Object.values(OPTIMISERS)) {
		site.addMuPlugin('optimiser', optimiser);
		await page.goto(url);
		await expect
			.poll(() => page.evaluate(() => ({ ...document.documentElement.dataset })))
			.toEqual(Object.fromEntries(BUNDLERS.map((bundler) => [bundler, `${bundler} ${bundler}`])));
		expect(await page.locator('script[src*="view.js"]').count()).toBe(0);
		for (const bundler of BUNDLERS) expect(await styleOf(page.locator(`#${bundler}`), 'border-top-width')).toBe('3px');
	}
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test("translations load when a filter moves scripts to a CDN, from the plugin's folder or from a language pack", async () => {
	const say = (text: string) =>
		`import { __ } from '@wordpress/i18n'; document.documentElement.dataset.${text} = __('${text}', 'a');`;
	const root = createProject({
		'a.php': pluginMain('a'),
		'src/one/block.json': block('one', { viewScript: 'file:./view.js', viewScriptModule: 'file:./module.js' }),
		'src/one/view.js': `${say('door')} import('./lazy.js');`,
		'src/one/lazy.js': say('gate'),
		'src/one/module.js': say('wall'),
	});
	await build('vite', root);
	const [chunk] = outputOf(root).json('i18n-map.json')['src/one/lazy.js'];
	const translations = {
		...scriptTranslations('a', 'build/one/view.js', { door: ['Tür'] }),
		...scriptTranslations('a', chunk, { gate: ['Tor'] }),
		...scriptTranslations('a', 'build/one/module.js', { wall: ['Wand'] }),
	};
	writeFiles(root, translations);
	const site = await useSite({ locale: 'de_DE' });
	const plugin = await site.addPlugin(root, 'a');
	const { url } = await site.createPost(markup('one'));
	const { page, problems } = await useBrowser(site, { loggedIn: false });
	// The browser answers for the CDN from the plugin's folder, so no request leaves it.
	await page.route('https://cdn.test/**', (route) =>
		route.fulfill({
			path: path.join(plugin, new URL(route.request().url()).pathname.replace(/^.*?\/a\//, '')),
			headers: { 'access-control-allow-origin': '*' },
		}),
	);
	const expectTranslated = async (from: string) => {
		const move = `str_replace( ${from}, 'https://cdn.test', $url )`;
		site.addMuPlugin(
			'cdn',
			`add_filter( 'plugins_url', fn( $url ) => str_ends_with( $url, '.js' ) ? ${move} : $url );`,
		);
		await page.goto(url);
		expect(await page.getAttribute('#demo-one-view-script-js', 'src')).toContain('https://cdn.test/');
		await expect
			.poll(() => page.evaluate(() => ({ ...document.documentElement.dataset })))
			.toEqual({ door: 'Tür', gate: 'Tor', wall: 'Wand' });
	};

	await expectTranslated('site_url()');
	rmSync(path.join(plugin, 'languages'), { recursive: true });
	const packs = Object.entries(translations).map(([file, data]) => [file.replace('/', '/plugins/'), data]);
	writeFiles(site.contentDir, Object.fromEntries(packs));
	await expectTranslated('WP_PLUGIN_URL');
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test("a plugin's presets and fonts work from a zip that holds only its main file and its build", async () => {
	const fontFace = [{ fontFamily: 'Shop', src: ['file:./assets/shop%20bold.woff2'] }];
	const root = createProject({
		'a.php': pluginMain('a'),
		'assets/shop bold.woff2': 'font',
		'theme-json/fonts.json': {
			settings: { typography: { fontFamilies: [{ slug: 'shop', name: 'Shop', fontFamily: 'Shop', fontFace }] } },
		},
	});
	await build('rolldown', root);
	for (const name of ['assets', 'theme-json', 'theme.json']) rmSync(path.join(root, name), { recursive: true });
	const site = await useSite();
	await site.addPlugin(root, 'a');

	const html = await (await fetch(site.url)).text();
	expect(html).toContain('--wp--preset--font-family--shop');
	const [fontUrl] = /http[^']*shop%20bold[^']*/.exec(html);
	expect(await (await fetch(fontUrl)).text()).toBe('font');
	expect(site.phpNotices()).toEqual([]);
});

test('a linked theme keeps its PHP translations', async () => {
	const root = createProject({
		...BARE_THEME,
		'style.css': '/*\nTheme Name: Bare\nText Domain: bare\n*/',
		'functions.php': `<?php require __DIR__ . '/build/register.php';`,
		'languages/de_DE.l10n.php': `<?php return array( 'messages' => array( 'Door' => 'Tür' ) );`,
		'src/index.js': 'console.log(1);',
	});
	await build('rolldown', root);
	const site = await useSite({ locale: 'de_DE' });
	site.addTheme(root, 'bare', { link: true });
	await site.activateTheme('bare');
	expect(await site.php(`return __( 'Door', 'bare' );`)).toBe('Tür');
});
