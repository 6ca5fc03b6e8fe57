import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { CHECKOUT } from './installed.ts';
import { block } from './output.ts';
import { linkPackages } from './packages.ts';
import { createProject, type Files } from './project.ts';

const PACKAGES = [
	'vite',
	'@vitejs/plugin-react',
	'@tailwindcss/vite',
	'tailwindcss',
	'vite-plugin-svgr',
	'laravel-vite-plugin',
	'@roots/vite-plugin',
];

const IMPORTS = `
	import { wordpressPlugin, wordpressThemeJson } from '@roots/vite-plugin';
	import tailwindcss from '@tailwindcss/vite';
	import react from '@vitejs/plugin-react';
	import laravel from 'laravel-vite-plugin';
	import wordpress from 'unplugin-wordpress/vite';
	import svgr from 'vite-plugin-svgr';`;

/** A project with the published plugins installed. `plugins` is code that may call any of them. */
export function projectWith(plugins: string, files: Files): string {
	const config = `${IMPORTS}\nexport default { plugins: [${plugins}], server: { host: '127.0.0.1', port: 0 } };`;
	const root = linkPackages(createProject({ 'package.json': {}, 'vite.config.mjs': config, ...files }), PACKAGES);
	symlinkSync(CHECKOUT, path.join(root, 'node_modules/unplugin-wordpress'), 'junction');
	return root;
}

export const ICON = '<svg xmlns="http://www.w3.org/2000/svg" width="4"><path d="M0 0h4"/></svg>';

/** Uses JSX in `.js` and `.tsx`, Tailwind, and an SVG in all three ways. */
export const STYLED_PLUGIN: Files = {
	'tsconfig.json': { compilerOptions: { jsx: 'preserve' } },
	'src/index.js': `
		import './index.css';
		import Icon from './icon.svg?react';
		import url, { ReactComponent } from './icon.svg';
		import { Title } from './title.tsx';
		import { Card } from './card.js';
		window.results = [Card().props.className, Title().type, Icon({}).type, ReactComponent({}).type, url.slice(0, 14)];`,
	'src/card.js': `export const Card = () => <p className="underline" />;`,
	'src/title.tsx': `export const Title = (): unknown => <h1 />;`,
	'src/index.css': `@import 'tailwindcss';`,
	'src/icon.svg': ICON,
};
export const STYLED_RESULTS = ['underline', 'h1', 'svg', 'svg', 'data:image/svg'];

/** Stands in for WordPress's React. */
export const REACT = `
	window.ReactJSXRuntime = { jsx: (type, props) => ({ type, props }), jsxs: (type, props) => ({ type, props }) };
	window.React = { createElement: ReactJSXRuntime.jsx };`;

/** The plugins of roots/sage, and ours. */
export const SAGE_PLUGINS = `
	tailwindcss(),
	laravel({ input: ['resources/css/app.css', 'resources/js/app.js', 'resources/js/editor.js'], assets: ['resources/images/**'] }),
	wordpressPlugin(),
	wordpress()`;

export const SAGE_THEME: Files = {
	'style.css': '/*\nTheme Name: Demo\nText Domain: demo\n*/',
	'resources/css/app.css': `@import 'tailwindcss' source(none);\n@source '../views';\n.logo { background: url(../images/logo.png) }`,
	'resources/views/index.blade.php': '<p class="italic"></p>',
	'resources/images/logo.png': Buffer.alloc(100, 1),
	'resources/js/app.js': `import logo from '../images/logo.png'; import('./menu.js').then(({ menu }) => (window.results = [menu, logo]));`,
	'resources/js/menu.js': `export const menu = 'menu' + window.name;`,
	'resources/js/editor.js': `import domReady from '@wordpress/dom-ready'; import './panel.css'; domReady(() => (window.isReady = true));`,
	'resources/js/panel.css': '.panel { top: 0 }',
	'src/card/block.json': block('card', { textdomain: 'demo', editorScript: 'file:./index.js' }),
	'src/card/index.js': `import { registerBlockType } from '@wordpress/blocks'; registerBlockType('demo/card', { edit: () => <p /> });`,
};
