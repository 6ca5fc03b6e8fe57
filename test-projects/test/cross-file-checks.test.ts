import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, pluginFile } from '../support/output.ts';

/** Each warning as its code and file, with one for each further place of a repeated one. */
async function warningsOf(files, options = {}, bundler = 'vite') {
	const { warnings } = await buildProject(bundler, files, { options });
	return warnings
		.flatMap((text) => {
			const [, file, code] = /(\S+):\d+:\d+ warning \[(.*?)\]/.exec(text) ?? [];
			const others = text.split('Also at:')[1]?.match(/\S+(?=:\d+:\d+)/g) ?? [];
			return code ? [file, ...others].map((place) => `${code} ${place}`) : [];
		})
		.sort();
}

/** A plugin with one block for each entry. `fields` go into its block.json, and the rest are its files. */
function pluginOf(blocks, php = '') {
	const files = Object.entries(blocks).flatMap(([slug, { fields, ...own }]) => [
		[`src/${slug}/block.json`, block(slug, fields)],
		...Object.entries(own).map(([name, content]) => [`src/${slug}/${name}`, content]),
	]);
	return { 'demo.php': `${pluginFile('6.8')}\n${php}`, ...Object.fromEntries(files) };
}

const IMPORT = "import { registerBlockType } from '@wordpress/blocks';\n";
const script = (code, more = {}) => ({ fields: { editorScript: 'file:./index.js' }, 'index.js': code, ...more });
const typed = (code) => ({ fields: { editorScript: 'file:./index.js' }, 'index.tsx': code });
const rendered = (code, more = {}) => ({ fields: { render: 'file:./render.php' }, 'render.php': code, ...more });

test('a script that registers another name', async () => {
	const files = pluginOf({
		a: script(`${IMPORT}// registerBlockType('demo/a')\nregisterBlockType('demo/old', {});`),
		b: typed(
			"import { registerBlockType as add } from '@wordpress/blocks';\nconst NAME: string = `demo/x`\nadd<{ a: Array<1> }>(NAME, {});",
		),
		c: script(
			"import * as blocks from '@wordpress/blocks'; import meta from '../a/block.json'; blocks.registerBlockType(meta, {});",
		),
		d: script(`${IMPORT}import metadata from './block.json'; registerBlockType({ ...metadata, name: 'demo/y' }, {});`),
		e: script("import '@wordpress/blocks'; const { registerBlockType } = wp.blocks; registerBlockType('e', {});"),

		both: script(`${IMPORT}registerBlockType('demo/extra', {}); registerBlockType('demo/both', {});`),
		computed: script(`${IMPORT}registerBlockType('demo/' + window.slug, {});`),
		passed: script(`${IMPORT}registerBlockType('demo/more', {}); window.list.forEach(registerBlockType);`),
		text: script(
			`${IMPORT}import { name } from './block.json'; log("registerBlockType('demo/z')"); registerBlockType(name, {});`,
		),
		child: script(`${IMPORT}registerBlockType('demo/other', {});`),
		parent: script(
			`${IMPORT}for (const name of []) log(name); registerBlockType('demo/parent', {}); registerBlockType('demo/child', {});`,
		),
	});
	expect(await warningsOf(files)).toEqual(
		['a/index.js', 'b/index.tsx', 'c/index.js', 'd/index.js', 'e/index.js'].map(
			(file) => `block/name-mismatch src/${file}`,
		),
	);
});

test.each(BUNDLERS)('%s: a stylesheet or a render file that nothing names', async (bundler) => {
	const styled = (fields = {}) => ({
		...script("import './style.css';", { 'style.css': '.a { top: 0 }' }),
		fields: { editorScript: 'file:./index.js', ...fields },
	});
	const php = `// wp_enqueue_style( 'a', 'build/a/style-index.css' );
		wp_enqueue_style( 'b', plugins_url( "build/by-php/style-index.css", __FILE__ ) );
		require __DIR__ . '/src/by-php/render.php'; require $class . '.php';`;
	const blocks = {
		a: styled(),
		b: { 'render.php': '<?php' },
		named: styled({ viewStyle: ['file:style-index.css'] }),
		twice: {
			...styled({ viewScript: 'file:./view.js', style: 'file:./style-view.css' }),
			'view.js': "import './style.css';",
		},
		'by-php': { ...styled(), 'render.php': '<?php' },
	};
	expect(await warningsOf(pluginOf(blocks, php), {}, bundler)).toEqual([
		'block/unused-render-file src/b/block.json',
		'block/unused-stylesheet src/a/block.json',
	]);
});

test('a file that a render file includes and the build does not copy', async () => {
	const helper = { 'helper.php': '<?php' };
	const files = pluginOf({
		a: rendered("<?php require __DIR__ . '/helper.php';", helper),
		b: rendered('<p><?php INCLUDE_ONCE( dirname( __FILE__, 2 ) . DIRECTORY_SEPARATOR . "a/helper.php" ) ?></p>'),
		c: rendered("<?php $a = require 'helper.php';", helper),
		d: rendered("<?php require plugin_dir_path( __FILE__ ) . 'copied.php';", {
			'copied.php': "<?php require __DIR__ . '/helper.php';",
			...helper,
		}),
		e: rendered("<?php require __DIR__ . '/../../absent.php';"),

		outside: rendered(
			"<?php require dirname( __DIR__, 2 ) . '/demo.php'; require ABSPATH . 'wp-admin/includes/a.php';",
		),
		text: rendered(
			"require __DIR__ . '/helper.php'; <?php // require __DIR__ . '/helper.php';\n$a->require( 'helper.php' ); echo \"require 'helper.php';\";",
			helper,
		),
		computed: rendered('<?php require __DIR__ . "/$name.php"; require __DIR__ . \'/helper\' . $end;', helper),
		optional: rendered("<?php if ( file_exists( __DIR__ . '/a.php' ) ) require __DIR__ . '/a.php';"),
	});
	expect(await warningsOf(files, { blocks: { copy: '**/copied.php' } })).toEqual(
		['a/render', 'b/render', 'c/render', 'd/copied', 'e/render'].map((file) => `block/missing-include src/${file}.php`),
	);
});

test('a foreign text domain', async () => {
	const i18n = (code) => script(`import { __, _n, _x as x } from '@wordpress/i18n';\n${code}`);
	const blocks = {
		a: { fields: { textdomain: 'create-block' } },
		b: i18n("log(__('A', 'demo'), _n('A', 'B', count(1, 2), 'old'));"),
		c: i18n("const DOMAIN = 'old'; log(<p>It's {x('A', 'noun', DOMAIN)}</p>);"),
		d: rendered("<p><?php esc_html_e( 'A, B', 'old' ) ?></p>"),

		core: {
			...i18n("log(__('A'), __('A', 'default'), x('A', 'noun', 'demo'), __('A', window.domain));"),
			fields: { editorScript: 'file:./index.js', textdomain: 'default' },
		},
		text: i18n("// __('A', 'old')\nlog(\"__('A', 'old')\", <p>__('A', 'old')</p>);"),
		own: script("function __(a, b) { return a + b; } log(__('A', 'old'));"),
		php: rendered(
			"__( 'A', 'old' ) <?php /* __( 'A', 'old' ) */ $a->__( 'A', 'old' ); _x( 'A', 'noun', 'demo' ); __( 'A', 'loaded' );",
		),
	};
	expect(await warningsOf(pluginOf(blocks, "load_plugin_textdomain( 'loaded' ); _e( 'A', 'old' );"))).toEqual([
		'block/text-domain src/a/block.json',
		'translations/text-domain demo.php',
		...['b/index.js', 'c/index.js', 'd/render.php'].map((file) => `translations/text-domain src/${file}`),
	]);
	const { 'demo.php': _, ...nameless } = pluginOf(blocks);
	expect(await warningsOf(nameless)).toEqual([]);
});

test('a namespace without a store', async () => {
	const interactive = (name, markup) => ({
		fields: { viewScriptModule: 'file:./view.js', render: 'file:./render.php', supports: { interactivity: true } },
		'view.js': `import { store } from '@wordpress/interactivity';\nconst { state } = store(${name}, {}); log(state);`,
		'render.php': markup,
	});
	const files = pluginOf({
		a: interactive("'demo/a'", '<div data-wp-interactive="demo/aa"></div>'),
		b: interactive("'demo/b'", `<div data-wp-interactive='{ "namespace": "create-block" }'></div>`),
		c: interactive(
			"'demo/c'",
			"<div <?php echo get_block_wrapper_attributes( [ 'data-wp-interactive' => 'demo/cc' ] ); ?>>",
		),

		same: interactive(
			"'demo/same'",
			'<!-- <p data-wp-interactive="demo/old"> --><p data-wp-interactive="demo/same"><p data-wp-interactive="core/router">',
		),
		sibling: interactive(
			"'demo/sibling'",
			'<div data-wp-interactive="demo/a"><p data-wp-interactive="woocommerce/cart">',
		),
		computed: interactive("'demo/computed'", '<div data-wp-interactive="demo/<?php echo $name; ?>">'),
		prefixed: interactive(
			"'demo/prefixed'",
			'<p data-wp-interactive="demo/shell" data-wp-on--click="demo/prefixed::actions.go">',
		),
	});
	expect(await warningsOf(files)).toEqual(['a', 'b', 'c'].map((slug) => `block/missing-store src/${slug}/render.php`));
});

test('a global whose handle is not listed', async () => {
	const blocks = {
		a: script('wp.data.select("core");'),
		b: script(
			"const { i18n: { __ }, hooks } = window['x'] || {}; const { blockEditor } = window.wp; log(blockEditor, __, hooks);",
		),
		c: script("(function (wp) { wp['apiFetch']({}); })(window.wp);"),
		d: script('(function ($) { $.fn.a = 1; })(jQuery);'),

		imported: script("import { select } from '@wordpress/data'; log(select, wp.data.dispatch);"),
		local: script('const wp = { data: 1 }; log(wp.data, (jQuery) => jQuery(), self.app.wp.data);'),
		text: script("// wp.data\nlog('wp.data', <p>wp.data</p>, wp.media, { jQuery: 1 });"),
		tested: script(
			"if (window.wp && wp.data) wp.data.select(); window.wp?.hooks?.doAction(); if (typeof jQuery !== 'undefined') jQuery();",
		),
		types: typed('const A: React.FC = () => null; log(A);'),
		'by-php': script('wp.a11y.speak("Hello");'),
	};
	expect(await warningsOf(pluginOf(blocks, "$asset['dependencies'][] = 'wp-a11y';"))).toEqual(
		['a', 'b', 'c', 'd'].map((slug) => `dependencies/undeclared-global src/${slug}/index.js`),
	);
});

describe('a theme', () => {
	const palette = (slug) => ({ version: 3, settings: { color: { palette: [{ slug, name: slug, color: '#123' }] } } });
	const THEME = {
		'style.css': '/*\nTheme Name: Demo\nText Domain: demo\n*/',
		'theme.json': palette('brandInk'),
		'templates/index.html': '<!-- wp:site-title /-->',
	};
	const pattern = (markup) => `<?php\n/**\n * Title: A\n * Slug: demo/a\n */\n?>\n${markup}`;
	const color = (slug) => `var(--wp--preset--color--${slug})`;

	test('uses a preset that does not exist', async () => {
		const files = {
			...THEME,
			'styles/night.json': palette('night'),
			'functions.php':
				"<?php add_filter( 'wp_theme_json_data_theme', fn ( $json ) => add( $json, [ 'slug' => 'by-php' ] ) );",
			'assets/a.css': `.a { color: ${color('brandInk')} }`,
			'src/index.js': "import './b.scss';",
			'src/b.scss': `// ${color('old')}\n@function c($slug) { @return ${color('#{$slug}')}; }\n.b { color: c(brnad); fill: c(night) }`,
			'parts/a.html': '<!-- wp:site-title {"textColor":"absent"} /-->',
			'parts/b.html': '<!-- wp:site-title {"style":{"spacing":{"padding":{"top":"var:preset|spacing|35"}}}} /-->',
			'patterns/a.php': pattern(`<p style="color:${color('gone')}"><?php echo 1; ?></p>`),

			'assets/fine.css': `/* ${color('old')} */ :root { --wp--preset--color--own: red } .has-legacy-color { color: red }
				.a { content: "${color('old')}"; color: ${color('own')}; fill: ${color('old, red')}; stroke: ${color('brand-ink')} }`,
			'parts/fine.html': `${['brandInk', 'night', 'black', 'legacy', 'by-php', 'very-dark-gray']
				.map((slug) => `<!-- wp:site-title {"textColor":"${slug}"} /-->`)
				.join('')}<!-- wp:shop/cart {"textColor":"theirs"} /--><code>${color('old')}</code>`,
		};
		expect(await warningsOf(files)).toEqual([
			...['parts/a.html', 'parts/b.html', 'patterns/a.php'].map((file) => `markup/unknown-preset ${file}`),
			'theme/unknown-preset assets/a.css',
			'theme/unknown-preset src/b.scss',
		]);
		const child = { ...files, 'style.css': '/*\nTheme Name: Demo\nTemplate: mother\n*/' };
		expect(await warningsOf(child)).toEqual(['theme/missing-parent style.css']);
	});

	test('has markup that works on one site only', async () => {
		const files = {
			...THEME,
			'parts/php.html': '<!-- wp:paragraph --><p><?= date( "Y" ) ?></p><!-- /wp:paragraph -->',
			'parts/link.html': '<!-- wp:navigation-link {"url":"http:\\/\\/localhost:8888\\/about"} /-->',
			'parts/image.html': '<img alt="a > b" srcset="/a.png 1x, https://acme.local/a.png 2x">',
			'parts/menu.html': '<!-- wp:navigation {"ref":4} /-->',
			'parts/synced.html': '<!-- wp:block {"ref":9} /-->',

			'parts/fine.html': `<!-- <?php old(); ?> <a href="http://localhost"> --><?xml version="1.0"?><p>&lt;?php http://localhost</p>
				<a href="https://localhost.example.com/a.test" title="http://localhost"></a><!-- wp:shop/cart {"ref":4} /-->`,
			'patterns/a.php': pattern(
				'<!-- wp:navigation {"ref":<?php echo $id; ?>} /--><?php // <a href="http://localhost"> ?>',
			),
		};
		expect(await warningsOf(files, { checks: { 'markup/outside-parent': 'off' } })).toEqual([
			'markup/local-url parts/image.html',
			'markup/local-url parts/link.html',
			'markup/php-in-html parts/php.html',
			'markup/site-specific-ref parts/menu.html',
			'markup/site-specific-ref parts/synced.html',
		]);
	});

	test('lacks its index template', async () => {
		const { 'templates/index.html': markup, ...rest } = THEME;
		const files = { ...rest, 'templates/home.html': markup, 'index.php': '<?php // Silence is golden.' };
		expect(await warningsOf(files)).toEqual(['markup/missing-index style.css']);
		expect(await warningsOf({ ...files, 'index.php': '<?php get_header();' })).toEqual([]);
	});

	test('may use what core, a file in styles/ or this very build provides', async () => {
		const fontFace = ['copied', 'absent'].map((name) => ({ fontFamily: 'A', src: [`file:./build/${name}.woff2`] }));
		const files = {
			...THEME,
			'theme.json': {
				version: 3,
				settings: { typography: { fontFamilies: [{ slug: 'a', fontFamily: 'A', fontFace }] } },
				styles: {
					typography: { fontSize: 'var:preset|font-size|huge' },
					variations: { crumbs: { color: { text: color('own') } } },
				},
			},
			'assets/a.css': ':root { --wp--preset--color--own: red }',
			'styles/crumbs.json': {
				version: 3,
				slug: 'crumbs',
				blockTypes: ['shop/crumbs'],
				styles: { color: { text: 'red' } },
			},
			'src/copied.woff2': 'x',
		};
		const { warnings } = await buildProject('vite', files, { options: { blocks: { copy: '*.woff2' } } });
		expect(warnings).toEqual([expect.stringMatching(/no file "build\/absent\.woff2"\.\n/)]);
	});
});

test('what a script or a parent block supplies is not missed in block.json', async () => {
	const files = {
		'src/list/block.json': block('list', {
			title: undefined,
			editorScript: 'file:./index.js',
			usesContext: ['demo/by-code'],
		}),
		'src/list/index.js': `${IMPORT}registerBlockType('demo/list', { title: 'List' });`,
		'src/list/item/block.json': block('item', { parent: ['demo/list'], editorScript: 'file:./editor.js' }),
		'src/data/block.json': { apiVersion: 3, title: 'Data', attributes: { width: { type: 'number', default: '' } } },
		'src/data/index.js': "import metadata from './block.json'; export default metadata;",
		'src/panel/block.json': { name: 'panel', title: 'Not a block', editorScript: 'file:./index.js' },
		'src/panel/index.js': 'log(1);',
	};
	expect(await warningsOf(files, { checks: { 'block/old-api-version': 'off' } })).toEqual([
		'block/invalid-name src/data/block.json',
		'block/invalid-name src/panel/block.json',
		'block/missing-file src/list/item/block.json',
	]);
});
