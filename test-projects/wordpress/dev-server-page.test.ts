import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block } from '../support/output.ts';
import { writeFiles } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import { copyExample, editFile, screenshot, styleOf, trackReloads, useBrowser, useSite } from '../support/wordpress.ts';

const LOCAL = { WP_ENVIRONMENT_TYPE: 'local' };
const REQUIRE = "require __DIR__ . '/build/register.php';";
const MAIN = 'example-plugin.php';

/** Opens the server's own page, and lists what it asks of any other origin. */
async function openPage(site, server) {
	const { page, problems } = await useBrowser(site, { loggedIn: false });
	const outside: string[] = [];
	page.on('request', (request) => request.url().startsWith(server.url) || outside.push(request.url()));
	await page.goto(server.url);
	return { page, problems, outside, text: () => page.locator('main').innerText() };
}

test('leads a plugin through each wrong set-up, in the terminal and on the page', async () => {
	const root = copyExample('example-plugin');
	const own = "add_action( 'init', fn() => register_block_type( __DIR__ . '/build/notice' ) );";
	editFile(root, MAIN, REQUIRE, `${own}\n// ${REQUIRE}`);
	const server = await startVite(root);
	const site = await useSite();
	await site.addPlugin(root, 'example-plugin', { link: true });
	const { page, text, problems } = await openPage(site, server);
	const hasReloaded = await trackReloads(page);
	const visit = async () => (await fetch(site.url)).text();
	async function expectInBoth(...pieces: string[]) {
		for (const piece of pieces) {
			await expect.poll(server.log).toContain(piece);
			await expect.poll(text).toContain(piece);
		}
	}

	await expectInBoth(
		'No PHP of this project requires build/register.php',
		`register_block_type() in ${MAIN}:14`,
		REQUIRE,
	);
	await screenshot(page, 'dev-server-page-not-required');

	editFile(root, MAIN, `// ${REQUIRE}`, REQUIRE);
	await expect.poll(text).toContain('No site has connected yet');
	expect(await visit()).not.toContain(server.url);
	await expectInBoth(
		`${site.url} loads build/register.php, but its environment type is "production"`,
		"define( 'WP_ENVIRONMENT_TYPE', 'local' );",
	);

	// There is no build, so the plugin's own call fails before it names a block.
	site.configure({ constants: LOCAL });
	expect(await visit()).toContain(server.url);
	await expectInBoth(`still registers the project's blocks itself, with register_block_type() in ${MAIN}:14`);
	expect(await text()).not.toContain('environment type');

	editFile(root, MAIN, own, "add_action( 'init', fn() => register_block_type( 'other/block' ) );");
	site.clearPhpNotices();
	await visit();
	await visit();
	await page.locator('.badge', { hasText: /^Connected$/ }).waitFor();
	expect(await text()).not.toContain('still registers');
	for (const once of [/is connected \(WordPress \d/g, /No PHP of/g, /environment type is/g, /still registers/g]) {
		expect(server.log().match(once)).toHaveLength(1);
	}
	expect(await hasReloaded()).toBe(false);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test('names the calls that register built blocks, and changes nothing for a production site', async () => {
	const root = copyExample('example-plugin');
	await build('vite', root);
	const site = await useSite();
	await site.addPlugin(root, 'example-plugin', { link: true });
	const { url } = await site.createPost('<!-- wp:example/counter /-->');
	const html = async () => (await fetch(url)).text();
	// The first request creates the navigation menu.
	await html();
	const before = await html();
	expect(existsSync(path.join(root, 'build.dev'))).toBe(false);

	const server = await startVite(root);
	expect(await html()).toBe(before);
	expect(await site.php(`return preg_grep( '~build\\.dev~', get_included_files() );`)).toEqual([]);
	expect(site.phpNotices()).toEqual([]);

	site.configure({ constants: LOCAL });
	editFile(
		root,
		MAIN,
		REQUIRE,
		`add_action( 'init', fn() => register_block_type_from_metadata( __DIR__ . '/build/counter' ), 5 );
		${REQUIRE}
		add_action( 'init', fn() => register_block_type( 'example/notice' ), 20 );`,
	);
	await html();
	await expect
		.poll(server.log)
		.toContain(`with register_block_type_from_metadata() in ${MAIN}:14, register_block_type() in ${MAIN}:16.`);
});

test("shows a plugin's blocks, entries and diagnostics as they change, with its text escaped", async () => {
	const root = copyExample('example-plugin');
	const options = { entries: { admin: 'src/admin/index.js' } };
	await build('vite', root, { options });
	const server = await startVite(root, options);
	const site = await useSite({ constants: LOCAL });
	await site.addPlugin(root, 'example-plugin', { link: true });
	const handles = await site.php<string[]>(`
		$block = WP_Block_Type_Registry::get_instance()->get_registered( 'example/counter' );
		return array_merge( $block->editor_script_handles, $block->style_handles, $block->view_script_module_ids );`);
	const { page, text, problems, outside } = await openPage(site, server);
	const row = (handle: string) => page.locator('tr', { has: page.getByText(handle, { exact: true }) }).first();

	expect(handles).toHaveLength(3);
	for (const handle of handles) expect(await row(handle).innerText()).toMatch(/\d k?B\s+[\d.]+ k?B$/);
	expect(await row('example-counter-view-script-module').innerText()).toContain('@wordpress/interactivity');
	expect(await row('example-plugin-admin').innerText()).toContain('wp-components');
	await screenshot(page, 'dev-server-page-plugin');

	const title = '<img src="https://example.com/a.png" onerror="document.title = 1"> & "more"';
	writeFiles(root, { 'src/new/block.json': block('new', { title, apiVersion: 2 }) });
	await expect.poll(text).toContain(`demo/new ${title}`);
	expect(await text()).toContain('block/old-api-version');

	const source = readFileSync(path.join(root, 'src/notice/edit.js'), 'utf8');
	writeFiles(root, { 'src/notice/edit.js': 'log(<b>never closed);' });
	await expect.poll(text).toContain('<b>never closed');
	await screenshot(page, 'dev-server-page-error');
	writeFiles(root, { 'src/notice/edit.js': source });
	rmSync(path.join(root, 'src/new'), { recursive: true });
	await expect.poll(text).toContain('No errors or warnings');
	expect([await page.locator('img').count(), outside, problems]).toEqual([0, [], []]);

	await server.stop();
	await page.getByText('The server has stopped').waitFor();
});

test("shows a theme's presets and style variations, and lets no value out of its swatch", async () => {
	const root = copyExample('example-theme');
	const server = await startVite(root, { entries: { site: 'src/site.scss' } });
	const site = await useSite();
	const { page, text, problems, outside } = await openPage(site, server);
	const figure = (name: string) => page.locator('figure', { has: page.getByText(name, { exact: true }) });
	const brand = () => styleOf(figure('Brand').locator('.swatch div'), 'background-color');

	expect(await brand()).toBe('rgb(0, 102, 204)');
	expect(await styleOf(figure('Body').locator('.sample'), 'font-family')).toBe('Georgia, serif');
	expect(await figure('Title').innerText()).toContain('clamp(2rem,');
	expect(await styleOf(figure('50').locator('.bar'), 'width')).toBe('24px');
	expect(await styleOf(figure('Night').locator('.look'), 'background-color')).toBe('rgb(31, 41, 51)');
	expect(await styleOf(figure('Panel').locator('.look'), 'background-color')).toBe('rgb(0, 102, 204)');
	await screenshot(page, 'dev-server-page-theme');
	const light = await styleOf(page.locator('body'), 'background-color');
	await page.emulateMedia({ colorScheme: 'dark' });
	expect(await styleOf(page.locator('body'), 'background-color')).not.toBe(light);
	await screenshot(page, 'dev-server-page-theme-dark');

	const palette = [
		{ slug: 'a', name: '</style><h3>Markup</h3>', color: 'red;display:none' },
		{ slug: 'b', name: 'Quote', color: 'red" onclick="x(' },
		{ slug: 'brand', name: 'Brand', color: 'var(--wp--custom--ink)' },
	];
	const gradients = [{ slug: 'c', name: 'Remote', gradient: 'url(https://example.com/a.png)' }];
	const fontFace = [{ fontFamily: 'X', src: ['https://example.com/a.woff2'] }];
	const typography = { fontFamilies: [{ slug: 'x', name: 'X', fontFamily: 'X', fontFace }] };
	const settings = { color: { palette, gradients }, typography, custom: { ink: '#010203' } };
	writeFiles(root, { 'theme.json': { version: 3, settings } });
	await expect.poll(brand).toBe('rgb(1, 2, 3)');
	expect(await text()).toContain('</style><h3>Markup</h3>');
	expect(await page.locator('.swatch div:visible').count()).toBe(4);
	expect([await page.locator('h3, [onclick]').count(), outside, problems]).toEqual([0, [], []]);
});
