import { readFileSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import {
	canvas,
	copyExample,
	editFile,
	insertBlock,
	openNewPost,
	openPost,
	screenshot,
	styleOf,
	trackReloads,
	useBrowser,
	useSite,
	whenConnected,
} from '../support/wordpress.ts';

const FUNCTIONS = `<?php
	require __DIR__ . '/build/register.php';
	add_action( 'enqueue_block_assets', function () {
		wp_enqueue_style( 'example-theme-site' );
		wp_enqueue_script( 'example-theme-frame' );
	} );`;

async function serveTheme() {
	const root = copyExample('example-theme', {
		'functions.php': FUNCTIONS,
		'src/site.scss': 'h1 { border-bottom: 1px solid }',
		'src/frame.js': `document.documentElement.dataset.ran = 'yes';`,
	});
	await startVite(root, { entries: { site: 'src/site.scss', frame: 'src/frame.js' } });
	const site = await useSite({ constants: { WP_ENVIRONMENT_TYPE: 'local' } });
	site.addTheme(root, 'example-theme', { link: true });
	await site.activateTheme('example-theme');
	return { root, site, ...(await useBrowser(site)) };
}

test("a theme's stylesheet and theme.json update in place, on the front end and in the post editor", async () => {
	const { root, site, page: editor, problems } = await serveTheme();
	const front = await editor.context().newPage();
	const { url } = await site.createPost('');
	await whenConnected(front, () => front.goto(url));
	await whenConnected(editor, () => openNewPost(editor));
	await canvas(editor).locator('html[data-ran]').waitFor();
	const reloads = [await trackReloads(front), await trackReloads(editor)];
	const titles = [front.locator('h1'), canvas(editor).locator('h1')];
	const styles = (property: string) => () => Promise.all(titles.map((title) => styleOf(title, property)));

	editFile(root, 'src/site.scss', '1px', '6px');
	await expect.poll(styles('border-bottom-width')).toEqual(['6px', '6px']);
	editFile(root, 'theme.json', '#1f2933', '#c80000');
	await expect.poll(styles('color')).toEqual(['rgb(200, 0, 0)', 'rgb(200, 0, 0)']);
	await screenshot(front, `dev-server-theme-front-end-${site.version}`);
	await screenshot(editor, `dev-server-theme-editor-${site.version}`);

	writeFiles(root, { 'theme.json': '{ "version": ' });
	await front.locator('vite-error-overlay').getByText('theme.json').waitFor();
	writeFiles(root, { 'theme.json': { version: 3, styles: { color: { text: '#0000c8' } } } });
	await expect.poll(styles('color')).toEqual(['rgb(0, 0, 200)', 'rgb(0, 0, 200)']);
	await front.locator('vite-error-overlay').waitFor({ state: 'detached' });

	expect(await Promise.all(reloads.map((hasReloaded) => hasReloaded()))).toEqual([false, false]);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test('theme.json updates in place in the Site Editor', async () => {
	const { root, site, page } = await serveTheme();
	await whenConnected(page, () => page.goto('/wp-admin/site-editor.php?canvas=edit'));
	const title = canvas(page).locator('.wp-block-post-title');
	await expect.poll(() => styleOf(title, 'color')).toBe('rgb(31, 41, 51)');
	const hasReloaded = await trackReloads(page);

	editFile(root, 'theme.json', '#1f2933', '#c80000');
	await expect.poll(() => styleOf(title, 'color')).toBe('rgb(200, 0, 0)');
	await screenshot(page, `dev-server-site-editor-${site.version}`);
	expect(await hasReloaded()).toBe(false);
});

test('a template, a part, a pattern or any PHP file reloads the page, but not over an unsaved post', async () => {
	const { root, site, page: editor, problems } = await serveTheme();
	// PHP keeps what it has compiled, as it does for two seconds by default.
	const opcache = `ini_set( 'opcache.revalidate_freq', '600' ); ini_set( 'opcache.file_update_protection', '0' );`;
	site.addMuPlugin('opcache', opcache);
	utimesSync(path.join(root, 'functions.php'), 1, 1);
	const front = await editor.context().newPage();
	const { url } = await site.createPost('');
	await whenConnected(editor, () => openNewPost(editor));
	await canvas(editor).locator('.wp-block-post-title').fill('Not saved yet');
	const hasEditorReloaded = await trackReloads(editor);
	await whenConnected(front, () => front.goto(url));

	const paragraph = (text: string) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`;
	const pattern = (text: string) =>
		`<?php\n/**\n * Title: New\n * Slug: example-theme/new\n */\n?>\n${paragraph(text)}`;
	const footer = (text: string) => `add_action( 'wp_footer', fn() => print '<p>${text}</p>' );`;
	const template = readFileSync(path.join(root, 'templates/index.html'), 'utf8');
	const warning = editor.locator('.components-notice', { hasText: 'needs a reload' });
	for (const [text, files] of Object.entries({
		'In the template': { 'templates/index.html': template + paragraph('In the template') },
		'In a new pattern': {
			'patterns/new.php': pattern('In a new pattern'),
			'parts/header.html': '<!-- wp:pattern {"slug":"example-theme/new"} /-->',
		},
		'In the edited pattern': { 'patterns/new.php': pattern('In the edited pattern') },
		'In the part': { 'parts/header.html': paragraph('In the part') },
		'In functions.php': {
			'inc/more.php': '<?php',
			'functions.php': `${FUNCTIONS} require __DIR__ . '/inc/more.php'; ${footer('In functions.php')}`,
		},
		'In an included file': { 'inc/more.php': `<?php ${footer('In an included file')}` },
	})) {
		writeFiles(root, files);
		await front.getByText(text).waitFor();
		await warning.locator('.components-notice__dismiss').click();
	}
	expect(await hasEditorReloaded()).toBe(false);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test("a plugin's and a theme's servers share the editor, with one overlay and no reloads of their own", async () => {
	const { root: theme, site, page } = await serveTheme();
	const plugin = copyExample('example-plugin');
	const server = await startVite(plugin);
	await site.addPlugin(plugin, 'example-plugin', { link: true });
	const overlay = page.locator('vite-error-overlay');
	const titleBorder = () => styleOf(canvas(page).locator('h1'), 'border-bottom-width');
	const source = readFileSync(path.join(plugin, 'src/notice/edit.js'), 'utf8');
	const breakPlugin = () => writeFiles(plugin, { 'src/notice/edit.js': `${source}\nconst = 'in the plugin';` });
	const { id } = await site.createPost('');
	let loads = 0;
	page.on('request', (request) => request.url().includes('/post.php') && loads++);

	// The editor opens during an error, and both servers send it their state.
	breakPlugin();
	await expect.poll(server.log).toContain('in the plugin');
	await whenConnected(page, () => openPost(page, id));
	await overlay.getByText('in the plugin').waitFor();
	editFile(theme, 'src/site.scss', '1px', '6px');
	await expect.poll(titleBorder).toBe('6px');
	await overlay.getByText('in the plugin').waitFor();

	writeFiles(theme, { 'src/site.scss': 'h1 { color: $in-the-theme }' });
	await overlay.getByText('$in-the-theme').waitFor();
	expect([await overlay.count(), await canvas(page).locator('vite-error-overlay').count()]).toEqual([1, 0]);
	writeFiles(theme, { 'src/site.scss': 'h1 { border-bottom: 2px solid }' });
	await overlay.getByText('in the plugin').waitFor();
	await expect.poll(titleBorder).toBe('2px');
	expect([loads, server.log().match(/in the plugin/g)?.length]).toEqual([1, 1]);

	// The block's script never ran, so fixing it takes one reload.
	writeFiles(plugin, { 'src/notice/edit.js': source });
	await page.waitForFunction(
		() => window.wp?.blocks?.getBlockType('example/notice') && document.readyState === 'complete',
	);
	const notice = await insertBlock(page, 'example/notice');

	// Once it has run, an error and its fix take none.
	breakPlugin();
	await overlay.getByText('in the plugin').waitFor();
	writeFiles(plugin, { 'src/notice/edit.js': source.replace("'Notice'", "'Fixed'") });
	await notice.getByText('Fixed').waitFor();
	await overlay.waitFor({ state: 'detached' });
	expect([loads, await page.locator('.components-notice').count()]).toEqual([2, 0]);
	expect(site.phpNotices()).toEqual([]);
});
