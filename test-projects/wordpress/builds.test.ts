import { expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { outputOf } from '../support/output.ts';
import { writeFiles } from '../support/project.ts';
import {
	copyExample,
	insertBlock,
	openNewPost,
	publish,
	screenshot,
	scriptTranslations,
	styleOf,
	useBrowser,
	useSite,
} from '../support/wordpress.ts';

const GERMAN = {
	'src/notice/edit.js': { Notice: ['Hinweis'] },
	'src/notice/details.js': { 'Clicked %d time': ['Einmal geklickt (%d)', '%d-mal geklickt'] },
	'src/counter/view.js': { Again: ['Nochmal'] },
};

/** Follows the map, as `wp i18n make-json --use-map` does. */
function writeTranslations(root: string): void {
	const map = outputOf(root).json('i18n-map.json');
	for (const [source, strings] of Object.entries(GERMAN)) {
		for (const built of map[source]) writeFiles(root, scriptTranslations('example-plugin', built, strings));
	}
}

test.each(BUNDLERS)('the example plugin, built by %s, works in the editor and on the site', async (bundler) => {
	const root = copyExample('example-plugin');
	await build(bundler, root);
	writeTranslations(root);

	const site = await useSite({ locale: 'de_DE' });
	await site.addPlugin(root, 'example-plugin');
	const { page, problems } = await useBrowser(site);

	await openNewPost(page);
	const label = (await insertBlock(page, 'example/notice')).locator('small');
	expect(await label.textContent()).toBe('Hinweis');
	expect(await styleOf(label, 'text-transform')).toBe('uppercase');
	await insertBlock(page, 'example/counter');
	await screenshot(page, `editor-${bundler}`);
	await page.goto(await publish(page));

	const notice = page.locator('.wp-block-example-notice');
	const counter = page.locator('.wp-block-example-counter');
	expect(await styleOf(notice, 'background-color')).toBe('rgb(255, 248, 220)');
	expect(await styleOf(counter, 'background-color')).toBe('rgb(220, 255, 220)');
	expect([await styleOf(notice, 'border-radius'), await styleOf(counter, 'border-radius')]).toEqual(['6px', '6px']);

	// A classic script's lazy chunk: translated, styled, and sharing its entry's count.
	await notice.click();
	await expect.poll(() => notice.getAttribute('data-clicks')).toBe('1');
	await notice.click();
	await expect.poll(() => notice.locator('.details').textContent()).toBe('2-mal geklickt');
	expect(await styleOf(notice.locator('.details'), 'color')).toBe('rgb(128, 0, 128)');

	// A module, which reads a classic package, and its lazy chunk.
	const [button, output] = [counter.locator('button'), counter.locator('output')];
	await button.click();
	await button.click();
	await expect.poll(() => counter.innerText()).toBe('Nochmal 2');
	await output.click();
	await expect.poll(() => button.textContent()).toBe('★★');
	expect(await styleOf(output, 'font-weight')).toBe('700');

	await screenshot(page, `site-${bundler}`);
	expect(problems).toEqual([]);
	expect(site.phpNotices()).toEqual([]);
});
