import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf, outputOf, pluginFile } from '../support/output.ts';
import { phpString, runPhp } from '../support/php.ts';
import { writeFiles } from '../support/project.ts';
import { copyExample } from '../support/wordpress/fixtures.ts';

const BLOCKS = { 'demo.php': pluginFile('6.6'), 'src/a/block.json': block('a'), 'src/b/block.json': block('b') };
const ROUTES = {
	'6.6': [],
	'6.7': ['wp_register_block_metadata_collection'],
	'6.8': ['wp_register_block_metadata_collection', 'wp_register_block_types_from_metadata_collection'],
};

/** Runs a register.php in PHP without WordPress, and gives its calls. The browser tests run it in WordPress. */
async function callsOf(root: string, { functions = [], environment = 'production', times = 1 } = {}) {
	const recorded = [
		'register_block_type_from_metadata',
		'wp_register_script',
		'wp_register_style',
		'wp_style_add_data',
		...functions,
	];
	const code = `
		define( 'ABSPATH', '/' );
		$calls = array();
		function wp_normalize_path( $path ) { return $path; }
		function wp_get_environment_type() { return '${environment}'; }
		function did_action() { return 1; }
		function get_block_asset_url() { return 'URL/register.php'; }
		${recorded.map((name) => `function ${name}( ...$args ) { $GLOBALS['calls'][] = array( '${name}', ...$args ); }`).join('\n')}
		${`require ${phpString(`${root}/build/register.php`)};`.repeat(times)}
		echo json_encode( $calls, JSON_UNESCAPED_SLASHES );`;
	return JSON.parse((await runPhp(code, { mount: root })).replaceAll(root, 'ROOT'));
}

describe('register.php', () => {
	test('takes the best route that WordPress has, once', async () => {
		const { root } = await buildProject('rolldown', BLOCKS);
		const collection = ['ROOT/build/.', 'ROOT/build/blocks-manifest.php'];
		const each = ['a', 'b'].map((name) => ['register_block_type_from_metadata', `ROOT/build/./${name}/block.json`]);

		expect(await callsOf(root, { functions: ROUTES['6.6'], times: 2 })).toEqual(each);
		expect(await callsOf(root, { functions: ROUTES['6.7'] })).toEqual([[ROUTES['6.7'][0], ...collection], ...each]);
		expect(await callsOf(root, { functions: ROUTES['6.8'] })).toEqual([[ROUTES['6.8'][1], ...collection]]);
	});

	test('does nothing outside WordPress', async () => {
		const { root, outDir } = await buildProject('rolldown', BLOCKS);
		expect(await runPhp(`require ${phpString(`${outDir}/register.php`)}; echo 'went on';`, { mount: root })).toBe('');
	});

	test('names entries by the options, and keeps their text as text', async () => {
		const files = { 'demo.php': pluginFile('6.6'), 'src/a.js': 'report(1);', 'src/b.css': 'a { float: left }' };
		const register = { handlePrefix: `it's $a "b" \\`, handles: { 'css/b': 'own' } };
		const options = { entries: { "a$x'": 'src/a.js', 'css/b': 'src/b.css' }, register };
		const { root, asset } = await buildProject('rolldown', files, { options });
		expect(await callsOf(root)).toEqual([
			['wp_register_script', `it's $a "b" \\-a$x'`, "URL/a$x'.js", [], (await asset("a$x'")).version, true],
			['wp_register_style', 'own', 'URL/css/b.css', [], expect.stringMatching(/^[\da-f]{20}$/)],
			['wp_style_add_data', 'own', 'rtl', 'replace'],
		]);
	});

	test('follows a dev server only in development, and only until its lease runs out', async () => {
		const { root } = await buildProject('rolldown', BLOCKS);
		const follows = async (environment: string, seconds: number) => {
			writeFiles(root, {
				'build.dev/running-until': String(Math.round(Date.now() / 1000) + seconds),
				'build.dev/load.php': `<?php wp_register_script( 'dev' );`,
			});
			return (await callsOf(root, { environment }))[0][1] === 'dev';
		};
		expect([await follows('local', 600), await follows('development', 600)]).toEqual([true, true]);
		expect([await follows('production', 600), await follows('staging', 600), await follows('local', -1)]).toEqual([
			false,
			false,
			false,
		]);
	});

	test.each(BUNDLERS)('%s: is valid PHP with every section in it, and has nothing of a dev server', async (bundler) => {
		const root = copyExample('example-plugin', { 'theme.json': { version: 3 } });
		const entries = { admin: 'src/admin/index.js', cart: { source: 'src/cart.js', module: true } };
		writeFiles(root, { 'src/cart.js': `import { __ } from '@wordpress/i18n'; report(__('Cart', 'example-plugin'));` });
		await build(bundler, root, { options: { entries, register: { cacheStylesheet: true } } });
		const { text, files, outDir } = outputOf(root);

		expect(await runPhp(`require ${phpString(`${outDir}/register.php`)};`, { mount: root })).toBe('');
		expect(files().filter((file) => /localhost|127\.0\.0\.1|react-refresh|@vite/.test(text(file)))).toEqual([]);
	});

	test("an entry's style handle loads the stylesheets of the packages that it imports", async () => {
		const uses = (...names: string[]) =>
			names
				.map(
					(name) =>
						`import { a as ${name.replace('-', '')} } from '@wordpress/${name}'; report(${name.replace('-', '')});`,
				)
				.join('');
		const files = {
			'src/a.js': `import './a.css'; ${uses('components', 'block-editor', 'edit-post', 'data')}`,
			'src/a.css': 'a { top: 0 }',
			'src/b.js': uses('components'),
		};
		const options = { entries: { a: 'src/a.js', b: 'src/b.js' }, register: { handlePrefix: 'demo' } };
		const { text } = await buildProject('rolldown', files, { options });
		expect(text('register.php')).toContain(`'demo-a', $url . '/a.css', array( 'wp-block-editor', 'wp-components' )`);
		expect(text('register.php')).toContain(`wp_register_style( 'demo-b', false, array( 'wp-components' )`);
	});

	test('holds only what the project needs', async () => {
		const { text } = await buildProject('rolldown', BLOCKS);
		expect(text('register.php')).not.toMatch(/script|style|theme/);
	});
});

describe('diagnostics', () => {
	const SCRIPTS = { 'src/a.js': 'report(1);', 'src/b.js': 'report(2);' };
	const entries = { a: 'src/a.js', b: 'src/b.js' };

	test.each([
		[{ a: 'same', b: 'same' }, /"same" is taken by a\.js/],
		[{ a: 'jquery' }, /"jquery" is taken by WordPress/],
	])('a handle that is taken: %o', async (handles, message) => {
		const failure = await failureOf(buildProject('rolldown', SCRIPTS, { options: { entries, register: { handles } } }));
		expect(failure).toContain('error [register/handle-conflict]');
		expect(failure).toMatch(message);
	});

	test('a header that allows too old a PHP or WordPress, once something loads register.php', async () => {
		const header = pluginFile('4.9\n * Requires PHP: 5.6');
		const { root, warnings } = await buildProject('rolldown', { 'demo.php': header, 'src/index.js': 'report(1);' });
		expect(warnings).toEqual([]);
		writeFiles(root, { 'demo.php': `${header} require __DIR__ . '/build/register.php';` });
		expect((await build('rolldown', root)).warnings).toEqual([
			expect.stringMatching(/demo\.php:4:.*register\/too-new.*needs WordPress 5\.5/),
			expect.stringMatching(/demo\.php:5:.*register\/too-new.*needs PHP 7\.0/),
		]);
	});

	test('a handle for no entry', async () => {
		const options = { entries: { admin: 'src/a.js' }, register: { handles: { admni: 'own' } } };
		const { warnings } = await buildProject('rolldown', SCRIPTS, { options });
		expect(warnings).toEqual([expect.stringMatching(/register\/unknown-entry[^]*"admin"/)]);
	});

	test("a register.php of the project's own", async () => {
		const files = { ...BLOCKS, 'src/register.php': '<?php' };
		const failure = await failureOf(buildProject('rolldown', files, { options: { blocks: { copy: '*.php' } } }));
		expect(failure).toContain('error [register/file-conflict]');
	});

	test("a module's classic scripts, with no register.php to load them", async () => {
		const source = `import { __ } from '@wordpress/i18n'; report(__);`;
		const inBlock = { 'src/a/block.json': block('a', { viewScriptModule: 'file:./view.js' }), 'src/a/view.js': source };
		const options = { register: false, entries: { cart: { source: 'src/cart.js', module: true } } };
		expect((await buildProject('rolldown', inBlock, { options: { register: false } })).warnings).toEqual([]);
		expect(await failureOf(buildProject('rolldown', { 'src/cart.js': source }, { options }))).toMatch(
			/script-in-module[^]*register\.php/,
		);
	});

	test('a URL that is only quoted does not keep a stylesheet from being cached', async () => {
		const files = {
			...BLOCKS,
			'theme.json': { version: 3, styles: { typography: { fontFamily: '"url(paper.png)"' } } },
		};
		const { warnings, text } = await buildProject('rolldown', files, {
			options: { register: { cacheStylesheet: true } },
		});
		expect(text('theme/base.css')).toContain('url(paper.png)');
		expect(warnings).toEqual([]);
	});

	test.each([
		['no theme.json', {}, {}],
		['theme.scope', { 'theme.json': { version: 3 } }, { theme: { scope: '.a' } }],
		[
			'"paper.png"',
			{ 'theme.json': { version: 3, styles: { background: { backgroundImage: "url('paper.png')" } } } },
			{},
		],
	])('a stylesheet that cannot be cached: %s', async (reason, files, options) => {
		const { warnings, text } = await buildProject(
			'rolldown',
			{ ...BLOCKS, ...files },
			{ options: { ...options, register: { cacheStylesheet: true } } },
		);
		expect(warnings.filter((warning) => warning.includes('[register/uncacheable]'))).toEqual([
			expect.stringContaining(reason),
		]);
		expect(text('register.php')).not.toContain('base.css');
	});
});
