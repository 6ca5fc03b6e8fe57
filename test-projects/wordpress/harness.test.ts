import { expect, onTestFinished, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { insertBlock, openBrowser, openNewPost, publish, startSite } from '../support/wordpress.ts';

async function start(options) {
	const site = await startSite(options);
	onTestFinished(() => site.stop());
	return site;
}

async function open(site) {
	const browser = await openBrowser(site);
	onTestFinished(() => browser.close());
	return browser;
}

test.each([false, true])('WordPress alone gives no problem and no notice (SCRIPT_DEBUG %s)', async (isDebug) => {
	const site = await start({ constants: { SCRIPT_DEBUG: isDebug } });
	const { page, problems } = await open(site);
	await openNewPost(page);
	await insertBlock(page, 'core/separator');
	await page.goto(await publish(page));

	expect(await page.locator('.entry-content > hr.wp-block-separator').count()).toBe(1);
	expect(problems).toEqual([]);
	expect(site.phpNotices()).toEqual([]);
});

test('catches console errors, uncaught errors, missing files and PHP notices', async () => {
	const site = await start();
	const plugin = createProject({
		'faulty.php': `<?php
			/* Plugin Name: Faulty */
			add_action( 'wp_footer', function () {
				trigger_error( 'From PHP' );
				echo '<script src="/missing.js"></script><script>console.error("Logged"); throw new Error("Thrown")</script>';
			} );`,
	});
	await site.addPlugin(plugin, 'faulty');
	const { page, problems } = await open(site);
	await page.goto((await site.createPost('')).url);

	const expected = ['Console error: Logged', 'Uncaught error: Thrown', `Status 404: ${site.url}/missing.js`];
	await expect.poll(() => problems).toEqual(expect.arrayContaining(expected));
	expect(site.phpNotices()).toContainEqual(expect.stringMatching(/^PHP Notice: +From PHP/));
});

test('applies constants, the locale and a theme to one site only', async () => {
	const site = await start({ constants: { WP_ENVIRONMENT_TYPE: 'local' }, locale: 'he_IL', rtl: true });
	site.addTheme(createProject({ 'style.css': '/* Theme Name: Own */', 'templates/index.html': '' }), 'own');
	await site.activateTheme('own');
	const state = 'return array( wp_get_environment_type(), get_locale(), is_rtl(), get_stylesheet() );';

	expect(await site.php(state)).toEqual(['local', 'he_IL', true, 'own']);
	expect(await (await start()).php(state)).toEqual(['production', 'en_US', false, expect.stringMatching(/^twenty/)]);
	await expect(site.activateTheme('absent')).rejects.toThrow('does not exist');
});
