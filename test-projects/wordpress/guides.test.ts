import { expect, test } from 'vitest';
import { created, viteBuild } from '../support/created.ts';
import { filesOf, stepsOf } from '../support/guides.ts';
import { writeFiles } from '../support/project.ts';
import { runVite } from '../support/wordpress/dev-server.ts';
import {
	editFile,
	insertBlock,
	openNewPost,
	publish,
	styleOf,
	trackReloads,
	useBrowser,
	useSite,
	whenConnected,
} from '../support/wordpress.ts';

// These tests use the workspace's packages. test-projects/package runs the guides' own commands.

test("the guide's block is published, and updates in the editor under the dev server", async () => {
	const root = created('plugin', 'acme-blocks');
	viteBuild(root);
	const site = await useSite({ constants: { WP_ENVIRONMENT_TYPE: 'local' } });
	await site.addPlugin(root, 'acme-blocks', { link: true });
	const { page, problems } = await useBrowser(site);

	await openNewPost(page);
	await (await insertBlock(page, 'acme-blocks/acme-blocks')).getByRole('textbox').fill('Closed on Monday');
	await page.goto(await publish(page));
	const notice = page.locator('.wp-block-acme-blocks-acme-blocks');
	expect(await notice.locator('p').innerText()).toBe('Closed on Monday');
	expect(await styleOf(notice, 'border-left-width')).toBe('4px');

	await runVite(root, ['--host', '127.0.0.1', '--port', '0'], /now loads from this server/);
	await whenConnected(page, () => openNewPost(page));
	const block = await insertBlock(page, 'acme-blocks/acme-blocks');
	const hasReloaded = await trackReloads(page);
	editFile(root, 'src/acme-blocks/edit.tsx', 'Write a message', 'Say it');
	await expect.poll(() => block.getByRole('textbox').getAttribute('aria-label')).toBe('Say it');
	editFile(root, 'src/acme-blocks/style.css', '4px', '9px');
	await expect.poll(() => styleOf(block, 'border-left-width')).toBe('9px');
	expect(await hasReloaded()).toBe(false);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test.each(['With Sass', 'With Tailwind'])("the guide's theme styles the site's title: %s", async (heading) => {
	const root = created('theme', 'acme-theme');
	writeFiles(root, filesOf(stepsOf('block-theme', [heading])));
	viteBuild(root);
	const site = await useSite();
	site.addTheme(root, 'acme-theme', { link: true });
	await site.activateTheme('acme-theme');
	const { page, problems } = await useBrowser(site);

	await page.goto((await site.createPost('<!-- wp:paragraph --><p>Hi</p><!-- /wp:paragraph -->')).url);
	const title = page.locator('.wp-block-site-title');
	expect(await styleOf(title, 'color')).toBe('rgb(11, 92, 173)');
	expect(await styleOf(title, 'text-transform')).toBe('uppercase');
	await page.setViewportSize({ width: 500, height: 800 });
	expect(await styleOf(title, 'text-transform')).toBe('none');
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});
