import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { filesOf, stepsOf } from '../support/guides.ts';
import { CHECKOUT, runIn } from '../support/installed.ts';
import { phpString } from '../support/php.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { useBrowser, useSite } from '../support/wordpress.ts';

const preset = (slug: string, value: object) => ({ slug, name: slug, ...value });

const THEME = {
	'style.css': '/* Theme Name: Acme */ a { text-underline-offset: 0.2em } figcaption { font-style: italic }',
	'functions.php':
		"<?php add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_style( 'acme', get_stylesheet_uri() ) );",
	'templates/index.html': '<!-- wp:post-content {"layout":{"type":"constrained"}} /-->',
	'theme.json': {
		version: 3,
		settings: {
			appearanceTools: true,
			useRootPaddingAwareAlignments: true,
			layout: { contentSize: '640px', wideSize: '1000px' },
			color: {
				palette: [preset('brand', { color: '#0b5cad' }), preset('ink', { color: '#112' })],
				duotone: [preset('dusk', { colors: ['#102', '#fc9'] })],
			},
			typography: { fluid: true, fontSizes: [preset('title', { size: '3rem' })] },
		},
		styles: {
			color: { text: 'var:preset|color|ink' },
			typography: { fontFamily: 'Georgia, serif', lineHeight: '1.6' },
			spacing: { blockGap: '1.5rem', padding: { left: '2rem', right: '2rem' } },
			elements: { link: { color: { text: 'var:preset|color|brand' } }, h2: { typography: { fontSize: '2.5rem' } } },
			blocks: {
				'core/quote': { border: { left: { width: '4px', style: 'solid' } }, css: '& cite { opacity: 0.7 }' },
				'core/button': { variations: { outline: { color: { background: '#eef' } } } },
			},
		},
	},
	'styles/dark.json': {
		version: 3,
		slug: 'dark',
		title: 'Dark',
		blockTypes: ['core/group'],
		styles: {
			color: { background: '#000', text: '#fff' },
			elements: { button: { color: { background: '#c00' } }, link: { color: { text: '#ff0' } } },
		},
	},
	'styles/light.json': {
		version: 3,
		slug: 'light',
		title: 'Light',
		blockTypes: ['core/group'],
		styles: { color: { background: '#eee', text: '#333' }, elements: { link: { color: { text: '#060' } } } },
	},
};

const CHANGES = {
	settings: {
		layout: { contentSize: '720px' },
		color: { palette: { theme: [preset('brand', { color: '#a0206b' }), preset('ink', { color: '#321' })] } },
	},
	styles: {
		typography: { fontFamily: 'Arial, sans-serif', fontSize: '20px' },
		spacing: { blockGap: '2rem' },
		css: 'strong { letter-spacing: 1px }',
		blocks: { 'core/group': { variations: { dark: { color: { background: '#024' } } } } },
	},
};

const wp = (name: string, attributes: object, html: string) =>
	`<!-- wp:${name} ${JSON.stringify({ metadata: { name }, ...attributes })} -->${html}<!-- /wp:${name} -->`;
const box = (name: string, attributes: { className?: string; align?: string }, ...inner: string[]) => {
	const classes = [`wp-block-${name}`, attributes.className, attributes.align && `align${attributes.align}`];
	return wp(name, attributes, `<div class="${classes.filter(Boolean).join(' ')}">${inner.join('')}</div>`);
};
const TEXT = wp('paragraph', {}, '<p>Some <strong>text</strong> with <a href="#a">a link</a>.</p>');
const HEADING = wp('heading', {}, '<h2 class="wp-block-heading">A heading</h2>');
const button = (className = '') =>
	box('button', { className }, '<a class="wp-block-button__link wp-element-button">Go</a>');
const BUTTONS = box(
	'buttons',
	{ layout: { type: 'flex', justifyContent: 'right' } },
	button(),
	button('is-style-outline'),
);
const IMG = '<img src="/wp-includes/images/w-logo-blue.png" alt=""/>';
const image = (duotone?: string | string[]) =>
	wp(
		'image',
		duotone ? { style: { color: { duotone } } } : {},
		`<figure class="wp-block-image">${IMG}<figcaption class="wp-element-caption">A logo</figcaption></figure>`,
	);

const POSTS = {
	text: [
		HEADING,
		wp('paragraph', { fontSize: 'title' }, '<p class="has-brand-color has-text-color has-title-font-size">Large</p>'),
		wp('quote', {}, `<blockquote class="wp-block-quote">${TEXT}<cite>A source</cite></blockquote>`),
		box('group', { style: { elements: { link: { color: { text: '#f60' } } } } }, TEXT),
	],
	layouts: [
		box(
			'columns',
			{ align: 'wide', style: { spacing: { blockGap: { left: '5rem' } } } },
			box('column', {}, TEXT),
			box('column', {}, TEXT, BUTTONS),
		),
		box('group', { layout: { type: 'grid', columnCount: 3 } }, TEXT, TEXT, HEADING),
		box(
			'group',
			{ layout: { type: 'flex', orientation: 'vertical' }, style: { spacing: { blockGap: '3px' } } },
			TEXT,
			TEXT,
		),
		box('group', { align: 'full', layout: { type: 'constrained', contentSize: '300px' } }, TEXT),
	],
	gallery: [
		wp(
			'gallery',
			{ columns: 2, style: { spacing: { blockGap: '7px' } } },
			`<figure class="wp-block-gallery has-nested-images columns-2 is-cropped">${image().repeat(3)}</figure>`,
		),
	],
	duotone: [image('var:preset|duotone|dusk'), image(['#003300', '#ccffcc']), TEXT],
	sections: [
		box(
			'group',
			{ className: 'is-style-dark', align: 'full' },
			HEADING,
			TEXT,
			BUTTONS,
			box('group', { className: 'is-style-light' }, TEXT),
		),
		box('group', { className: 'is-style-light' }, TEXT, box('group', { className: 'is-style-dark' }, TEXT)),
	],
};

/** Every standard property of each element of the post. The id of a duotone filter ends in a number of the request's. */
function computedStyles(): string[] {
	return Array.from(document.querySelectorAll('.wp-block-post-content *'), (element) => {
		const style = getComputedStyle(element);
		const names = [...style].filter((name) => !name.startsWith('--'));
		const values = names.map((name) => `${name}: ${style.getPropertyValue(name).replace(/-\d+"\)$/, '')}`);
		return [element.tagName, ...values].join('\n');
	});
}

test("the headless guide's page has the styles of the site, with and without changes in the Site Editor", async () => {
	// Application passwords need HTTPS anywhere else.
	const site = await useSite({ constants: { WP_ENVIRONMENT_TYPE: 'local' } });
	const guide = (...headings: string[]) => {
		const files = Object.entries(filesOf(stepsOf('headless', headings)));
		const forSite = (text: string) =>
			text.replace('https://example.com', site.url).replace("'7.1'", `'${site.version}'`);
		return Object.fromEntries(files.map(([name, text]) => [name, forSite(text)]));
	};
	const root = createProject(guide('The page'));
	const packages = path.join(CHECKOUT, 'test-projects/node_modules');
	const build = () => runIn(root, [process.execPath, path.join(packages, 'vite/bin/vite.js'), 'build']);
	symlinkSync(packages, path.join(root, 'node_modules'));
	writeFiles(path.join(root, 'theme'), THEME);
	site.addTheme(path.join(root, 'theme'), 'acme');
	await site.activateTheme('acme');
	site.addMuPlugin('post-css', guide("The post's own CSS")['post-css.php']);
	const posts = [];
	for (const blocks of Object.values(POSTS))
		posts.push(await site.createPost(blocks.join('').replaceAll('src="', `$&${site.url}`)));

	build();
	const server = await preview({
		root,
		configFile: false,
		logLevel: 'silent',
		preview: { host: '127.0.0.1', port: 0 },
	});
	onTestFinished(() => server.close());
	const { page, problems } = await useBrowser(site, { loggedIn: false });
	await page.route('**/favicon.ico', (route) => route.fulfill({ body: '' }));
	const stylesAt = async (url: string) => {
		await page.goto(url);
		await page.waitForFunction(
			() => document.querySelector('.wp-block-post-content *') && [...document.images].every((img) => img.complete),
		);
		return page.evaluate(computedStyles);
	};
	/** For each element of all posts, the properties in which the headless page differs. */
	const differences = async () => {
		const found = [];
		for (const { id, url } of posts) {
			const [live, ours] = [await stylesAt(url), await stylesAt(`${server.resolvedUrls.local[0]}?p=${id}`)];
			expect(ours).toHaveLength(live.length);
			found.push(
				...live.map((style, index) => style.split('\n').filter((line) => !ours[index].split('\n').includes(line))),
			);
		}
		return found;
	};
	const unchanged = await differences();
	expect(unchanged.length).toBeGreaterThan(80);
	expect(unchanged.flat()).toEqual([]);

	// The guide takes the CSS of several posts from the last one of a request.
	const list = await (await fetch(`${site.url}/?rest_route=/wp/v2/posts`)).json();
	const numbered = list.flatMap(
		({ content }) => content.rendered.match(/is-style-dark--\w+|wp-elements-\w+|wp-duotone-[\w-]+/g) ?? [],
	);
	expect(numbered.length).toBeGreaterThan(4);
	expect(numbered.filter((name) => !list.at(-1).block_css.blocks.includes(name))).toEqual([]);

	const password = await site.php(`
		$request = new WP_REST_Request( 'POST', '/wp/v2/global-styles/' . WP_Theme_JSON_Resolver::get_user_global_styles_post_id() );
		$request->set_body_params( json_decode( ${phpString(JSON.stringify(CHANGES))}, true ) );
		return rest_do_request( $request )->as_error() ?? WP_Application_Passwords::create_new_application_password( 1, array( 'name' => 'build' ) )[0];`);
	const [{ id, url }] = posts;
	expect(await stylesAt(`${server.resolvedUrls.local[0]}?p=${id}`)).not.toEqual(await stylesAt(url));

	writeFiles(root, guide('Changes in the Site Editor'));
	runIn(root, ['env', `WP_LOGIN=admin:${password}`, process.execPath, '--env-file=.env', 'fetch-user-styles.mjs']);
	build();
	expect((await differences()).flat()).toEqual([]);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});
