import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { createProject } from '../support/project.ts';

const require = createRequire(import.meta.url);

const WIDE = '@media (min-width: 600px) { .wide { /* rtl:ignore */ left: 1px } }';

/** Each plugin moves or drops comments, or adds rules at the end. The value is the source and the plugins of its folder. */
const TOOLS = {
	tailwind3: [
		`@tailwind utilities; ${WIDE}`,
		() => [require('tailwindcss-3')({ content: [{ raw: 'underline md:flex' }] })],
	],
	tailwind4: [
		`@import 'tailwindcss' source(none); @source inline('underline md:flex'); ${WIDE}`,
		() => [require('@tailwindcss/postcss')({ optimize: false })],
	],
	cssnano: [WIDE, () => [require('cssnano')({ preset: ['default', { discardComments: { removeAll: true } }] })]],
	sorted: [`${WIDE} .last { top: 0 }`, () => [require('postcss-sort-media-queries')()]],
};

describe.each(['webpack', 'rspack'] as const)('%s', (bundler) => {
	test.each(['native CSS', 'an extraction plugin'])(
		'with %s, what PostCSS makes stays with its source',
		async (kind) => {
			const files = Object.entries(TOOLS).flatMap(([name, [css]]) => [
				[
					`src/${name}/block.json`,
					block(name, {
						editorScript: 'file:./index.js',
						editorStyle: 'file:./index.css',
						style: 'file:./style-index.css',
					}),
				],
				[`src/${name}/index.js`, "import './style.css'; import './editor.css';"],
				[`src/${name}/style.css`, css],
				[`src/${name}/editor.css`, '.editor { top: 0 }'],
			]);
			const root = createProject(Object.fromEntries(files));
			symlinkSync(path.join(import.meta.dirname, '../node_modules'), path.join(root, 'node_modules'), 'junction');
			const postcssOptions = ({ resourcePath }) => ({ plugins: TOOLS[path.basename(path.dirname(resourcePath))][1]() });
			const postcss = { loader: 'postcss-loader', options: { postcssOptions } };
			const Extract =
				bundler === 'webpack'
					? require('mini-css-extract-plugin')
					: (await import('@rspack/core')).CssExtractRspackPlugin;

			const { warnings } = await build(bundler, root, {
				configure(config) {
					const isNative = kind === 'native CSS';
					// The rule for Sass stays, which turns native CSS on beside css-loader.
					config.module.rules[2] = isNative
						? { test: /\.css$/, type: 'css/auto', ...postcss }
						: { test: /\.css$/, use: [Extract.loader, 'css-loader', postcss] };
					if (!isNative) config.plugins.push(new Extract());
				},
			});

			const { text } = outputOf(root);
			expect(warnings).toEqual([]);
			for (const name of Object.keys(TOOLS)) {
				expect(text(`${name}/index.css`).trim()).toBe('.editor{top:0}');
				expect(text(`${name}/style-index.css`)).toContain('.wide{left:1px}');
				expect(text(`${name}/style-index.css`)).not.toContain('.editor');
			}
			for (const name of ['tailwind3', 'tailwind4']) {
				expect(text(`${name}/style-index.css`)).toMatch(/(?=[^]*\.underline\{)(?=[^]*\.md\\:flex\{)/);
				expect(text(`${name}/style-index-rtl.css`)).toContain('.wide{left:1px}');
			}
		},
	);
});
