import { readFileSync, symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { buildProject, failureOf, outputOf } from '../support/output.ts';
import { createProject } from '../support/project.ts';

/** Leaves sass-loader's options as the docs have them. */
const configure = (config) => delete config.module?.rules[1].options.sassOptions;

/** For each class of a built stylesheet, the content of the file that its `url()` leads to. */
function pictures(output, file: string): Record<string, string> {
	const rules = output.text(file).matchAll(/\.(\w+)\{background:(?:[\w-]*image-set\(|url\()+["']?([^"')?#]+)/g);
	const read = (url: string) =>
		readFileSync(path.join(output.outDir, file, '..', decodeURIComponent(url).replaceAll('\\', '')), 'utf8');
	return Object.fromEntries(Array.from(rules, ([, name, url]) => [name, url.startsWith('data:') ? url : read(url)]));
}

describe.each(BUNDLERS)('%s', (bundler) => {
	const isWebpack = bundler === 'webpack' || bundler === 'rspack';

	test('a url() in a Sass partial starts from the importing stylesheet, and may be an expression', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './main.scss'; import classes from './card.module.scss'; report(classes.card);`,
			'src/main.scss': `@use 'parts/hero'; @use 'tools/pic'; .inline { background: pic.inline('abc') }`,
			'src/card.module.scss': `@use 'tools/pic'; .card { cursor: pic.inline('card'), auto }`,
			'src/parts/_hero.scss': `$name: 'b';
				.plain { background: url(./img/a.png) }
				.computed { background: url('./img/#{$name}.png?v=1') }
				.mask { mask: url(./img/i.svg#star) }`,
			'src/tools/_vars.scss': `$head: 'data:text/plain,';`,
			'src/tools/_pic.scss': `@use 'vars'; @function inline($body) { @return url(vars.$head + $body); }`,
			'src/img/a.png': 'a',
			'src/img/b.png': 'b',
			'src/img/i.svg': '<svg xmlns="http://www.w3.org/2000/svg"><path id="star"/></svg>',
		});
		expect(pictures(output, 'index.css')).toEqual({ plain: 'a', computed: 'b', inline: 'data:text/plain,abc' });
		expect(output.text('index.css')).toMatch(/\.svg#star["']?\)[^]*data:text\/plain,card/);
		expect(output.warnings).toEqual([]);
	});

	test('it may also start from the one partial that holds it', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './main.scss';`,
			'src/main.scss': `@use 'sass:math'; @use 'parts'; // @use 'absent';\n.a { content: "@use 'absent'" }`,
			'src/parts/_index.scss': `@forward 'deep/hero';`,
			'src/parts/deep/_hero.scss': `$name: 'b';
				.plain { background: url(../img/a.png?v=1#x) }
				.bare { background: url('my icon.png') }
				.computed { background: url('./#{$name}.png') }`,
			'src/parts/img/a.png': 'a',
			'src/parts/deep/b.png': 'b',
			'src/parts/deep/my icon.png': 'icon',
			'src/parts/my icon.png': 'beside another partial',
		});
		expect(pictures(output, 'index.css')).toEqual({ plain: 'a', bare: 'icon', computed: 'b' });
		expect(output.text('index.css')).toContain('.png?v=1#x');
		expect(output.warnings).toEqual([]);
	});

	test.runIf(isWebpack)('a url() that two partials hold fails, with the path to write', async () => {
		const files = {
			'src/index.js': `import './main.scss';`,
			'src/main.scss': `@use 'one/a'; @use 'two/b';`,
			'src/one/_a.scss': '.a {\n\tbackground: url(icon.png) }',
			'src/two/_b.scss': '.b { background: url(./icon.png) }',
			'src/one/icon.png': 'one',
			'src/two/icon.png': 'two',
		};
		expect(await failureOf(buildProject(bundler, files))).toMatch(/_a\.scss:2:18 error[^]*as in url\(one\/icon\.png\)/);
	});

	test.skipIf(isWebpack)('each of several partials may hold it', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './main.scss';`,
			'src/main.scss': `@use 'one/part' as one; @use 'two/part' as two;
				.mixin { @include one.icon } .variable { background: two.$icon } .function { background: two.own() }`,
			'src/one/_part.scss': `@mixin icon { background: url(icon.png) } .set { background: image-set('./icon.png' 1x) }
				.both { background: url(./both.png) }`,
			'src/two/_part.scss': `$icon: url("./icon.png"); @function own() { @return url('./my own.png') }`,
			'src/one/icon.png': 'one',
			'src/two/icon.png': 'two',
			'src/two/my own.png': 'own',
			'src/one/both.png': 'partial',
			'src/both.png': 'stylesheet',
		});
		const both = bundler === 'vite' ? 'partial' : 'stylesheet';
		expect(pictures(output, 'index.css')).toEqual({ mixin: 'one', set: 'one', variable: 'two', function: 'own', both });
		expect(output.warnings.join()).toMatch(bundler === 'vite' ? /_part\.scss:2:.*wp-scripts/ : /^$/);
	});

	test('a url() that names no file is reported', async () => {
		const files = {
			'src/index.js': `import './a.scss';`,
			'src/a.scss': `@use 'part';`,
			'src/_part.scss': '.a {\n\tbackground: url(./absent.png) }',
		};
		const building = buildProject(bundler, files);
		const said = isWebpack ? await failureOf(building) : (await building).warnings.join();
		expect(said).toMatch(
			isWebpack ? /_part\.scss:2:18 error.*absent\.png/ : /_part\.scss:2:18 warning \[build\/stylesheet\].*absent\.png/,
		);
	});

	test('CSS that cannot be parsed fails the build, and is named', async () => {
		const files = { 'src/index.js': `import './a.css';`, 'src/a.css': '.a { top: 0 }\n.b { top: 0' };
		expect(await failureOf(buildProject(bundler, files))).toMatch(/a\.css:2:1/);
	});

	test('no stylesheet reaches into the next', async () => {
		const joined = (...sheets: string[]) =>
			buildProject(bundler, {
				'src/index.js': sheets.map((_, at) => `import './${at}.css';`).join(''),
				...Object.fromEntries(sheets.map((css, at) => [`src/${at}.css`, css])),
			});
		const output = await joined('.a { top: 0 }; /* ; */', '@layer x, y', '@namespace s "a:b"; s|a { top: 0 }');
		expect(output.text('index.css').trim()).toBe('@namespace s "a:b";.a{top:0}@layer x,y;s|a{top:0}');

		const open = joined('.a { top: 0 } /* Left open.', '.b { top: 0 } /* Closed. */');
		const result = isWebpack ? (await open).text('index.css') : await failureOf(open);
		expect(result).toContain(isWebpack ? '.a{top:0}.b{top:0}' : '0.css:1:15');
	});

	test('a value with a url() keeps its RTL directive, and the name of its file may hold a "%"', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './a.css';`,
			'src/a.css': `.a { background: url(./a%2520b.png) left /* Not url(./old.png). */ /*rtl:ignore*/; }`,
			'src/a%20b.png': 'a',
		});
		expect(pictures(output, 'index-rtl.css')).toEqual({ a: 'a' });
		expect(output.text('index-rtl.css')).toMatch(/\) left\}/);
		expect(output.warnings).toEqual([]);
	});

	test('a character that is lost to a legacy code page is reported, unless it is in a comment', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './a.css';`,
			'src/a.css': `@import './comment.css'; @import './text.css';`,
			'src/comment.css': Buffer.from('/* © */ .a { top: 0 }', 'latin1'),
			'src/text.css': Buffer.from('/* © */\n.b { content: "»" }', 'latin1'),
		});
		expect(output.warnings).toEqual([expect.stringContaining('text.css:2:16 warning [file/not-plain-utf8]')]);
	});

	test.skipIf(bundler === 'vite' || bundler === 'rolldown')('so is one in a script, and UTF-16 is named', async () => {
		const { warnings } = await buildProject(bundler, { 'src/index.js': Buffer.from('// ©\nreport("é");', 'latin1') });
		expect(warnings).toEqual([expect.stringContaining('index.js:2:9 warning [file/not-plain-utf8]')]);
		const files = { 'src/index.js': `import './a.css';`, 'src/a.css': Buffer.from('\ufeff.a { top: 0 }', 'utf16le') };
		expect(await failureOf(buildProject(bundler, files))).toMatch(/a\.css.*UTF-16/);
	});

	test('a source map leads to the partial', async () => {
		const files = {
			'src/index.js': `import './a.scss';`,
			'src/a.scss': `@use 'parts/part';\n.a { top: 0 }`,
			'src/parts/_part.scss': '\n\n.part { background: url(dot.png) }\n.next { float: left }',
			'src/dot.png': 'dot',
		};
		const output = await buildProject(bundler, files, { sourcemap: true });
		for (const file of ['index.css', 'index-rtl.css']) {
			const entry = new SourceMap(output.json(`${file}.map`)).findEntry(0, output.text(file).indexOf('.next'));
			expect(output.json(`${file}.map`).sourcesContent).toContainEqual(expect.stringContaining(files['src/a.scss']));
			expect(entry).toMatchObject({ originalSource: expect.stringMatching(/_part\.scss$/), originalLine: 3 });
		}
	});

	test('strings and comments stay text', async () => {
		const strings = [
			'url(./nowhere.png)',
			'image-set(a.png 1x)',
			'__OUTPUT_FOLDER__/ __ASSET[a]__',
			'/*! unplugin-wordpress:end src%2Fstyle.css */',
			'/* rtl:ignore */ /*! rtl:ignore */',
			'/*rtl:ignore*/ /*rtl:prepend:a*/ /*rtl:b*/',
			'@import a; a  {  b : c }',
		].map((text) => `"${text}"`);
		const output = await buildProject(
			bundler,
			{
				'src/a/index.js': `import './first.css'; import './text.css'; import './style.scss';`,
				'src/a/first.css':
					'@import url("https://fonts.test/a;b.css");\n@import "./parts/inner.css";\n.first { top: 0 }',
				'src/a/parts/inner.css': `.inner { content: "url(./dot.png) image-set('./dot.png' 1x)"; background: url(./dot.png) }
					.data { background: url("data:text/plain,:) 10% /* \uFFFD ¤ safe-area-inset-left") 25% 0 }`,
				'src/a/parts/dot.png': 'dot',
				'src/a/text.css': `/* Don't use url(./old.png), or\nimport { a } from 'b'; */\nvar {\n\ttop: 0 }
					.text { quotes: ${strings.join(' ')} "" }`,
				'src/a/style.scss': `@use 'part'; .é { content: "→"; float: left } /*rtl:begin:ignore*/ .open { float: left }`,
				'src/a/_part.scss': '.part { /*rtl:ignore*/ float: left }',
				'src/b.css': '.next { float: left }',
			},
			{ options: { entries: { 'a/index': 'src/a/index.js', b: 'src/b.css' } }, configure },
		);
		for (const file of ['a/index.css', 'a/index-rtl.css']) {
			expect(output.text(file)).toContain(`var{top:0}.text{quotes:${strings.join(' ')} ""}`);
			expect(output.text(file)).toMatch(/content:"url\(\.\/dot\.png\) image-set\('\.\/dot\.png' 1x\)";.*images\/dot\./);
		}
		expect(output.text('a/index-rtl.css')).toMatch(/10% \/\* \uFFFD ¤ safe-area-inset-left"\) 75% 0/);
		expect(output.text('a/index.css')).toMatch(/^(@charset .UTF-8.;)?@import url\("?https:\/\/fonts\.test\/a;b\.css/);
		expect(output.text('a/style-index-rtl.css')).toContain(
			'.part{float:left}.é{content:"→";float:right}.open{float:left}',
		);
		expect(output.text('b-rtl.css').trim()).toBe('.next{float:right}');
		expect(output.warnings).toEqual([]);
	});

	test('minifying adds prefixes, and changes nothing else', async () => {
		const kept =
			'.a:has(b),.c:dir(rtl){color:light-dark(#111,#eee);scale:2;transform:rotate(3deg);*zoom:1;&>b{inset:0}}';
		const root = createProject({
			'package.json': { browserslist: ['safari 15', 'chrome 100'] },
			'src/index.js': `import './a.css';`,
			'src/a.css': `${kept}
				/* A comment. */
				@supports (backdrop-filter: blur(0px)) { .b > .c { user-select: none !important; --gap: a  b; } }
				.d { backdrop-filter: blur(2px); -webkit-backdrop-filter: blur(3px) }`,
		});
		symlinkSync(path.join(import.meta.dirname, '../node_modules'), path.join(root, 'node_modules'), 'junction');
		await build(bundler, root);
		const output = outputOf(root);
		expect(output.text('index.css').trim()).toBe(
			`${kept}@supports ((-webkit-backdrop-filter: blur(0px)) or (backdrop-filter: blur(0px))){` +
				'.b>.c{-webkit-user-select:none!important;user-select:none!important;--gap:a  b}}' +
				'.d{backdrop-filter:blur(2px);-webkit-backdrop-filter:blur(3px)}',
		);
		expect(output.files().filter((file) => file.endsWith('.css'))).toEqual(['index-rtl.css', 'index.css']);
	});
});
