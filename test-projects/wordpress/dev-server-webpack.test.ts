import { expect, test } from 'vitest';
import { block, outputOf } from '../support/output.ts';
import { startDocumentedServer } from '../support/wordpress/dev-server.ts';
import {
	copyExample,
	editFile,
	insertBlock,
	openNewPost,
	publish,
	screenshot,
	styleOf,
	trackReloads,
	useBrowser,
	useSite,
	whenConnected,
} from '../support/wordpress.ts';

test.each(['webpack', 'rspack'])(
	"%s's dev server updates a component in place, without SCRIPT_DEBUG",
	async (bundler) => {
		const root = copyExample('example-plugin', { 'src/plain/block.json': block('plain') });
		await startDocumentedServer(bundler, root);
		const site = await useSite();
		await site.addPlugin(root, 'example-plugin', { link: true });
		const { page, problems } = await useBrowser(site);
		await whenConnected(page, () => openNewPost(page), /"type":"hash"/);
		const hasReloaded = await trackReloads(page);
		await insertBlock(page, 'example/counter');
		const notice = await insertBlock(page, 'example/notice');
		await notice.locator('p').fill('Not saved yet');

		editFile(root, 'src/notice/edit.js', "'Notice'", "'Edited notice'");
		await notice.getByText('Edited notice').waitFor();
		editFile(root, 'src/notice/style.scss', 'border-left: 4px', 'border-left: 9px');
		await expect.poll(() => outputOf(root).text('notice/style-index.css')).toContain('9px');
		await screenshot(page, `dev-server-${bundler}-${site.version}`);
		expect(await hasReloaded()).toBe(false);

		await page.goto(await publish(page));
		expect(await styleOf(page.locator('.wp-block-example-notice'), 'border-left-width')).toBe('9px');
		await page.getByText('Not saved yet').click();
		await page.getByText('Clicked 1 time').waitFor();
		await page.getByRole('button', { name: 'Count', exact: true }).click();
		await page.getByRole('button', { name: 'Again' }).waitFor();
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	},
);
