import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { copyExample, editFile, screenshot, styleOf, useBrowser, useSite } from '../support/wordpress.ts';

const BASE = 'build/theme/base.css';
const TEXT = 'rgb(31, 41, 51)';
const RED = 'rgb(200, 0, 0)';
const QUOTE =
	'<!-- wp:quote --><blockquote class="wp-block-quote"><!-- wp:paragraph --><p>Quoted</p><!-- /wp:paragraph --></blockquote><!-- /wp:quote -->';
const RED_TEXT = `array( 'version' => 3, 'styles' => array( 'color' => array( 'text' => '${RED}' ) ) )`;

async function start({ options = {}, prepare = (_root: string) => {} } = {}) {
	const site = await useSite();
	const root = copyExample('example-theme', {
		'functions.php': `<?php if ( ! isset( $_GET['plain'] ) ) require __DIR__ . '/build/register.php';`,
	});
	prepare(root);
	await build('vite', root, {
		options: { wordpress: site.version.slice(0, 3), register: { cacheStylesheet: true }, ...options },
	});
	site.addTheme(root, 'example-theme', { link: true });
	await site.activateTheme('example-theme');
	if (site.version.includes('-RC') && !options.wordpress) {
		// The compiler follows releases, and a candidate has other selectors. There the file is what the candidate makes.
		const base = await site.php(`
			add_filter( 'wp_theme_json_get_style_nodes', 'wp_filter_out_block_nodes' );
			return str_replace( get_stylesheet_directory_uri(), '../..', wp_get_global_stylesheet() );`);
		writeFiles(root, { [BASE]: base });
	}
	const { url } = await site.createPost(QUOTE);
	const { page, problems } = await useBrowser(site, { loggedIn: false });

	/** Every rule of the page that the browser has understood, in order, with a file's URLs made absolute. */
	const rules = () =>
		page.evaluate(() =>
			[...document.styleSheets].flatMap(({ cssRules, href }) =>
				[...cssRules]
					.map(({ cssText }) =>
						cssText.replace(/url\("(\.\..*?)"\)/g, (_, file) => `url("${new URL(file, href ?? location.href)}")`),
					)
					.filter((rule) => rule !== ':root { }'),
			),
		);

	/** Checks that the page has the same rules as without register.php, and tells how it got them. */
	async function visit() {
		await page.goto(`${url}?plain`);
		const plain = await rules();
		await page.goto(url);
		expect(await rules()).toEqual(plain);
		expect([...problems, ...site.phpNotices()]).toEqual([]);
		return {
			isLinked: (await page.locator('link#global-styles-css').count()) === 1,
			color: await styleOf(page.locator('body'), 'color'),
		};
	}
	return { site, root, url, page, visit };
}

const saveInSiteEditor = (styles: object) => `
	$request = new WP_REST_Request( 'PUT', '/wp/v2/global-styles/' . WP_Theme_JSON_Resolver::get_user_global_styles_post_id() );
	$request->set_body_params( array( 'styles' => json_decode( '${JSON.stringify(styles)}', true ) ) );
	return rest_do_request( $request )->as_error();`;

test('links one hashed file from every page, with no inline copy', async () => {
	const { site, url, page, visit } = await start();
	expect(await visit()).toEqual({ isLinked: true, color: TEXT });
	await screenshot(page, `cached-stylesheet-${site.version}`);

	const pages = await Promise.all([site.url, url].map(async (address) => (await fetch(address)).text()));
	const links = pages.map((html) => html.match(/build\/theme\/base\.css\?ver=[\da-f]{20}/g));
	expect(links).toEqual([[expect.any(String)], links[0]]);
	for (const html of pages) expect(html).not.toContain('--wp--preset--color--brand:');
});

test("keeps a theme's background image", async () => {
	const prepare = (root: string) => {
		writeFiles(root, { 'paper.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' });
		editFile(
			root,
			'theme.json',
			'"styles": {',
			'"styles": { "background": { "backgroundImage": { "url": "file:./paper.svg" } },',
		);
	};
	const { site, page, visit } = await start({ prepare });
	expect((await visit()).isLinked).toBe(true);
	expect(await styleOf(page.locator('body'), 'background-image')).toBe(
		`url("${site.url}/wp-content/themes/example-theme/paper.svg")`,
	);
});

test('serves a classic theme too', async () => {
	const prepare = (root: string) => {
		rmSync(path.join(root, 'templates'), { recursive: true });
		writeFiles(root, {
			'index.php':
				'<!DOCTYPE html><html><head><?php wp_head(); ?></head><body><?php the_post(); the_content(); wp_footer(); ?></body></html>',
		});
	};
	expect(await (await start({ prepare })).visit()).toEqual({ isLinked: true, color: TEXT });
});

test('changes in the Site Editor win', async () => {
	const { site, page, visit } = await start();
	await site.php(saveInSiteEditor({ blocks: { 'core/quote': { color: { text: RED } } } }));
	expect(await visit()).toEqual({ isLinked: true, color: TEXT });
	expect(await styleOf(page.locator('blockquote'), 'color')).toBe(RED);

	await site.php(saveInSiteEditor({ color: { text: RED } }));
	expect(await visit()).toEqual({ isLinked: false, color: RED });
});

test("the Customizer's CSS wins, and an @import in it stays ignored", async () => {
	const { site, visit } = await start();
	await site.php(`return wp_update_custom_css_post( '@import url("/missing.css"); body.single { color: ${RED} }' );`);
	expect(await visit()).toEqual({ isLinked: true, color: RED });
});

test('filters win', async () => {
	const { site, visit } = await start();
	for (const origin of ['theme', 'user']) {
		site.addMuPlugin(
			'filter',
			`add_filter( 'wp_theme_json_data_${origin}', fn( $data ) => $data->update_with( ${RED_TEXT} ) );`,
		);
		expect(await visit()).toEqual({ isLinked: false, color: RED });
	}
	for (const origin of ['default', 'blocks']) {
		const change = `array( 'version' => 3, 'settings' => array( 'custom' => array( 'added' => 1 ) ) )`;
		site.addMuPlugin(
			'filter',
			`add_filter( 'wp_theme_json_data_${origin}', fn( $data ) => $data->update_with( ${change} ) );`,
		);
		expect((await visit()).isLinked).toBe(false);
	}
	site.addMuPlugin('filter', `add_action( 'wp_enqueue_scripts', fn() => wp_dequeue_style( 'global-styles' ), 20 );`);
	expect(await visit()).toEqual({ isLinked: false, color: 'rgb(0, 0, 0)' });
});

test('a child theme wins', async () => {
	const { site, visit } = await start();
	const child = createProject({
		'style.css': '/*\nTheme Name: Child\nTemplate: example-theme\n*/',
		'theme.json': { version: 3, styles: { color: { text: RED } } },
	});
	site.addTheme(child, 'child');
	await site.activateTheme('child');
	expect(await visit()).toEqual({ isLinked: false, color: RED });
});

test('a theme.json that is newer than the build wins, and so does a missing file', async () => {
	const { root, visit } = await start();
	editFile(root, 'theme.json', '#1f2933', RED);
	expect(await visit()).toEqual({ isLinked: false, color: RED });
	rmSync(path.join(root, BASE));
	expect(await visit()).toEqual({ isLinked: false, color: RED });
});

test('another version of WordPress wins', async () => {
	const isOld = /^6\.[67]/.test((await useSite()).version);
	const { visit } = await start({ options: { wordpress: isOld ? '7.1' : '6.6' } });
	expect(await visit()).toEqual({ isLinked: false, color: TEXT });
});

test('is off unless it is asked for', async () => {
	const { visit } = await start({ options: { register: true } });
	expect(await visit()).toEqual({ isLinked: false, color: TEXT });
});
