import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { writeFiles } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import {
	canvas,
	copyExample,
	editFile,
	openPost,
	styleOf,
	trackReloads,
	useBrowser,
	useSite,
	whenConnected,
} from '../support/wordpress.ts';

const QUOTE = `<!-- wp:quote --><blockquote class="wp-block-quote"><!-- wp:paragraph --><p>Hi</p><!-- /wp:paragraph --></blockquote><!-- /wp:quote -->`;
const options = { blockStylesheets: 'src/block-styles' };
const createTheme = () =>
	copyExample('example-theme', {
		'functions.php': `<?php require __DIR__ . '/build/register.php';`,
		'src/block-styles/core/quote.scss': `.wp-block-quote p { border-left: 7px solid; background: url(../dot.png) }`,
		'src/block-styles/dot.png': Buffer.alloc(20_000),
	});

async function siteWith(root: string, siteOptions = {}) {
	const site = await useSite(siteOptions);
	site.addTheme(root, 'example-theme', { link: true });
	await site.activateTheme('example-theme');
	return { site, post: await site.createPost(QUOTE), ...(await useBrowser(site)) };
}

test('loads only where its block is, inline or linked, in both directions, and in the editor', async () => {
	const root = createTheme();
	await build('vite', root, { options });
	const { site, post, page, problems } = await siteWith(root);
	const borderOnPost = async () => {
		await page.goto(post.url);
		return styleOf(page.locator('.wp-block-quote p'), 'border-width');
	};

	const plain = await site.createPost('<!-- wp:paragraph --><p>Hi</p><!-- /wp:paragraph -->');
	expect(await (await fetch(plain.url)).text()).not.toContain('block-styles-core-quote');
	expect(await borderOnPost()).toBe('0px 0px 0px 7px');
	expect(await page.locator('style#example-theme-block-styles-core-quote-inline-css').count()).toBe(1);
	await openPost(page, post.id);
	await expect.poll(() => styleOf(canvas(page).locator('.wp-block-quote p'), 'border-left-width')).toBe('7px');

	site.configure({ rtl: true });
	expect(await borderOnPost()).toBe('0px 7px 0px 0px');
	site.addMuPlugin('no-inlining', `add_filter( 'styles_inline_size_limit', '__return_zero' );`);
	expect(await borderOnPost()).toBe('0px 7px 0px 0px');
	expect(await page.getAttribute('link[id*=core-quote]', 'href')).toMatch(/core\/quote-rtl\.css\?ver=[\da-f]{20}$/);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test("updates in place under Vite's dev server, which also finds a new one", async () => {
	const root = createTheme();
	await startVite(root, options);
	const { site, post, page: editor, problems } = await siteWith(root, { constants: { WP_ENVIRONMENT_TYPE: 'local' } });
	const front = await editor.context().newPage();
	await whenConnected(front, () => front.goto(post.url));
	await whenConnected(editor, () => openPost(editor, post.id));
	const reloads = [await trackReloads(front), await trackReloads(editor)];
	const texts = [front.locator('.wp-block-quote p'), canvas(editor).locator('.wp-block-quote p')];
	const borders = () => Promise.all(texts.map((text) => styleOf(text, 'border-left-width')));

	await expect.poll(borders).toEqual(['7px', '7px']);
	editFile(root, 'src/block-styles/core/quote.scss', '7px', '9px');
	await expect.poll(borders).toEqual(['9px', '9px']);
	expect(await Promise.all(reloads.map((hasReloaded) => hasReloaded()))).toEqual([false, false]);
	expect([...problems, ...site.phpNotices()]).toEqual([]);

	writeFiles(root, { 'src/block-styles/core/paragraph.css': 'p { border-top: 3px solid }' });
	await expect.poll(() => styleOf(texts[0], 'border-top-width').catch(() => 'reloading')).toBe('3px');
});
