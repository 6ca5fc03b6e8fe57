import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { extractStrings } from '../support/extract-strings.ts';
import { buildProject, outputOf } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject } from '../support/project.ts';

/** Each function shows its name and arguments. */
const I18N = `window.wp = { i18n: Object.fromEntries(['__', '_x', '_n', '_nx', 'sprintf'].map(
	(name) => [name, (...args) => name + '(' + args.join('|') + ')'],
)) };`;

const BUNDLED_PACKAGE = {
	'node_modules/widgets/package.json': { name: 'widgets', type: 'module', main: 'index.js' },
	'node_modules/widgets/index.js': `
		import { __, _n, _x } from '@wordpress/i18n';
		export const labels = (count) => [
			__('Close'), _x('Post', 'verb'), _n('Row', 'Rows', count), __('Own', 'widgets'), __('Core', 'default'),
		];`,
	'src/index.js': `
		import { __ } from '@wordpress/i18n';
		import { labels } from 'widgets';
		report([...labels(window.length), __('Cancel')]);`,
};

describe.each(BUNDLERS)('%s', (bundler) => {
	test.each([true, false])('calls stay extractable, each with its own comment (minify: %s)', async (minify) => {
		const files = {
			'src/index.js': `
				import { __, _n, _nx, _x, sprintf } from '@wordpress/i18n';
				import { greeting, View } from './other';
				const count = window.length;
				// translators: %s: A name.
				const hello = __('Hello %s', 'demo');
				const plain = __('No comment', 'demo');
				report(count ? __('On', 'demo') : __('Off', 'demo'));
				report([
					hello, plain, _x('Post', 'noun', 'demo'), greeting(),
					sprintf(
						/* translators: %d: A count,
						 * on two lines. */
						_n('%d file', '%d files', count, 'demo'),
						count,
					),
					_nx('Row', 'Rows', count, 'table', 'demo'),
					__(\`It's "quoted"\`, 'demo'),
				]);
				if (window.never) report(View);`,
			'src/other.tsx': `
				import * as i18n from '@wordpress/i18n';
				import { __ } from '@wordpress/i18n';
				export function greeting(): string {
					/* translators: Shown at dawn. */
					return i18n.__('Morning', 'demo');
				}
				export const View = () => (
					<p title={__('Title', 'demo')}>
						Don't {/* translators: Inside JSX. */ __('Child', 'demo')}
					</p>
				);`,
		};
		const output = await buildProject(bundler, files, { minify });

		const domain = 'demo';
		expect(extractStrings(output.text('index.js'))).toEqual([
			{ text: '%d file', plural: '%d files', domain, comments: ['translators: %d: A count, on two lines.'] },
			{ text: 'Child', domain, comments: ['translators: Inside JSX.'] },
			{ text: 'Hello %s', domain, comments: ['translators: %s: A name.'] },
			{ text: 'It\'s "quoted"', domain },
			{ text: 'Morning', domain, comments: ['translators: Shown at dawn.'] },
			{ text: 'No comment', domain },
			{ text: 'Off', domain },
			{ text: 'On', domain },
			{ text: 'Post', context: 'noun', domain },
			{ text: 'Row', plural: 'Rows', context: 'table', domain },
			{ text: 'Title', domain },
		]);
		const page = await runScripts(output.outDir, ['index.js'], `${I18N} window.ReactJSXRuntime = {};`);
		expect(page.reports).toEqual([
			'__(Off|demo)',
			[
				'__(Hello %s|demo)',
				'__(No comment|demo)',
				'_x(Post|noun|demo)',
				'__(Morning|demo)',
				'sprintf(_n(%d file|%d files|0|demo)|0)',
				'_nx(Row|Rows|0|table|demo)',
				'__(It\'s "quoted"|demo)',
			],
		]);
	});

	test('calls survive in shared modules, in lazy chunks and through a re-export', async () => {
		const files = {
			'src/i18n.js': `export { __ } from '@wordpress/i18n';`,
			'src/shared.js': `import { __ } from './i18n';\nexport const label = () => __('Shared', 'demo');`,
			'src/lazy.js': `import { __ } from './i18n';\n/* translators: Late. */\nreport(__('Lazy', 'demo'));`,
			'src/a.js': `import { label } from './shared'; report(label()); import('./lazy');`,
			'src/b.js': `import { label } from './shared'; report(label() + wp.i18n.__('Global', 'demo'));`,
		};
		const entries = { a: 'src/a.js', b: 'src/b.js' };
		const output = await buildProject(bundler, files, { options: { entries } });

		const map = output.json('i18n-map.json');
		const stringsFrom = (source: string) =>
			map[source].map((built) => extractStrings(output.text(built.replace('build/', ''))));
		expect(stringsFrom('src/lazy.js')).toEqual([[{ text: 'Lazy', domain: 'demo', comments: ['translators: Late.'] }]]);
		expect(map['src/shared.js']).toEqual(['build/a.js', 'build/b.js']);
		expect(stringsFrom('src/shared.js').map((strings) => strings.map(({ text }) => text))).toEqual([
			['Shared'],
			['Global', 'Shared'],
		]);
	});

	test("a lazy chunk's name does not change with its content", async () => {
		const namesFor = async (text: string) => {
			const lazy = `import { __ } from '@wordpress/i18n'; report(__('${text}', 'demo'));`;
			const output = await buildProject(bundler, { 'src/index.js': `import('./lazy');`, 'src/lazy.js': lazy });
			return output.json('i18n-map.json')['src/lazy.js'];
		};
		const names = await namesFor('First');
		expect(names).toEqual([expect.stringMatching(/^build\/.*lazy.*(?<!\.min)\.js$/)]);
		expect(await namesFor('Second')).toEqual(names);
	});

	test("bundled packages can be given the plugin's text domain", async () => {
		const options = { translations: { textDomain: 'demo' } };
		const output = await buildProject(bundler, BUNDLED_PACKAGE, { options });

		const page = await runScripts(output.outDir, ['index.js'], I18N);
		expect(page.reports).toEqual([
			['__(Close|demo)', '_x(Post|verb|demo)', '_n(Row|Rows|0|demo)', '__(Own|widgets)', '__(Core|demo)', '__(Cancel)'],
		]);
		const own = extractStrings(output.text('index.js')).filter(({ domain }) => domain === 'demo');
		expect(own.map(({ text }) => text)).toEqual(['Close', 'Core', 'Post', 'Row']);
	});

	test('a function that is imported under another name keeps its comment, and a name that is reused its meaning', async () => {
		const files = {
			'src/index.js': `
				import { _n as plural } from '@wordpress/i18n';
				import { labels } from 'widgets';
				/* translators: %d: A count. */
				report([plural('%d door', '%d doors', window.length, 'demo'), ...labels((...args) => args.join())]);
				report('$translate$__$0123456789abcdef$(__("Quoted"))');`,
			'node_modules/widgets/index.js': `
				import { __ as e, _x as t } from '@wordpress/i18n';
				const call = (e) => e('No translation');
				export const labels = (join) => [t('Post', 'verb'), call(join), e('Close')];`,
		};
		const output = await buildProject(bundler, files, { options: { translations: { textDomain: 'demo' } } });

		expect(extractStrings(output.text('index.js')).filter(({ domain }) => domain)).toEqual([
			{ text: '%d door', plural: '%d doors', domain: 'demo', comments: ['translators: %d: A count.'] },
			{ text: 'Post', context: 'verb', domain: 'demo' },
		]);
		expect((await runScripts(output.outDir, ['index.js'], I18N)).reports).toEqual([
			['_n(%d door|%d doors|0|demo)', '_x(Post|verb|demo)', 'No translation', '__(Close)'],
			'$translate$__$0123456789abcdef$(__("Quoted"))',
		]);
	});

	test("the map lists a linked package's strings, and no script that only quotes a call", async () => {
		const root = createProject({
			'src/index.js': `import { label } from 'ui'; report(label());`,
			'src/quote.js': `report("__('Door', 'demo')");`,
			'node_modules/.keep': '',
			'../ui/package.json': { name: 'ui', type: 'module', main: 'index.js' },
			'../ui/index.js': `import { __ } from '@wordpress/i18n'; export const label = () => __('Door', 'demo');`,
		});
		symlinkSync(path.join(root, '../ui'), path.join(root, 'node_modules/ui'), 'junction');
		await build(bundler, root, { options: { entries: { quote: 'src/quote.js' } } });

		const map = outputOf(root).json('i18n-map.json');
		expect(map['../ui/index.js']).toEqual(['build/index.js']);
		expect(JSON.stringify(map)).not.toContain('quote');
	});

	test('a function of the same name that is no translation still works', async () => {
		const files = {
			'src/index.js': `
				const __ = (text) => text + '!';
				const object = { _x(text) { return this.prefix + text; }, prefix: '>' };
				report([__('a'), object._x('b'), 2 * __('3').length]);`,
		};
		const page = await runScripts((await buildProject(bundler, files)).outDir, ['index.js']);
		expect(page.reports).toEqual([['a!', '>b', 4]]);
	});
});

test('without a text domain, bundled packages stay as they are', async () => {
	const output = await buildProject('vite', BUNDLED_PACKAGE);
	const page = await runScripts(output.outDir, ['index.js'], I18N);
	expect(page.reports).toEqual([
		['__(Close)', '_x(Post|verb)', '_n(Row|Rows|0)', '__(Own|widgets)', '__(Core|default)', '__(Cancel)'],
	]);
});
