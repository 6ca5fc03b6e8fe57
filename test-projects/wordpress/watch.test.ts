import { mkdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { watch } from '../support/watch.ts';
import { pluginMain, useBrowser, useSite } from '../support/wordpress.ts';

/** Long enough that a write takes several steps. */
const PADDING = `/* ${'padding '.repeat(50_000)} */`;

const blockFiles = (name: string, round: number) => ({
	[`src/${name}/view.js`]: `document.body.dataset.${name} = '${round}';`,
	[`src/${name}/style.css`]: `.${name} { order: ${round} }`,
	[`src/${name}/render.php`]: `<?php ${PADDING} ?><p>${name} ${round}</p>`,
	[`src/${name}/block.json`]: block(name, {
		description: `Round ${round}`,
		viewScript: 'file:./view.js',
		style: 'file:./style.css',
		render: 'file:./render.php',
	}),
});

test.each(BUNDLERS)('a site that loads while %s rebuilds always gets whole files', async (bundler) => {
	const root = createProject({ 'a.php': pluginMain('a'), ...blockFiles('stays', 0) });
	const builds = await watch(bundler, root);
	await expect.poll(() => builds.at(-1)).toBe('ok');
	const site = await useSite();
	await site.addPlugin(root, 'a', { link: true });
	const { url } = await site.createPost('<!-- wp:demo/stays /--><!-- wp:demo/comes /-->');

	const faults: string[] = [];
	let html = '';
	let isRebuilding = true;
	const visitor = (async () => {
		while (isRebuilding) {
			const response = await fetch(url);
			html = await response.text();
			if (!response.ok || !/<p>stays \d<\/p>/.test(html)) faults.push(`${response.status}: ${html.slice(-300)}`);
		}
	})();

	/** Each file appears whole, as from an editor, so that only the build could leave half of one. */
	function save(files: Record<string, string | object>) {
		for (const [file, content] of Object.entries(files)) {
			writeFiles(root, { saving: content });
			mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
			renameSync(path.join(root, 'saving'), path.join(root, file));
		}
	}

	try {
		for (const round of [1, 2, 3]) {
			save({ ...blockFiles('stays', round), ...blockFiles('comes', round) });
			await expect.poll(() => [`stays ${round}`, `comes ${round}`].every((text) => html.includes(text))).toBe(true);
			rmSync(path.join(root, 'src/comes'), { recursive: true });
			await expect.poll(() => html.includes('<p>comes')).toBe(false);
		}
	} finally {
		isRebuilding = false;
		await visitor;
	}

	const { page, problems } = await useBrowser(site, { loggedIn: false });
	await page.goto(url);
	await page.locator('body[data-stays="3"]').waitFor();
	expect([...faults, ...problems, ...site.phpNotices()]).toEqual([]);
});
