import { describe, expect, test } from 'vitest';
import { block, buildProject } from '../support/output.ts';
import { createProject } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';
import {
	canvas,
	insertBlock,
	openNewPost,
	pluginMain,
	styleOf,
	trackReloads,
	useBrowser,
	useSite,
} from '../support/wordpress.ts';

const store = (name: string, text: string) => `
	import { store, getContext } from '@wordpress/interactivity';
	store('${name}', { callbacks: { *start() { const context = getContext(); context.text = ${text}; } } });`;

/** A block that shows only on a query's later pages, so that the first page does not load its module. */
function laterBlock(name: string, view?: string) {
	const module = view && { viewScriptModule: 'file:./view.js' };
	return {
		[`src/${name}/block.json`]: block(name, {
			supports: { interactivity: true },
			render: 'file:./render.php',
			...module,
		}),
		[`src/${name}/render.php`]: `<?php
			if ( ! isset( $_GET['query-1-page'] ) ) return;
			${view ? '' : "wp_enqueue_script_module( 'demo-extra' );"} ?>
			<output data-wp-interactive="${name}" data-wp-context='{"text":"waits"}' data-wp-init="callbacks.start" data-wp-text="context.text"></output>`,
		...(view && { [`src/${name}/view.js`]: view }),
	};
}

const queryWith = (name: string) => `
	<!-- wp:query {"queryId":1,"query":{"perPage":1,"postType":"post","inherit":false},"enhancedPagination":true} --><div class="wp-block-query">
		<!-- wp:post-template --><!-- wp:post-title /--><!-- wp:demo/${name} /--><!-- /wp:post-template -->
		<!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination -->
	</div><!-- /wp:query -->`;

describe.each(['vite', 'webpack'])('%s', (bundler) => {
	test("modules work on the page that core's Query block navigates to", async ({ skip }) => {
		const site = await useSite();
		skip(/^6\.[678]/.test(site.version), 'The router loads the modules of a page from WordPress 6.9 on.');
		const files = {
			'demo.php': pluginMain('demo'),
			...laterBlock('lazy', store('lazy', "(yield import('./more.js')).text")),
			'src/lazy/more.js': "export const text = 'runs';",
			...laterBlock('classic', `import { __ } from '@wordpress/i18n';${store('classic', "__('runs', 'demo')")}`),
			...laterBlock('entry'),
			'src/extra.js': store('entry', "'runs'"),
		};
		const entries = { extra: { source: 'src/extra.js', module: true, clientNavigation: true } };
		await site.addPlugin((await buildProject(bundler, files, { options: { entries } })).root, 'demo');
		const { page, problems } = await useBrowser(site, { loggedIn: false });

		const reloads = {};
		for (const name of ['lazy', 'classic', 'entry']) {
			await page.goto((await site.createPost(queryWith(name))).url);
			const wasReloaded = await trackReloads(page);
			await page.locator('main .wp-block-query-pagination-next').click();
			await page.locator('output', { hasText: 'runs' }).waitFor();
			reloads[name] = await wasReloaded();
		}
		expect(reloads).toEqual({ lazy: true, classic: true, entry: false });
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	});
});

describe.each(['vite', 'webpack', "Vite's dev server"])('%s', (bundler) => {
	test("a lazy chunk's stylesheet applies in the editor's iframe, and in the next one", async () => {
		const files = {
			'demo.php': pluginMain('demo'),
			'src/card/block.json': block('card', { editorScript: 'file:./index.js' }),
			'src/card/index.js': `
				import { useBlockProps } from '@wordpress/block-editor';
				import { registerBlockType } from '@wordpress/blocks';
				import { lazy, Suspense } from '@wordpress/element';
				const Panel = lazy(() => import('./panel.js'));
				registerBlockType('demo/card', { edit: () => <div {...useBlockProps()}><Suspense><Panel /></Suspense></div> });`,
			'src/card/panel.js': `import './panel.css'; export default () => <p className="demo-panel">Panel</p>;`,
			'src/card/panel.css': '.demo-panel { letter-spacing: 3px; }',
		};
		const isServed = bundler.endsWith('server');
		const root = isServed ? createProject(files) : (await buildProject(bundler, files)).root;
		if (isServed) await startVite(root);
		const site = await useSite({ constants: { WP_ENVIRONMENT_TYPE: 'local' } });
		await site.addPlugin(root, 'demo', { link: isServed });
		const { page, problems } = await useBrowser(site);
		await openNewPost(page);
		await insertBlock(page, 'demo/card');
		const spacing = () => styleOf(canvas(page).locator('.demo-panel'), 'letter-spacing');
		await expect.poll(spacing).toBe('3px');

		// The code editor takes the iframe away, and the visual editor makes a new one.
		await page.evaluate("wp.data.dispatch('core/editor').switchEditorMode('text')");
		await page.locator('iframe[name=editor-canvas]').waitFor({ state: 'detached' });
		await page.evaluate("wp.data.dispatch('core/editor').switchEditorMode('visual')");
		await expect.poll(spacing).toBe('3px');
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	});
});
