import { existsSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import {
	copyExample,
	editFile,
	insertBlock,
	openNewPost,
	pluginMain,
	publish,
	screenshot,
	scriptTranslations,
	styleOf,
	trackReloads,
	useBrowser,
	useSite,
	whenConnected,
} from '../support/wordpress.ts';

const LOCAL = { WP_ENVIRONMENT_TYPE: 'local' };
const NOTICE =
	'<!-- wp:example/notice --><div class="wp-block-example-notice"><p>Hi</p></div><!-- /wp:example/notice -->';
const COUNTER = '<!-- wp:example/counter /-->';

async function servePlugin(root: string, { options = {}, constants = {}, ...siteOptions } = {}) {
	const server = await startVite(root, options);
	const site = await useSite({ ...siteOptions, constants: { ...LOCAL, ...constants } });
	await site.addPlugin(root, 'example-plugin', { link: true });
	return { server, site, ...(await useBrowser(site)) };
}

test.each([false, true])('updates the editor in place, with no earlier build (SCRIPT_DEBUG %s)', async (isDebug) => {
	const root = copyExample('example-plugin');
	editFile(root, 'src/notice/edit.js', '\treturn (', `\tconst [clicks, setClicks] = useState(0);\n\treturn (`);
	editFile(
		root,
		'src/notice/edit.js',
		'<small>',
		`<button onClick={() => setClicks(clicks + 1)}>Clicks: {clicks}</button><small>`,
	);
	editFile(root, 'src/notice/edit.js', 'import ', `import { useState } from 'react';\nimport `);
	const { site, page, problems, warnings } = await servePlugin(root, { constants: { SCRIPT_DEBUG: isDebug } });
	const scripts: string[] = [];
	page.on('request', (request) => scripts.push(request.url()));
	await whenConnected(page, () => openNewPost(page));
	const hasReloaded = await trackReloads(page);
	const counter = await insertBlock(page, 'example/counter');
	const notice = await insertBlock(page, 'example/notice');
	await notice.locator('p').fill('Not saved yet');
	await notice.getByText('Clicks: 0').click();

	editFile(root, 'src/notice/editor.scss', 'uppercase', 'lowercase');
	await expect.poll(() => styleOf(notice.locator('small'), 'text-transform')).toBe('lowercase');
	editFile(root, 'src/shared/_colors.scss', 'rgb(0, 102, 204)', 'rgb(204, 0, 0)');
	await expect.poll(() => styleOf(notice, 'border-left-color')).toBe('rgb(204, 0, 0)');

	// The editor has this package already.
	editFile(root, 'src/notice/edit.js', 'import ', `import '@wordpress/components';\nimport `);
	editFile(root, 'src/notice/edit.js', "'Notice'", "'Edited notice'");
	await notice.getByText('Edited notice').waitFor();
	expect(await notice.locator('button').textContent()).toBe('Clicks: 1');
	// These two stand in the files that register their blocks.
	editFile(root, 'src/counter/index.tsx', 'Visitors can count here.', 'Edited counter');
	await counter.getByText('Edited counter').waitFor();
	editFile(root, 'src/notice/index.js', 'useBlockProps.save()', `useBlockProps.save({ title: 'Edited save' })`);
	const markup = () => page.evaluate(() => wp.blocks.serialize(wp.data.select('core/block-editor').getBlocks()));
	await expect.poll(markup).toContain('title="Edited save"');
	await screenshot(page, `dev-server-editor-${site.version}`);

	expect(await hasReloaded()).toBe(false);
	expect(scripts.filter((url) => /\/react(?:\.min)?\.js/.test(url))).toHaveLength(1);
	expect(await page.locator('.components-notice').count()).toBe(0);
	await page.goto(await publish(page));
	expect(await page.locator('.wp-block-example-notice').textContent()).toBe('Not saved yet');
	expect([...problems, ...warnings.filter((text) => /example\//.test(text)), ...site.phpNotices()]).toEqual([]);
});

test('asks before a change that needs a reload would lose a post', async () => {
	const root = copyExample('example-plugin');
	const { site, page, problems } = await servePlugin(root);
	await whenConnected(page, () => openNewPost(page));
	const hasReloaded = await trackReloads(page);
	const notice = await insertBlock(page, 'example/notice');
	const warning = page.locator('.components-notice', { hasText: 'needs a reload' });

	for (const change of [
		() => editFile(root, 'src/notice/view.ts', 'countClick();', 'countClick(); countClick();'),
		() => editFile(root, 'src/notice/index.js', 'edit: Edit,', `edit: Edit, keywords: ['new'],`),
		() => editFile(root, 'src/notice/edit.js', 'import ', `import '@wordpress/edit-widgets';\nimport `),
		() => editFile(root, 'src/notice/block.json', 'Example Notice', 'Renamed'),
	]) {
		change();
		await warning.waitFor();
		await screenshot(page, `dev-server-reload-${site.version}`);
		await warning.locator('.components-notice__dismiss').click();
	}

	writeFiles(root, { 'src/counter/block.json': '{ "name": ' });
	await page.locator('vite-error-overlay').getByText('[json/syntax]').waitFor();
	writeFiles(root, { 'src/counter/block.json': block('mended') });
	await page.locator('vite-error-overlay').waitFor({ state: 'detached' });

	expect([await hasReloaded(), await notice.count()]).toEqual([false, 1]);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test('serves the front end: stylesheets, their files, lazy imports, modules and translations', async () => {
	const root = copyExample('example-plugin', {
		...scriptTranslations('example-plugin', 'build/counter/view.js', { Again: ['Nochmal'] }),
		'src/counter/face.woff2': 'font',
	});
	editFile(
		root,
		'src/counter/style.css',
		'.wp-block',
		`@font-face { font-family: Face; src: url('./face.woff2') }\n.wp-block`,
	);
	const { server, site, page, problems } = await servePlugin(root, { locale: 'de_DE', rtl: true });
	const { url } = await site.createPost(NOTICE + COUNTER);
	await whenConnected(page, () => page.goto(url));
	const hasReloaded = await trackReloads(page);
	const notice = page.locator('.wp-block-example-notice');

	const image = /url\("(.*)"\)/.exec(await styleOf(notice, 'background-image'))?.[1];
	const font = /url\(['"]?(.*?)['"]?\)/.exec(
		readFileSync(path.join(root, 'build.dev/counter/style-index.css'), 'utf8'),
	)?.[1];
	expect([image, font]).toEqual([`${server.url}/src/notice/dot.png`, `${server.url}/src/counter/face.woff2`]);
	expect(await page.evaluate(async (file) => (await fetch(file)).text(), font)).toBe('font');

	await page.getByRole('button', { name: 'Count', exact: true }).click();
	await page.getByRole('button', { name: 'Nochmal' }).waitFor();
	await notice.click();
	await expect.poll(() => styleOf(notice.locator('.details'), 'color')).toBe('rgb(128, 0, 128)');

	editFile(root, 'src/notice/style.scss', 'border-left: 4px', 'border-left: 9px');
	await expect.poll(() => styleOf(notice, 'border-right-width')).toBe('9px');
	editFile(root, 'src/notice/details.css', '128, 0, 128', '0, 128, 0');
	await expect.poll(() => styleOf(notice.locator('.details'), 'color')).toBe('rgb(0, 128, 0)');
	await screenshot(page, `dev-server-front-end-${site.version}`);
	expect(await hasReloaded()).toBe(false);

	editFile(root, 'src/counter/render.php', "'Count'", "'Add one'");
	await page.getByRole('button', { name: 'Add one' }).waitFor();
	expect([...problems, ...site.phpNotices()]).toEqual([]);

	editFile(root, 'src/counter/render.php', "'Add one'", "'Add' one");
	await notice.waitFor({ state: 'detached' });
	editFile(root, 'src/counter/render.php', "'Add' one", "'Add two'");
	await page.getByRole('button', { name: 'Add two' }).waitFor();
});

test('gives packages and sources the globals, however they ask for them', async () => {
	const root = createProject({
		'main.php': pluginMain('demo'),
		'package.json': { name: 'demo' },
		'node_modules/old/package.json': { name: 'old', main: 'index.js' },
		'node_modules/old/index.js': `exports.React = require('react'); exports.slug = require('@wordpress/url').cleanForSlug('A B');`,
		'node_modules/new/package.json': { name: 'new', type: 'module', main: 'index.js' },
		'node_modules/new/index.js': `export { autop } from '@wordpress/autop'; export { default as ready } from '@wordpress/dom-ready';`,
		'src/icon.svg': '<svg viewBox="0 0 1 1"><circle r="1"/></svg>',
		'src/card.module.css': '.card { order: 7 }',
		'src/again.js': `export { count as wordCount } from '@wordpress/wordcount'; export * as hooks from '@wordpress/hooks';`,
		'src/index.js': `
			import { React, slug } from 'old';
			import { autop, ready } from 'new';
			import { renderToString } from '@wordpress/element';
			import { hooks, wordCount } from './again.js';
			import { ReactComponent as Icon } from './icon.svg';
			import classes from './card.module.css';
			document.body.classList.add(classes.card);
			export const results = async () => ({
				slug,
				isOneReact: React === window.React,
				autop: autop('a').trim(),
				ready: typeof ready,
				words: wordCount('a b c', 'words'),
				hooks: typeof hooks.addFilter,
				lazy: (await import('@wordpress/escape-html')).escapeHTML('<'),
				icon: renderToString(<Icon />),
				debug: SCRIPT_DEBUG,
			});`,
	});
	const options = { entries: { index: { source: 'src/index.js', global: 'demo' } } };
	const { site, page, problems } = await servePlugin(root, { options });
	site.addMuPlugin(
		'enqueue',
		`add_action( 'wp_enqueue_scripts', function () { wp_enqueue_script( 'demo-index' ); wp_enqueue_style( 'demo-index' ); } );`,
	);
	await whenConnected(page, () => page.goto('/'));

	expect(await page.evaluate(() => window.demo.results())).toEqual({
		slug: 'a-b',
		isOneReact: true,
		autop: '<p>a</p>',
		ready: 'function',
		words: 3,
		hooks: 'function',
		lazy: '&lt;',
		icon: '<svg viewBox="0 0 1 1"><circle r="1"/></svg>',
		debug: true,
	});
	expect(await styleOf(page.locator('body'), 'order')).toBe('7');
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test('follows blocks as they are added, renamed and deleted', async () => {
	const root = copyExample('example-plugin');
	const { site, page } = await servePlugin(root);
	const { url } = await site.createPost('<!-- wp:demo/added /-->');
	await whenConnected(page, () => page.goto(url));

	writeFiles(root, {
		'src/added/view.js': `import { cleanForSlug } from '@wordpress/url'; document.querySelector('#added').textContent = cleanForSlug('It Ran');`,
		'src/added/render.php':
			'<p id="added"><?php echo basename( __DIR__ ); ?></p><p id="in-<?php echo basename( __DIR__ ); ?>">.</p>',
		'src/added/block.json': block('added', { viewScript: 'file:./view.js', render: 'file:./render.php' }),
	});
	await page.locator('#added', { hasText: 'it-ran' }).waitFor();
	renameSync(path.join(root, 'src/added'), path.join(root, 'src/moved'));
	await page.locator('#in-moved').waitFor();
	await page.locator('#added', { hasText: 'it-ran' }).waitFor();
	rmSync(path.join(root, 'src/moved'), { recursive: true });
	await page.locator('#added').waitFor({ state: 'detached' });
	expect(site.phpNotices()).toEqual([]);
});

test('a page that was loading during a change catches up, even where PHP caches files', async () => {
	const root = copyExample('example-plugin');
	const { site, page } = await servePlugin(root);
	const { url } = await site.createPost(COUNTER);
	site.addMuPlugin(
		'opcache',
		`ini_set( 'opcache.revalidate_freq', '600' ); ini_set( 'opcache.file_update_protection', '0' );`,
	);
	const built = path.join(root, 'build.dev/counter/render.php');
	// PHP sees a change by the file's time, which it reads in whole seconds.
	utimesSync(built, 1, 1);

	await page.route(
		'**/@vite/client',
		async (route) => {
			editFile(root, 'src/counter/render.php', "'Count'", "'Add one'");
			await expect.poll(() => readFileSync(built, 'utf8')).toContain('Add one');
			await route.continue();
		},
		{ times: 1 },
	);
	await page.goto(url, { waitUntil: 'commit' });
	await page.getByRole('button', { name: 'Add one' }).waitFor();
	expect(site.phpNotices()).toEqual([]);
});

test.each(['SIGTERM', 'SIGINT', 'SIGKILL'])('falls back to the built files after %s', async (signal) => {
	const root = copyExample('example-plugin');
	await build('vite', root);
	const { server, site, page, problems } = await servePlugin(root);
	const { url } = await site.createPost(COUNTER);
	const html = async () => (await fetch(url)).text();
	expect(await html()).toContain(server.url);

	await server.stop(signal);
	expect(existsSync(path.join(root, 'build.dev'))).toBe(signal === 'SIGKILL');
	await expect.poll(html).not.toContain(server.url);
	expect(await html()).not.toContain('build.dev');
	await page.goto(url);
	await page.getByRole('button', { name: 'Count', exact: true }).click();
	await page.getByRole('button', { name: 'Again' }).waitFor();
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});

test('only a site in development follows the server, and only its origin is allowed', async () => {
	const root = copyExample('example-plugin');
	const server = await startVite(root);
	const site = await useSite();
	await site.addPlugin(root, 'example-plugin', { link: true });
	const allows = async (origin: string) =>
		(await fetch(`${server.url}/src/notice/index.js`, { headers: { origin } })).headers.get(
			'access-control-allow-origin',
		);
	const follows = (constants: object) => {
		site.configure({
			constants: { WP_HOME: 'https://shop.test/blog', WP_SITEURL: 'https://admin.test:8443', ...constants },
		});
		return site.php(`return WP_Block_Type_Registry::get_instance()->is_registered( 'example/notice' );`);
	};

	expect([await follows({}), await follows({ WP_ENVIRONMENT_TYPE: 'staging' })]).toEqual([false, false]);
	expect(await allows('https://shop.test')).toBe(null);
	expect(await follows({ WP_ENVIRONMENT_TYPE: 'development' })).toBe(true);
	for (const origin of ['https://shop.test', 'https://admin.test:8443']) expect(await allows(origin)).toBe(origin);
	for (const origin of ['https://other.test', 'https://shop.test.other.test', 'http://shop.test', 'null']) {
		expect(await allows(origin)).toBe(null);
	}
	expect(site.phpNotices()).toEqual([]);
});
