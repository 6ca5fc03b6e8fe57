import { expect, test } from 'vitest';
import { writeFiles } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import {
	canvas,
	copyExample,
	editFile,
	openNewPost,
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
