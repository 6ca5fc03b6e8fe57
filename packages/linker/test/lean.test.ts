import { SourceMap } from 'node:module';
import path from 'node:path';
import { buildProject } from '@unplugin-wordpress/test-projects/output';
import { runModule, runScripts } from '@unplugin-wordpress/test-projects/page';
import { describe, expect, test } from 'vitest';

const WP = `window.wp = {
	i18n: { __: (text) => text + '!' },
	primitives: { make: (name) => name },
	components: { Button: 'button' },
	apiFetch: Object.assign(function () { 'use strict'; return this === undefined; }, { use: 'use' }),
	url: { addQueryArgs: () => 'url' },
};`;

/** Like `@wordpress/icons`, but with calls that only the package's flag lets a bundler drop. */
const ICONS = {
	'node_modules/icons/package.json': { name: 'icons', type: 'module', main: 'index.js', sideEffects: false },
	'node_modules/icons/index.js': ['one', 'two', 'three']
		.map((name) => `export { default as ${name} } from './${name}.js';`)
		.join(''),
	'node_modules/icons/one.js': `export default String('ICON_ONE'.at(0) && 'ICON_ONE');`,
	'node_modules/icons/two.js': `import { make } from '@wordpress/primitives'; import 'noisy'; import 'common'; export default make('ICON_TWO');`,
	'node_modules/noisy/package.json': { name: 'noisy', type: 'module', main: 'index.js' },
	'node_modules/noisy/index.js': `window.document.title = 'ONLY_NOISY';`,
	'node_modules/common/index.js': `module.exports = window.document.title = 'ONLY_COMMON';`,
	'node_modules/icons/three.js': `import { make } from '@wordpress/primitives'; export default make('ICON_THREE');`,
};

const SHARED = `import { __ } from '@wordpress/i18n';
import { two } from 'icons';
export let count = 0;
/* translators: A note. */
export const small = () => (window.inSmall?.(), count++, __('Small', 'demo'));
export const large = () => 'ONLY_LARGE' + two;
export const pure = /* @__PURE__ */ window.String('ONLY_PURE');`;

const entriesOf = (names: string[], more = {}) => ({
	entries: { ...Object.fromEntries(names.map((name) => [name, `src/${name}.js`])), ...more },
});

describe.each(['vite', 'rolldown', 'rollup'] as const)('%s', (bundler) => {
	test('each script, lazy chunk and module holds and lists only what it uses', async () => {
		const small = `import { small } from './shared.js'; import { one } from 'icons'; report([small(), one]);`;
		const files = {
			...ICONS,
			'src/shared.js': SHARED,
			'src/picker.js': `import * as icons from 'icons'; import { large, pure, small } from './shared.js'; report([Object.keys(icons).length, large(), pure, small()]);`,
			'src/a.js': small,
			'src/b.js': small,
			'src/view.js': small,
			'src/c.js': `import { small } from './shared.js'; small(); import('./lazy.js').then(({ read }) => report(read()));`,
			'src/d.js': `import('./lazy.js').then(({ read }) => report(read()));`,
			'src/lazy.js': `import { count } from './shared.js'; import { one } from 'icons'; export const read = () => [count, one];`,
		};
		const options = entriesOf(['picker', 'a', 'b', 'c', 'd'], { view: { source: 'src/view.js', module: true } });
		const output = await buildProject(bundler, files, { options, sourcemap: true });

		const page = await runScripts(output.outDir, ['picker.js', 'a.js', 'b.js', 'c.js'], WP);
		await expect.poll(() => page.reports.at(-1)).toEqual([1, 'ICON_ONE']);
		const ofSmall = ['Small!', 'ICON_ONE'];
		expect(page.reports.slice(0, 3)).toEqual([[3, 'ONLY_LARGEICON_TWO', 'ONLY_PURE', 'Small!'], ofSmall, ofSmall]);
		expect(page.leaks()).toEqual([]);
		const other = await runScripts(output.outDir, ['d.js'], WP);
		await expect.poll(() => other.reports).toEqual([[0, 'ICON_ONE']]);
		expect(runModule(output.outDir, 'view.js', {}, WP)).toEqual([ofSmall]);

		const scripts = output.files().filter((file) => file.endsWith('.js'));
		expect(scripts).toContain('chunks/lazy.js');
		expect(scripts.filter((file) => /ONLY_|ICON_T/.test(output.text(file)))).toEqual(['picker.js']);
		expect((await output.asset('picker')).dependencies).toEqual(['wp-i18n', 'wp-primitives']);
		for (const name of ['a', 'c', 'd']) expect((await output.asset(name)).dependencies).toEqual(['wp-i18n']);

		for (const file of ['picker.js', 'a.js', 'c.js', 'view.js']) {
			const text = output.text(file);
			expect(text).toMatch(/translators: A note\. \*\/[^;]*__\)?\(["']Small/);
			expect(text).not.toMatch(/^["']use strict/);
			const before = text.slice(0, text.indexOf('inSmall')).split('\n');
			const origin = new SourceMap(output.json(`${file}.map`)).findEntry(before.length - 1, before.at(-1).length);
			expect([origin.originalSource, origin.originalLine + 1]).toEqual(['../src/shared.js', 5]);
		}
	});

	test("the user's plugins see each source once, and then the files that ship", async () => {
		const seen = { transformed: [], rendered: [], bundled: {} };
		const names = (ids: string[]) => ids.filter((id) => id.includes('/src/')).map((id) => path.basename(id));
		const spy = {
			name: 'spy',
			transform: (_, id) => void seen.transformed.push(...names([id])),
			renderChunk(code, { fileName }) {
				if (!fileName.includes('unplugin')) seen.rendered.push(fileName);
				return { code: code.replace('BEFORE', 'AFTER'), map: null };
			},
			generateBundle(_, bundle) {
				for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk')) {
					seen.bundled[chunk.fileName] = [names(chunk.moduleIds), chunk.imports.filter((id) => id in bundle)];
					chunk.code += '\nreport("added");';
				}
			},
		};
		const files = {
			'src/shared.js': `export const word = () => window.word ?? 'BEFORE';`,
			'src/other.js': `export const other = () => window.other;`,
			'src/index.js': `export * from './shared.js'; export * from './other.js';`,
			'src/a.js': `import { word } from './index.js'; report(word());`,
			'src/b.js': `import { word, other } from './index.js'; report([word(), other()]);`,
			'src/c.js': `report('BEFORE');`,
		};
		const configure = (config) => {
			config.plugins.push(spy);
			const holder = config.build?.rolldownOptions ?? config;
			holder.output = { ...holder.output, intro: 'report("intro");' };
		};
		const output = await buildProject(bundler, files, { options: entriesOf(['a', 'b', 'c', 'index']), configure });

		expect(seen.transformed.sort()).toEqual(['a.js', 'b.js', 'c.js', 'index.js', 'other.js', 'shared.js']);
		expect(seen.rendered.sort()).toEqual(['a.js', 'b.js', 'c.js', 'index.js']);
		expect(seen.bundled).toMatchObject({
			'a.js': [['shared.js', 'a.js'], []],
			'b.js': [['shared.js', 'other.js', 'b.js'], []],
		});
		expect(Object.keys(seen.bundled).sort()).toEqual(seen.rendered);
		const { reports } = await runScripts(output.outDir, ['a.js', 'c.js']);
		expect(reports).toEqual(['intro', 'AFTER', 'added', 'intro', 'AFTER', 'added']);
	});

	test('shared code reads globals in every form', async () => {
		const files = {
			'src/effects.js': `import '@wordpress/editor';`,
			'src/wp.js': `export * from '@wordpress/url'; export * from '@wordpress/i18n';`,
			'src/shared.js': `
				import apiFetch, { use } from '@wordpress/api-fetch';
				import * as all from '@wordpress/api-fetch';
				import './effects.js';
				import * as components from '@wordpress/components';
				export const read = () => [apiFetch(), use, all.default === apiFetch, components.Button, typeof module];`,
			'src/a.js': `import { read } from './shared.js'; report(read());`,
			'src/b.js': `import { read } from './shared.js'; import { __, addQueryArgs } from './wp.js'; report([read()[1], __('a'), addQueryArgs()]);`,
		};
		const output = await buildProject(bundler, files, { options: entriesOf(['a', 'b']) });

		const { reports } = await runScripts(output.outDir, ['a.js', 'b.js'], WP);
		expect(reports).toEqual([
			[true, 'use', true, 'button', 'undefined'],
			['use', 'a!', 'url'],
		]);
		expect((await output.asset('a')).dependencies).toEqual(['wp-api-fetch', 'wp-components', 'wp-editor']);
		expect((await output.asset('b')).dependencies).toEqual([
			'wp-api-fetch',
			'wp-components',
			'wp-editor',
			'wp-i18n',
			'wp-url',
		]);
	});

	test('import() gives a namespace object, and a global is marked as a module', async () => {
		const files = {
			'src/a.js': `
				Promise.all([import('./vendor/late.js'), import('./vendor/late.js')]).then(([all, again]) => {
					all.bump();
					report([String(Object.keys(all)), all[Symbol.toStringTag], Object.getPrototypeOf(all), Object.isExtensible(all)]);
					report([all === again, all.count, Reflect.set(all, 'count', 5)]);
					return import('./failing.js').catch(() => import('./failing.js')).catch(({ message }) => report(message));
				});`,
			'src/vendor/late.js': `export let count = 0; export default 1; export function bump() { count++; }`,
			'src/failing.js': `report('runs once'); throw new Error('Failed');`,
			'src/api.js': `export default () => 'greeting'; export const other = 2;`,
			'src/use.js': `import greet, { other } from '@acme/api'; report([greet(), other]);`,
		};
		const options = {
			...entriesOf(['a', 'use'], { api: { source: 'src/api.js', global: 'acmeApi' } }),
			dependencies: { externals: { '@acme/api': { global: 'acmeApi', handle: 'acme-api' } } },
		};
		const output = await buildProject(bundler, files, { options });

		const page = await runScripts(output.outDir, ['api.js', 'use.js', 'a.js']);
		await expect
			.poll(() => page.reports)
			.toEqual([
				['greeting', 2],
				['bump,count,default', 'Module', null, false],
				[true, 1, false],
				'runs once',
				'Failed',
			]);
		expect(output.files()).toContain('chunks/vendor-late.js');
	});
});

describe("the output folder's URL", () => {
	const FILES = {
		'src/path.js': `if (window.assigned) __webpack_public_path__ = window.assigned;`,
		'src/a.js': `import './path.js'; import image from './dot.png'; report(image); window.load = () => import('./lazy.js');`,
		'src/b.js': `import './path.js'; import image from './dot.png'; report(image);`,
		'src/lazy.js': `import './lazy.css';`,
		'src/lazy.css': 'a { top: 0 }',
		'src/dot.png': Buffer.alloc(9000, 1),
	};

	/** The folders in which the scripts look for the image, the lazy chunk and its stylesheet. */
	async function foldersUsed(outDir: string, setUp: string): Promise<string[]> {
		const { window, reports } = await runScripts(outDir, ['a.js', 'b.js'], setUp);
		window.document.head.appendChild = (tag) => reports.push(tag.src || tag.href);
		window.load();
		expect(reports).toHaveLength(4);
		return [...new Set(reports.map((url) => url.replace(/(?:images|chunks)\/.*/, '')))];
	}

	test.each([
		['vite', undefined],
		['vite', 'https://base.test/'],
		['rolldown', undefined],
		['rollup', undefined],
	] as const)('on %s, with the base %s', async (bundler, base) => {
		const configure = (config) => base && Object.assign(config, { base });
		const { outDir, text } = await buildProject(bundler, FILES, { options: entriesOf(['a', 'b']), configure });
		const printed = `${/wpBuildUrl_\w+/.exec(text('a.js'))?.[0] ?? 'unused'} = '//printed.test/';`;

		expect(await foldersUsed(outDir, `${printed} assigned = 'https://assigned.test/';`)).toEqual([
			'https://assigned.test/',
		]);
		expect(await foldersUsed(outDir, printed)).toEqual([base ?? 'https://printed.test/']);
		expect(await foldersUsed(outDir, '')).toEqual([
			base ?? 'https://site.test/wp-content/plugins/some%20plugin/build/',
		]);
	});
});
