import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { buildProject } from '../support/output.ts';
import { createProject, readFiles } from '../support/project.ts';

// Vite compiles Sass wherever another plugin could see the module, and our cached compiler does it elsewhere.

const FILES = {
	'src/index.js': `import './style.scss'; import './plain.sass'; import './outer.css'; import text from './main.scss?inline';
		import classes from './card.module.scss'; import('./lazy.scss'); report(text, classes.card);`,
	'src/style.scss': `@use 'one/part' as one; @use '@two/part' as two;
		.mixin { @include one.icon } .variable { background: two.$icon; top: $top } .text::after { content: "url(./both.png)" }`,
	'src/one/_part.scss': `$name: 'icon'; @mixin icon { background: url('./#{$name}.png'), url(./root.png) } .both { background: url(./both.png) }`,
	'src/two/_part.scss': `$icon: url("./icon.png");`,
	'src/plain.sass': '.plain\n\tfloat: left',
	'src/outer.css': `@import './inner.scss';`,
	'src/inner.scss': `@use 'two/part'; .inner { background: part.$icon }`,
	'src/main.scss': `.main::after { content: "url(./both.png)" }`,
	'src/lazy.scss': '.lazy { top: 0 }',
	'src/card.module.scss': `@use 'two/part'; .card { background: part.$icon; .title { top: 0 } }`,
	...Object.fromEntries(['one/icon', 'two/icon', 'one/both', 'both', 'root'].map((name) => [`src/${name}.png`, name])),
};

test('the output is the same, whichever compiles it', async () => {
	const run = async (plugins: object[]) => {
		const root = createProject(FILES);
		const { warnings } = await build('vite', root, {
			configure(config) {
				config.plugins.push(...plugins);
				config.resolve = { alias: { '@two': path.join(root, 'src/two') } };
				config.css = { preprocessorOptions: { scss: { additionalData: '$top: 1px;' } } };
			},
		});
		return { warnings, files: readFiles(path.join(root, 'build')) };
	};
	const seen: string[] = [];
	const [ours, vites] = [
		await run([]),
		await run([{ name: 'other', transform: (_, id) => void seen.push(path.basename(id)) }]),
	];
	expect(vites).toEqual(ours);
	expect(seen).toEqual(expect.arrayContaining(['style.scss', 'plain.sass']));
	expect(ours.warnings).toEqual([expect.stringMatching(/_part\.scss.*both\.png.*wp-scripts/)]);

	const pictures = (file: string) =>
		Array.from(ours.files[file].matchAll(/images\/[^"')]+/g), ([url]) => ours.files[url]);
	expect(pictures('style-index.css')).toEqual(['one/both', 'one/icon', 'root', 'two/icon']);
	expect(pictures('index.css')).toEqual(['two/icon', 'two/icon']);
	expect(ours.files['index.js']).toContain('url(./both.png)');
	// Saved posts may hold this name, which is what earlier releases made of the file.
	expect(ours.files['index.js']).toContain('_card_tt14b_1');
});

test('PostCSS plugins are given the path of the Sass file', async () => {
	const config = `const Once = (root, { result }) => void root.append('.from { content: "' + [result.opts.from, root.source.input.file].map((file) => require('node:path').basename(file)) + '" }');
		module.exports = { plugins: [{ postcssPlugin: 'from', Once }] };`;
	const files = { 'src/index.js': `import './a.scss';`, 'src/a.scss': '.a { top: 0 }', 'postcss.config.cjs': config };
	expect((await buildProject('vite', files)).text('index.css')).toContain('"a.scss,a.scss"');
});
