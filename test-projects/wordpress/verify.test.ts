import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { filesOf, stepsOf } from '../support/guides.ts';
import { CHECKOUT } from '../support/installed.ts';
import { block } from '../support/output.ts';
import { createProject, readFiles, writeFiles } from '../support/project.ts';
import { installWordPress } from '../support/wordpress/install.ts';

const BIN = path.join(CHECKOUT, 'bin/unplugin-wordpress.js');
/** Holds the version of jsdom that the docs name. The other tests need an API that it no longer has. */
const JSDOM_FOLDER = path.join(CHECKOUT, 'packages/verify/node_modules');

/** Gives the exit code, and each diagnostic as `file code`. */
async function verify(root: string, ...flags: string[]) {
	const args = [BIN, 'verify', root, '--json', '--core', (await installWordPress()).wordpress, ...flags];
	const env = { ...process.env, NODE_PATH: JSDOM_FOLDER };
	const { status, stdout, stderr } = await new Promise((resolve) => {
		execFile(process.execPath, args, { env }, (error, stdout, stderr) =>
			resolve({ status: error?.code ?? 0, stdout, stderr }),
		);
	});
	expect(stderr).toBe('');
	const diagnostics = JSON.parse(stdout);
	const found = diagnostics.map(({ file, code }) => `${path.relative(root, file)} ${code.replace('verify/', '')}`);
	return { status, diagnostics, found: [...new Set(found)] };
}

/** The files of one block. `settings` and `head` are source text, and `edit` and `save` get `a` and `set`. */
function source(slug: string, { json = {}, head = '', edit = '', save = '', settings = '', name = 'metadata.name' }) {
	return {
		[`src/${slug}/block.json`]: block(slug, { editorScript: 'file:./index.js', ...json }),
		[`src/${slug}/index.js`]: `
			import { BlockControls, InnerBlocks, InspectorControls, MediaUpload, RichText, useBlockProps } from '@wordpress/block-editor';
			import { registerBlockType } from '@wordpress/blocks';
			import { PanelBody, TextControl, ToggleControl, ToolbarButton } from '@wordpress/components';
			import { lazy, Suspense, useEffect } from '@wordpress/element';
			import metadata from './block.json';
			${head}
			registerBlockType(${name}, {
				edit: ({ attributes: a, setAttributes: set, clientId, context }) => <div {...useBlockProps()}>${edit}</div>,
				${save && `save: ({ attributes: a }) => <div {...useBlockProps.save()}>${save}</div>,`}
				${settings}
			});`,
	};
}

const sources = (blocks: object) =>
	Object.assign({}, ...Object.entries(blocks).map(([slug, parts]) => source(slug, parts)));
const attributes = (schemas: object) => ({ attributes: schemas });
const inPanel = (control: string) =>
	`<InspectorControls><PanelBody title="Closed" initialOpen={false}>${control}</PanelBody></InspectorControls>`;
const TITLE = { type: 'string', source: 'html', selector: 'h2' };

async function built(files: object, bundler = 'vite'): Promise<string> {
	const root = createProject(files);
	await build(bundler, root);
	return root;
}

test('finds each kind of fault in its source, and runs the blocks after one that hangs', async () => {
	const root = await built(
		sources({
			'a-hangs': { head: 'while (Date.now()) metadata.count++;' },
			'a-throws': { head: 'window.demoSettings.start();' },
			chance: { save: '<p id={Math.random()} />' },
			'chance-at-load': { head: 'const side = Math.random() < 0.5 ? "left" : "right";', save: '<p>{side}</p>' },
			clock: { save: '<p>{new Date().getFullYear()}</p>' },
			'crash-in-panel': { head: "import { Togle } from '@wordpress/components';", edit: inPanel('<Togle />') },
			'crash-no-default': { json: attributes({ items: { type: 'array' } }), edit: '{a.items.map(String)}' },
			'crash-no-import': { edit: '<Placeholder />' },
			'inner-blocks': { edit: '<InnerBlocks />' },
			misnamed: { name: "'demo/other'" },
			'no-props': { settings: 'edit: () => <p>Text</p>' },
			refused: { json: { title: undefined } },
			selector: { json: attributes({ title: TITLE }), save: '<h3>{a.title}</h3>' },
			'string-for-number': {
				json: attributes({ count: { type: 'number' } }),
				edit: inPanel('<TextControl value={a.count} onChange={(count) => set({ count })} />'),
			},
			'undeclared-media': {
				edit: '<MediaUpload onSelect={({ url }) => set({ url })} render={({ open }) => <button onClick={open} />} />',
			},
			'undeclared-text': { edit: '<RichText value={a.text} onChange={(text) => set({ text })} />' },
			'undeclared-toggle': { edit: inPanel('<ToggleControl label="On" onChange={(isOn) => set({ isOn })} />') },
			'undeclared-toolbar': {
				edit: '<BlockControls group="block"><ToolbarButton onClick={() => set({ isOn: true })} /></BlockControls>',
			},
			unsaved: {
				json: attributes({ title: TITLE }),
				edit: '<RichText value={a.title} onChange={(title) => set({ title })} />',
			},
			variation: {
				json: {
					...attributes({ count: { type: 'number' } }),
					variations: [{ name: 'two', title: 'Two', attributes: { count: '2' } }],
				},
			},
		}),
	);
	const { status, found } = await verify(root, '--update');

	expect(found).toEqual([
		'src/a-hangs/index.js not-run',
		'src/a-throws/index.js not-run',
		'src/chance-at-load/index.js unstable-save',
		'src/chance/index.js unstable-save',
		'src/clock/index.js unstable-save',
		'src/crash-in-panel/index.js crash',
		'src/crash-no-default/index.js crash',
		'src/crash-no-import/index.js crash',
		'src/inner-blocks/block.json lost-content',
		'src/misnamed/index.js not-registered',
		'src/no-props/index.js missing-block-props',
		'src/refused/index.js not-registered',
		'src/selector/index.js invalid-save',
		'src/string-for-number/block.json lost-content',
		'src/undeclared-media/index.js undeclared-attribute',
		'src/undeclared-text/index.js undeclared-attribute',
		'src/undeclared-toggle/index.js undeclared-attribute',
		'src/undeclared-toolbar/index.js undeclared-attribute',
		'src/unsaved/block.json lost-content',
		'src/variation/block.json lost-content',
	]);
	expect(status).toBe(1);
	expect(Object.keys(readFiles(root)).filter((file) => /^saved-blocks.(?!demo.other)/.test(file))).toEqual([]);
});

test('accuses no sound block, opens no connection, and records the same samples each time', async () => {
	let connections = 0;
	const server = createServer((socket) => (connections++, socket.destroy()));
	await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
	onTestFinished(() => void server.close());
	const url = `http://127.0.0.1:${server.address().port}/`;
	const root = await built(
		sources({
			child: {
				json: { parent: ['demo/own-id'], usesContext: ['demo/sizes'], example: {} },
				head: "const Tag = ({ sizes }) => wp.element.createElement(sizes && 'p');",
				edit: "<Tag sizes={context['demo/sizes']} /><InnerBlocks />",
				save: '<InnerBlocks.Content />',
			},
			grandchild: {
				json: { ancestor: ['demo/child'], usesContext: ['demo/sizes'] },
				edit: "{context['demo/sizes'].join()}<dialog ref={(dialog) => dialog?.showModal()} />",
			},
			conditional: {
				json: attributes({ title: TITLE, isShown: { type: 'boolean', default: false } }),
				save: '{a.isShown && <h2>{a.title}</h2>}',
			},
			context: { json: { usesContext: ['postId'] }, edit: '{context.postId.toFixed()}' },
			disabled: {
				json: attributes({ count: { type: 'number' } }),
				edit: '<TextControl disabled onChange={(count) => set({ count })} />',
			},
			'once-static': {
				json: { ...attributes({ title: TITLE, count: { type: 'number' } }), example: attributes({ count: '3' }) },
			},
			'only-on-some-sites': { head: 'if (window.demoSettings?.isOn)' },
			'own-id': {
				json: {
					...attributes({ id: { type: 'string' }, sizes: { type: 'array', default: [] } }),
					providesContext: { 'demo/sizes': 'sizes' },
				},
				edit: '{useEffect(() => void set({ id: clientId }), [])}<InnerBlocks />',
				save: '<div id={a.id}><InnerBlocks.Content /></div>',
			},
			'only-a-filter': {
				head: "wp.hooks.addFilter('blocks.registerBlockType', 'demo/same', (type) => type); if (false)",
			},
			requests: {
				head: `fetch('${url}'); navigator.sendBeacon('${url}');
					for (const page of [window, document.body.appendChild(document.createElement('iframe')).contentWindow]) {
						new page.WebSocket('${url.replace('http', 'ws')}');
						const request = new page.XMLHttpRequest();
						request.open('GET', '${url}');
						request.send();
					}`,
				edit: `<img src="${url}" /><iframe src="${url}" />`,
			},
			tag: {
				json: attributes({
					title: TITLE,
					tag: { type: 'string', default: 'h2' },
					rows: { type: 'array', default: [] },
				}),
				save: '<a.tag>{a.title}</a.tag>{a.rows.map((row) => row.cells.join())}',
			},
		}),
	);
	const first = await verify(root, '--update');
	expect(first.found).toEqual(['src/context/index.js not-run', 'src/only-on-some-sites/index.js not-run']);
	expect(first.status).toBe(0);
	const saved = readFiles(path.join(root, 'saved-blocks'));
	expect(saved['demo/own-id.html']).toContain('<p>sample-paragraph</p>');

	writeFiles(root, { 'verify.setup.js': 'window.demoSettings = { isOn: true };' });
	expect((await verify(root, '--update')).found).toEqual(['src/context/index.js not-run']);
	expect(readFiles(path.join(root, 'saved-blocks'))).toEqual({
		...saved,
		'demo/only-on-some-sites.html': expect.any(String),
	});

	rmSync(path.join(root, 'verify.setup.js'));
	expect((await verify(root)).found).toContain('src/only-on-some-sites/index.js no-longer-runs');
	expect(connections).toBe(0);
});

test.each(['vite', 'webpack'])('runs an edit that is a lazy chunk with a stylesheet (%s)', async (bundler) => {
	const files = {
		...source('card', {
			head: "const Late = lazy(() => import('./late.js'));",
			edit: '<Suspense><Late set={set} /></Suspense>',
		}),
		'src/card/late.js': "import './late.css'; export default ({ set }) => <button onClick={() => set({ late: 1 })} />;",
		'src/card/late.css': 'button { color: red }',
	};
	expect((await verify(await built(files, bundler))).found).toEqual(['src/card/index.js undeclared-attribute']);
});

test('guards the markup in saved-blocks/, whether recorded or pasted', async () => {
	const label = attributes({ label: { type: 'string', default: 'Hi' } });
	const text = attributes({ text: { type: 'string' } });
	const deprecation = (more: string) =>
		`deprecated: [{ attributes: { label: { type: 'string' } }, save: () => null, isEligible: (a) => 'label' in a, ${more} }]`;
	const root = await built(
		sources({
			changed: { json: attributes({ title: TITLE }), save: '<h2>{a.title}</h2>' },
			forgetful: { json: attributes({ label: { type: 'string' }, count: { type: 'number' } }) },
			migrated: { json: label },
			supports: { json: { supports: { color: true } }, save: 'Old' },
			renamed: { json: label },
			retired: {},
			typo: { json: label },
		}),
	);
	expect(await verify(root, '--update')).toMatchObject({ status: 0, found: [] });
	// Every later release has to open this format.
	expect(readFileSync(path.join(root, 'saved-blocks/demo/renamed.html'), 'utf8')).toBe(
		[
			'<!-- sample: defaults -->\n<!-- wp:demo/renamed /-->\n',
			'<!-- sample: sample values -->\n<!-- wp:demo/renamed {"label":"sample-label"} /-->\n',
			'<!-- sample: inserted -->\n<!-- wp:demo/renamed /-->\n',
		].join('\n'),
	);

	rmSync(path.join(root, 'src/retired'), { recursive: true });
	writeFiles(root, {
		...sources({
			changed: { json: attributes({ title: TITLE }), save: '<h2 className="title">{a.title}</h2>' },
			forgetful: {
				json: attributes({ text: { type: 'string' }, count: { type: 'number' } }),
				settings: deprecation('migrate: (a) => ({ text: a.label })'),
			},
			migrated: { json: text, settings: deprecation('migrate: (a) => ({ text: a.label })') },
			renamed: { json: text },
			supports: {
				json: { supports: { color: true } },
				save: 'New',
				settings: 'deprecated: [{ apiVersion: 3, save: () => <div {...useBlockProps.save()}>Old</div> }]',
			},
			typo: { json: text, settings: deprecation('migrate: (a) => ({ text: a.lable })') },
		}),
		'saved-blocks/post.html':
			'\uFEFF<!-- wp:other/plugin /-->\r\n\r\n<!-- wp:demo/changed -->\r\n<div class="wp-block-demo-changed"><h2>News</h2></div>\r\n<!-- /wp:demo/changed -->\r\n',
	});
	await build('vite', root);
	const { status, found, diagnostics } = await verify(root);
	expect(found).toEqual([
		'saved-blocks/demo/changed.html invalid-saved-block',
		'saved-blocks/demo/forgetful.html lost-saved-value',
		'saved-blocks/demo/renamed.html lost-saved-value',
		'saved-blocks/demo/retired.html removed-block',
		'saved-blocks/demo/supports.html lost-saved-value',
		'saved-blocks/demo/typo.html lost-saved-value',
		'saved-blocks/post.html invalid-saved-block',
	]);
	expect(diagnostics.at(-1)).toMatchObject({ line: 3, hint: expect.stringContaining('<h2 class="title">News</h2>') });
	expect(status).toBe(1);
});

test('validates templates and patterns, and leaves alone what PHP decides', async () => {
	const heading = (json: string, tag: string, text = 'News') =>
		`<!-- wp:heading ${json} -->\n<${tag} class="wp-block-heading">${text}</${tag}>\n<!-- /wp:heading -->\n`;
	const pattern = (markup: string) => `<?php\n/**\n * Title: Demo\n */\n?>\n${markup}`;
	const root = createProject({
		'style.css': '/* Theme Name: Demo */',
		'templates/index.html': `<!-- wp:other/plugin -->\n${heading('{"level":3}', 'h3')}${heading('{"level":3}', 'h4')}<!-- /wp:other/plugin -->`,
		'parts/deprecated.html': '<!-- wp:heading --><h2>News</h2><!-- /wp:heading -->',
		'patterns/text.php': pattern(heading('{"level":3}', 'h2', "<?php esc_html_e( 'News' ); ?>")),
		'patterns/level.php': pattern(heading('{"level":<?php echo esc_attr( $level ); ?>}', 'h3')),
		'patterns/tag.php': pattern(heading('{"level":3}', '<?php echo $tag; ?>')),
	});
	const { diagnostics } = await verify(root);
	expect(diagnostics.map(({ file, line, code }) => [path.relative(root, file), line, code])).toEqual([
		['patterns/text.php', 6, 'verify/invalid-markup'],
		['templates/index.html', 5, 'verify/invalid-markup'],
	]);
});

test('does not accuse a block whose attributes PHP declares', async () => {
	const root = await built({
		...source('card', { edit: '<button onClick={() => set({ text: "Hi" })} />', save: '{a.text}' }),
		'demo.php': "<?php register_block_type( __DIR__ . '/build/card', [ 'attributes' => [ 'text' => [] ] ] );",
	});
	expect(await verify(root)).toMatchObject({ status: 0, found: ['src/card/index.js not-run'] });
});

test('runs blocks on stand-ins for a site, and neither fails nor records on their strength', async () => {
	const root = await built({
		...sources({
			localized: {
				json: attributes({ count: { type: 'number' } }),
				head: 'const { label } = demoSettings.fields.count;',
				edit: '<TextControl label={label} value={a.count} onChange={(count) => set({ count })} />',
			},
			inline: { head: 'const { Frame } = window.demoParts;', edit: '<Frame />', save: '{demoParts.text}' },
			meta: { edit: "{wp.coreData.useEntityProp('postType', 'post', 'meta')[0].subtitle}" },
			picky: { head: 'JSON.parse(demoSettings.json);' },
		}),
		'demo.php': `<?php wp_localize_script( 'demo', 'demoSettings', settings() );
			wp_add_inline_script( 'demo', 'window.demoParts = ' . parts(), 'before' );`,
	});
	const { status, diagnostics } = await verify(root, '--update');
	const about = (slug: string) => diagnostics.filter(({ message }) => message.includes(`"demo/${slug}"`));
	const ran = { code: 'verify/not-run', message: expect.stringContaining('without stand-ins') };
	expect(status).toBe(0);
	expect(about('inline')).toMatchObject([{ ...ran, hint: expect.stringContaining('window.demoParts') }]);
	expect(about('meta')).toMatchObject([ran]);
	expect(
		about('localized')
			.map(({ code }) => code)
			.sort(),
	).toEqual(['verify/not-run', 'verify/unconfirmed']);
	expect(about('picky')).toMatchObject([{ message: expect.stringContaining('could not be run: ') }]);
	// The save() of the block that needs a post ran without one.
	expect(Object.keys(readFiles(path.join(root, 'saved-blocks')))).toEqual(['demo/meta.html']);

	writeFiles(root, { 'verify.setup.js': "window.demoSettings = { fields: { count: {} }, json: '1' };" });
	expect((await verify(root)).found).toContain('src/localized/block.json lost-content');
});

test('checks the markup of a theme whose blocks are not built, with the installation that it lies in', async () => {
	const theme = 'wp-content/themes/demo';
	const files = {
		...source('card', {}),
		'templates/index.html': '<!-- wp:heading {"level":3} --><h4 class="wp-block-heading">News</h4><!-- /wp:heading -->',
	};
	const site = createProject(
		Object.fromEntries(Object.entries(files).map(([name, text]) => [`${theme}/${name}`, text])),
	);
	symlinkSync(
		path.join((await installWordPress()).wordpress, 'wp-includes'),
		path.join(site, 'wp-includes'),
		'junction',
	);
	const env = { ...process.env, NODE_PATH: JSDOM_FOLDER, WORDPRESS_DIR: '' };
	const { stdout } = spawnSync(process.execPath, [BIN, 'verify', '--json'], { cwd: path.join(site, theme), env });
	expect(JSON.parse(String(stdout))).toMatchObject([
		{ code: 'verify/not-run', hint: 'Run the build first.' },
		{ code: 'verify/invalid-markup' },
	]);
});

test('says how to get a WordPress, and exits with 2', () => {
	const env = { ...process.env, WORDPRESS_DIR: '' };
	const { status, stderr } = spawnSync(process.execPath, [BIN, 'verify', createProject({})], { env, encoding: 'utf8' });
	expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('wordpress.org/latest.tar.gz') });
});

test('the guide goes from a failure to its deprecation', async () => {
	const root = createProject({});
	const after = async (files: object, ...flags: string[]) => {
		writeFiles(root, files);
		await build('vite', root);
		return verify(root, ...flags);
	};
	const [released, changed, deprecated] = ['Record the released block', 'Change it', 'Write the deprecation'].map(
		(heading) => filesOf(stepsOf('changing-a-block', [heading])),
	);
	expect(await after(released, '--update')).toMatchObject({ status: 0, found: [] });

	const { found, diagnostics } = await after(changed);
	expect(found).toEqual(['saved-blocks/acme/notice.html invalid-saved-block']);
	const guide = readFileSync(path.join(CHECKOUT, 'docs/guides/changing-a-block.md'), 'utf8');
	for (const line of diagnostics[0].hint.split('\n', 2)) expect(guide).toContain(line);

	const [[file, code]] = Object.entries(deprecated);
	const unmigrated = await after({ [file]: code.replace('migrate(', 'unused(') });
	expect(unmigrated.found).toEqual(['saved-blocks/acme/notice.html lost-saved-value']);
	expect(await after(deprecated, '--update')).toMatchObject({ status: 0, found: [] });
	expect(readFiles(root)['saved-blocks/acme/notice.html']).toMatch(/^<p class[^]*^<aside class/m);
});
