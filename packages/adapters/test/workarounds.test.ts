import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from '@unplugin-wordpress/test-projects/bundlers';
import { createProject, readFiles } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, test } from 'vitest';

const PICTURE = Buffer.alloc(9000, 1);

async function filesOf(bundler, files, options = {}, folder = undefined) {
	const root = createProject(files, folder);
	await build(bundler, root, options);
	return readFiles(path.join(root, 'build'));
}

test.each(['vite', 'rolldown', 'rollup'])(
	'%s: a later plugin is told what each script holds and loads',
	async (bundler) => {
		let seen;
		const later = {
			name: 'later',
			writeBundle(_, { 'a.js': { imports, dynamicImports, moduleIds, modules } }) {
				const names = (ids) =>
					ids
						.map((id) => path.basename(id))
						.filter((name) => /^(?:a|b|shared|lazy)\.js$/.test(name))
						.sort();
				seen = { imports, dynamicImports, moduleIds: names(moduleIds), modules: names(Object.keys(modules)) };
			},
		};
		const files = {
			'src/a.js': "import { now } from './shared.js'; report(now); import('./lazy.js');",
			'src/b.js': "import { now } from './shared.js'; report(now + 1);",
			'src/shared.js': 'export const now = Date.now();',
			'src/lazy.js': 'report(2);',
		};
		const options = { entries: { a: 'src/a.js', b: 'src/b.js' } };
		await filesOf(bundler, files, { options, configure: (config) => config.plugins.push(later) });
		const held = ['a.js', 'shared.js'];
		expect(seen).toEqual({ imports: [], dynamicImports: ['chunks/lazy.js'], moduleIds: held, modules: held });
	},
);

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
	test("unplugin's hooks serve a virtual stylesheet and a block.json with comments", async () => {
		const built = await filesOf(bundler, {
			'theme.json': { version: 3, styles: { color: { text: '#123456' } } },
			'src/a/block.json': '{ /* A comment. */ "apiVersion": 3, "name": "demo/a", "title": "From JSON" }',
			'src/index.js': "import 'virtual:wordpress/theme.css'; import { title } from './a/block.json'; report(title);",
		});
		expect(built['index.css']).toContain('#123456');
		expect(built['index.js']).toContain('From JSON');
	});

	test('the runtime still has the function that names a lazy stylesheet', async () => {
		const files = {
			'src/index.js': "import('./a.js');",
			'src/a.js': "import './a.css';",
			'src/a.css': 'a{float:left}',
		};
		const script = (await filesOf(bundler, files, { minify: false }))['index.js'];
		const [, name] = /\['(\w+)', 'miniCssF'\]/.exec(script);
		expect(script).toContain(`__webpack_require__.${name} =`);
	});

	test("the runtime reads the output folder's URL from a global, unless the config has a public path", async () => {
		const files = { 'src/index.js': 'report(__webpack_public_path__);' };
		const run = (output) => {
			const reports = [];
			const [global = 'none'] = /wpBuildUrl_\w+/.exec(output['register.php']) ?? [];
			runInNewContext(output['index.js'], { self: { [global]: '/build/' }, report: (value) => reports.push(value) });
			return reports;
		};
		const configure = (config) => (config.output.publicPath = '/own/');
		expect([run(await filesOf(bundler, files)), run(await filesOf(bundler, files, { configure }))]).toEqual([
			['/build/'],
			['/own/'],
		]);
	});

	test('a fragment is no part of a file name', async () => {
		const files = {
			'src/index.js': "import './a.css';",
			'src/a.css': 'a{background:url(./p.png#x)}',
			'src/p.png': PICTURE,
		};
		expect(Object.keys(await filesOf(bundler, files))).toContainEqual(expect.stringMatching(/^images\/p\.\w+\.png$/));
	});

	test('module ids do not follow the place of a package', async () => {
		const script = async (packages) =>
			(
				await filesOf(bundler, {
					'src/index.js': "report(require('kit'));",
					[`${packages}/kit/index.js`]: 'module.exports = window.a;',
				})
			)['index.js'];
		expect(await script('node_modules')).toBe(await script('../node_modules'));
	});
});
