import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, outputOf, pluginFile } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject } from '../support/project.ts';
import { startVite } from '../support/wordpress/dev-server.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4"><!-- é --><path fill="#ff0000" d="M 0 0 L 4 0"/></svg>';

const PROJECT = {
	'src/card/block.json': block('card', { editorScript: 'file:./index.js', editorStyle: 'file:./index.css' }),
	'src/card/index.js': `
		import photo from './my photo+1.png';
		import same from './same.png';
		import url, { ReactComponent } from './icon.svg';
		import classes from './card.module.scss';
		window.spin = classes.spin;
		report([photo, same, url, classes.box, classes['is-wide'], ReactComponent({ id: 'a' })]);`,
	'src/card/my photo+1.png': 'not really a picture',
	'src/card/same.png': 'not really a picture',
	'src/card/f.woff2': 'font',
	'src/card/icon.svg': SVG,
	'src/card/card.module.scss': `
		.box { background: url(./same.png) }
		.is-wide { composes: box; top: 0 }
		.spin { animation: turn 1s } @keyframes turn { to { top: 1px } }
		@font-face { font-family: f; src: url(./f.woff2) }`,
	'src/settings/style.scss': '.a { top: 0 }',
	'src/settings/editor.scss': '.b { top: 0 }',
};

const options = {
	compat: 'wp-scripts',
	entries: { settings: 'src/settings/style.scss', both: ['src/settings/editor.scss', 'src/settings/style.scss'] },
};

// The names and values below are those of wp-scripts 35, for the same files.
test.each(BUNDLERS)("%s gives wp-scripts' names and values", async (bundler) => {
	const root = createProject(PROJECT);
	mkdirSync(`${root}/node_modules/@svgr`, { recursive: true });
	const svgr = createRequire(import.meta.url).resolve('@svgr/webpack/package.json');
	symlinkSync(path.dirname(svgr), `${root}/node_modules/@svgr/webpack`, 'junction');
	expect(await build(bundler, root, { options })).toEqual({ warnings: [] });

	const { outDir, files, text } = outputOf(root);
	const { reports } = await runScripts(outDir, ['card/index.js'], 'React = { createElement: (...all) => all };');
	const folder = 'https://site.test/wp-content/plugins/some%20plugin/build';
	expect(reports[0]).toEqual([
		`${folder}/card/../images/my photo+1.926a884c.png`,
		`${folder}/card/../images/same.926a884c.png`,
		`data:image/svg+xml;base64,${Buffer.from(SVG).toString('base64')}`,
		'z_U5lfyUkNw5V4ENyDyc',
		'IA5nN920yGJIcMqfZoLI z_U5lfyUkNw5V4ENyDyc',
		['svg', { xmlns: 'http://www.w3.org/2000/svg', width: 4, id: 'a' }, ['path', { fill: 'red', d: 'M0 0h4' }]],
	]);
	expect(text('card/index.css')).toMatch(
		/\.z_U5lfyUkNw5V4ENyDyc\b[^]*\.\.\/images\/same\.926a884c\.png[^]*\.\.\/fonts\/f\.f874315c\.woff2/,
	);
	expect(text('card/index.css')).toMatch(/animation:[^}]*\b(\w{20})\b[^]*@keyframes \1\s*\{/);
	expect(text('card/index.css')).not.toMatch(/:global|:export/);
	expect(files().filter((file) => !/^card\/|^\.|-rtl|manifest|i18n-map|register|unplugin/.test(file))).toEqual([
		'both.asset.php',
		'both.css',
		'fonts/f.f874315c.woff2',
		'images/my photo+1.926a884c.png',
		'images/same.926a884c.png',
		'settings.asset.php',
		'style-both.css',
		'style-settings.css',
	]);
});

test('the dev server has the same classes and stylesheets, and serves a list of scripts', async () => {
	const root = createProject({ ...PROJECT, 'src/a.js': 'report(1);' });
	const entries = { ...options.entries, list: ['src/a.js', 'src/settings/editor.scss'] };
	await startVite(root, { ...options, entries });
	const { text } = outputOf(root, 'build.dev');
	expect(text('card/index.css')).toContain('.z_U5lfyUkNw5V4ENyDyc');
	expect([text('style-both.css'), text('both.css'), text('list.css')].map((css) => css.slice(0, 2))).toEqual([
		'.a',
		'.b',
		'.b',
	]);
	const [url] = /http[^"]*virtual[^"]*/.exec(text('list.js'));
	expect(await (await fetch(url)).text()).toContain('/src/a.js');
});

test.each(BUNDLERS)('%s builds JSX on createElement, for WordPress before 6.6', async (bundler) => {
	const files = { 'demo.php': pluginFile('6.2'), 'src/index.js': `report(<p key="k" id="a"><b />text</p>);` };
	const { outDir, asset, warnings } = await buildProject(bundler, files, {
		options: { dependencies: { createElement: 'react' } },
	});
	expect(warnings).toEqual([]);
	expect(await asset('index')).toMatchObject({ dependencies: ['react'] });
	const setUp = 'React = { createElement: (type, { children, ...props }, ...rest) => [type, props, ...rest] };';
	expect((await runScripts(outDir, ['index.js'], setUp)).reports).toEqual([
		['p', { key: 'k', id: 'a' }, ['b', {}], 'text'],
	]);
});
