import path from 'node:path';
import { CHECKOUT } from './installed.ts';
import { block, pluginFile } from './output.ts';
import { type Files, readFiles } from './project.ts';

const sourcesOf = (folder: string) =>
	Object.entries(readFiles(path.join(CHECKOUT, 'test-projects', folder))).map(([file, text]) => [`src/${file}`, text]);

/** The example plugin and theme, and all in which versions of a bundler and systems differ most. */
export const DEMANDING_PROJECT: Files = {
	...Object.fromEntries(sourcesOf('example-plugin/src')),
	'demo.php': pluginFile('6.6').replace('Text Domain: demo', 'Text Domain: example-plugin'),
	'theme.json': { version: 3, settings: { color: { palette: [{ slug: 'ink', name: 'Ink', color: '#123456' }] } } },
	'src/index.js': `import './first.js'; import './shared.js'; import './index.scss'; import dot from './dot.png';
		import * as classes from './card.module.css';
		report(/dot.*png/.test(dot)); report(classes.card.split(' ').length); window.later = import('./lazy.js');`,
	'src/first.js': `report('first'); (function () { implicit = 1; })();`,
	'src/shared.js': `report('shared'); export const count = { value: window.length };`,
	'src/lazy.js': `import { count } from './shared.js'; report(['lazy', count.value, <b />, typeof require('@wordpress/hooks')]);`,
	'src/index.scss': `@use '../styles/frame'; .a { background: url(./dot.png) } .a::after { content: "url(./dot.png)" }`,
	'styles/_frame.scss': '.frame { margin-left: 1px; background: url(./frame.png) }',
	'styles/frame.png': Buffer.alloc(20_000, 8),
	'src/card.module.css': '.base { top: 1px }\n.card { composes: base; top: 2px }',
	'src/dot.png': Buffer.alloc(20_000, 7),
	'src/other/block.json': block('other', { viewScript: 'file:./view.js', viewScriptModule: 'file:./module.js' }),
	'src/other/view.js': `import '../shared.js';`,
	'src/other/module.js': `import { state } from './state.js'; state.count++; import('./later.js');`,
	'src/other/state.js': 'export const state = { count: Math.sign(Date.now()) };',
	'src/other/later.js': `import { state } from './state.js'; report(state.count);`,
};
