import type { PackageExports } from '@unplugin-wordpress/core';
import { launchChromium } from '@unplugin-wordpress/test-projects/wordpress/chromium';
import type { Facts } from './facts.ts';

/** WordPress's global, inside the page. */
declare const wp: Record<string, { __esModule?: unknown } | undefined>;

/** Runs every package's script in Chromium, and lists what its `wp.*` global holds. */
export async function recordExports({ scripts, packageFiles }: Facts): Promise<Record<string, PackageExports>> {
	const browser = await launchChromium();
	try {
		const page = await browser.newPage();
		// Packages read localStorage as they load, which a blank page forbids.
		await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }));
		await page.goto('http://localhost/');
		for (const file of packageFiles) {
			await page.addScriptTag({ path: file });
			// Not fatal, as WordPress has shipped such a script: 6.7's `fields` throws beside the editor.
			for (const error of await page.pageErrors()) console.warn(`${file} threw: ${error.message}`);
			await page.clearPageErrors();
		}
		return Object.fromEntries(await page.evaluate(describeGlobals, scripts.packages));
	} finally {
		await browser.close();
	}
}

function describeGlobals(packages: readonly string[]): [string, PackageExports][] {
	return packages.flatMap((name) => {
		const value = wp[name.replaceAll(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())];
		if (!value) return [];
		return [[name, { type: typeof value, esModule: value.__esModule === true, names: Object.keys(value).sort() }]];
	});
}
