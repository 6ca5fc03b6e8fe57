import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { linkPackages } from './packages.ts';
import { createProject, type Files } from './project.ts';

export const JQUERY: string = readFileSync(createRequire(import.meta.url).resolve('jquery'), 'utf8');

/** Sources that do without a plugin for CommonJS or for packages. Each result is a property of `window.results`. */
export const OWN_SOURCES: Files = {
	'src/own.js': `
		import './sloppy.js';
		import amd from './amd.js';
		import './umd.js';
		import { shared } from './top-level-this.js';
		import { sum } from './commonjs.js';
		import { typed } from './typed.ts';
		const parts = require.context('./parts', false, /\\.js$/);
		const all = import.meta.webpackContext('./parts', { regExp: /deep/ });
		const name = window.partName;
		if (module && module.hot) module.hot.accept();
		Object.assign(window.results, {
			amd, shared, typed, sum: sum(1, 2),
			global: global === window,
			folder: __dirname,
			keys: [parts.keys(), all.keys()],
			context: parts.keys().map(parts).map((part) => part.default),
			computed: [require('./parts/' + name + '.js').default, require(\`./parts/\${name}\`).default],
			json: require('./data.json'),
			image: /dot.*\\.png/.test(require('./dot.png')) && typeof require('./dot.png'),
			text: "require.context('./parts') and __webpack_require__ in a string",
		});
		window.later = import('./lazy/' + name + '.js').then((part) => void (window.results.lazy = part.default));`,
	'src/sloppy.js': `
		/*
export default 'in a comment';
		*/
		(function () {
			var last = 1
			this.fromCall = last
			for (index = 0; index < 2; index++);
			for (key in { a: 1 });
			counter = 7
		})();
		results.sloppy = [window.index, window.key, window.fromCall, counter, window.counter];`,
	'src/amd.js': `define(['./parts/one.js', 'require'], function (one, require) { return one.default + require('./parts/two.js').default; });`,
	'src/umd.js': `(function (setUp) {
		if (typeof define === 'function' && define.amd) define(['jquery'], setUp);
		else setUp(jQuery);
	})(function ($) { results.umd = typeof $.fn; });`,
	'src/top-level-this.js': `this.shared = 'from this';`,
	'src/commonjs.js': `const { base } = require('./data.json');\nexports.sum = (a, b) => base + a + b;`,
	'src/typed.ts': `declare const require: any;\nexport const typed: string[] = (require as any).context('./parts/deep', true, /js$/).keys();`,
	'src/parts/one.js': 'export default 1;',
	'src/parts/two.js': 'export default 2;',
	'src/parts/deep/index.js': 'export default 3;',
	'src/lazy/two.js': 'export default "lazy two";',
	'src/data.json': { base: 10 },
	'src/dot.png': Buffer.alloc(20_000, 7),
};

/** Runs before the script, after jQuery. */
export const SET_UP = `window.results = {}; window.partName = 'two'; let counter = 0;`;

/** What webpack makes of `OWN_SOURCES`. */
export const OWN_RESULTS = {
	sloppy: [2, 'a', 1, 7, null],
	umd: 'object',
	amd: 3,
	shared: 'from this',
	typed: ['./index.js'],
	sum: 13,
	global: true,
	folder: '/',
	keys: [
		['./one.js', './two.js'],
		['./deep', './deep/', './deep/index', './deep/index.js'],
	],
	context: [1, 2],
	computed: [2, 2],
	json: { base: 10 },
	image: 'string',
	text: "require.context('./parts') and __webpack_require__ in a string",
	lazy: 'lazy two',
};

export const RESULTS = {
	...OWN_RESULTS,
	plugins: ['function', 'function'],
	old: [8, true, 'A'],
	umdPackage: 'CommonJS',
};

/** A plugin with `OWN_SOURCES`, and with packages that rely on webpack. It gives `RESULTS`. */
export function projectForWebpack(more: Files = {}): string {
	const root = createProject({
		...OWN_SOURCES,
		'package.json': {},
		'src/index.js': `
			import './own.js';
			import $ from 'jquery';
			import 'select2';
			import 'slick-carousel';
			import old from 'old';
			import umdPackage from 'umd';
			Object.assign(window.results, { plugins: [typeof $.fn.select2, typeof $.fn.slick], old: old(), umdPackage });`,
		'node_modules/old/package.json': { name: 'old' },
		'node_modules/old/index.js':
			'module.exports = function () { total = 010; return [total, global === window, "\\101"]; };',
		'node_modules/umd/package.json': { name: 'umd' },
		'node_modules/umd/index.js': `
			if (typeof module === 'object') module.exports = 'CommonJS';
			else if (typeof define === 'function' && define.amd) define(function () { return 'AMD'; });`,
		...more,
	});
	return linkPackages(root, ['select2', 'slick-carousel']);
}
