import { cpSync } from 'node:fs';
import path from 'node:path';
import { compileStyles, compileTheme } from 'unplugin-wordpress';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { phpString } from '../support/php.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { openBrowser, startSite } from '../support/wordpress.ts';

const MARKUP = `
<!-- wp:heading {"fontSize":"title"} --><h2 class="wp-block-heading has-title-font-size">Title</h2><!-- /wp:heading -->
<!-- wp:paragraph {"backgroundColor":"contrast"} --><p class="has-contrast-background-color has-background">A <a href="#a">link</a></p><!-- /wp:paragraph -->
<!-- wp:quote --><blockquote class="wp-block-quote"><!-- wp:paragraph --><p>Said</p><!-- /wp:paragraph --><cite>Someone</cite></blockquote><!-- /wp:quote -->
<!-- wp:group {"className":"is-style-panel","align":"full","layout":{"type":"constrained"}} --><div class="wp-block-group alignfull is-style-panel">
	<!-- wp:buttons --><div class="wp-block-buttons">
		<!-- wp:button --><div class="wp-block-button"><a class="wp-block-button__link wp-element-button">One</a></div><!-- /wp:button -->
		<!-- wp:button {"className":"is-style-outline"} --><div class="wp-block-button is-style-outline"><a class="wp-block-button__link wp-element-button">Two</a></div><!-- /wp:button -->
	</div><!-- /wp:buttons -->
</div><!-- /wp:group -->
<!-- wp:columns --><div class="wp-block-columns">
	<!-- wp:column --><div class="wp-block-column"><!-- wp:paragraph --><p>Left</p><!-- /wp:paragraph --></div><!-- /wp:column -->
	<!-- wp:column --><div class="wp-block-column"><!-- wp:separator --><hr class="wp-block-separator"/><!-- /wp:separator --></div><!-- /wp:column -->
</div><!-- /wp:columns -->`;

/** Every standard property of every element of the page. */
function computedStyles(): string[] {
	return [document.body, ...document.querySelectorAll('.wp-site-blocks, .wp-site-blocks *')].flatMap(
		(element, index) => {
			const style = getComputedStyle(element);
			const names = [...style].filter((name) => !name.startsWith('--'));
			return names.map((name) => `${index} ${element.tagName} ${name}: ${style.getPropertyValue(name)}`);
		},
	);
}

test("markup has the same computed styles under our CSS as under WordPress's global styles", async () => {
	const site = await startSite();
	onTestFinished(() => site.stop());
	const root = createProject({});
	cpSync(path.join(import.meta.dirname, '../example-theme'), root, {
		recursive: true,
		filter: (file) => !/(?:build|node_modules)$/.test(file),
	});
	// The release candidates of 6.6 gave the page's link rule more weight, enough to beat that of the site title.
	writeFiles(root, { 'functions.php': '', 'parts/header.html': '<!-- wp:site-title {"isLink":false} /-->' });
	await build('vite', root, { options: { wordpress: site.version } });
	site.addTheme(root, 'example');
	await site.activateTheme('example');
	const browser = await openBrowser(site);
	onTestFinished(() => browser.close());
	const { page, problems } = browser;
	await page.goto((await site.createPost(MARKUP)).url);

	const measure = async () => {
		const styles = [];
		for (const width of [400, 1300]) {
			await page.setViewportSize({ width, height: 800 });
			styles.push(...(await page.evaluate(computedStyles)).map((line) => `${width} ${line}`));
		}
		return styles;
	};
	const live = await measure();
	const differences = async () => (await measure()).filter((line, index) => line !== live[index]);

	await page.evaluate(() => {
		for (const id of ['global-styles', 'block-style-variation-styles'])
			document.getElementById(`${id}-inline-css`).textContent = '';
	});
	expect(await page.evaluate(() => document.documentElement.innerHTML)).not.toContain('--wp--preset--color--brand');
	expect((await differences()).length).toBeGreaterThan(500);

	await page.evaluate(
		(href) =>
			new Promise((onload) => {
				const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload });
				document.getElementById('global-styles-inline-css').after(link);
			}),
		`${site.url}/wp-content/themes/example/build/theme/global-styles.css`,
	);
	expect(await differences()).toEqual([]);
	expect(problems).toEqual([]);
});

test('duotone filters are those that WordPress prints', async () => {
	const site = await startSite();
	onTestFinished(() => site.stop());
	const duotone = [
		{ slug: 'hex', colors: ['#123', '#a0b0c080'] },
		{ slug: 'threeTones2', colors: ['rgb(10% 20% 30% / 40%)', 'hsl(0.3turn, 45%, 67%)', 'hsla(-20 100% 25% / .5)'] },
		{ slug: 'named', colors: ['#000', 'rgba(1.5, 300, 3, 0.25)'] },
	];
	const root = createProject({
		'style.css': '/* Theme Name: Tones */',
		'templates/index.html': '<!-- wp:post-content /-->',
		'theme.json': { version: 3, settings: { color: { duotone, defaultDuotone: false } } },
	});
	site.addTheme(root, 'tones');
	await site.activateTheme('tones');
	const images = ['hex', 'three-tones-2', 'named'].map((slug) => {
		const attributes = JSON.stringify({ style: { color: { duotone: `var:preset|duotone|${slug}` } } });
		return `<!-- wp:image ${attributes} --><figure class="wp-block-image"><img src="data:," alt=""/></figure><!-- /wp:image -->`;
	});
	const html = await (await fetch((await site.createPost(images.join(''))).url)).text();

	const ours = (await compileTheme({ root, wordpress: site.version, dropDisabledPresets: true })).duotone;
	expect(html.match(/<svg[^>]*><defs><filter.*?<\/svg>/g).join('')).toBe(ours.svg);
	expect(html.match(/:root\{--wp--preset--duotone.*?\}/)[0]).toBe(ours.css);
});

test("compileStyles gives the declarations of WordPress's style engine", async () => {
	const site = await startSite();
	onTestFinished(() => site.stop());
	const style = {
		color: { text: 'var:preset|color|primaryDark', background: '#fff' },
		spacing: { padding: { top: 'var:preset|spacing|2xl', left: '1rem' }, margin: '0 auto', blockGap: '1px' },
		border: { radius: { topLeft: '2px' }, top: { width: '1px', color: 'var:preset|color|h1' } },
		typography: { fontSize: '2rem', fontFamily: 'var:preset|font-family|text', lineHeight: '1.2', textColumns: '2' },
		dimensions: { minHeight: '50vh' },
		shadow: 'var:preset|shadow|deep',
	};
	const css = await site.php(
		`return wp_style_engine_get_styles( json_decode( ${phpString(JSON.stringify(style))}, true ) )['css'];`,
	);
	const declarations = (text: string) => text.replaceAll(': ', ':').split(';').sort();
	expect(declarations(compileStyles(style, { wordpress: site.version }))).toEqual(declarations(css));
});
