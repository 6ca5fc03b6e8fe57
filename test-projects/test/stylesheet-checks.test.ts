import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { DEFAULT_BROWSERS, PREFIXED_BY_DEFAULT_RE } from '../../packages/stylesheets/src/prefixes.ts';
import { BUNDLERS } from '../support/bundlers.ts';
import { buildProject, pluginFile } from '../support/output.ts';

test.each(BUNDLERS)('%s: what would be lost in silence is kept, prefixed or reported', async (bundler) => {
	const { text, warnings } = await buildProject(bundler, {
		'demo.php': pluginFile('6.8'),
		'src/index.js': "import 'shell/look.css'; import './a.scss'; report(1);",
		'src/a.scss': `@use 'part';
			.a { user-select: var(--select); content: "@media (--text) var(--wpds-text)"; top: var(--wpds-gap, 0) }
			.own { --wpds-own: 1px; top: var(--wpds-own) }`,
		'src/_part.scss': '// (--narrow)\n@media screen and (--narrow) { .b { color: var(--wpds-color-ink) } }',
		'node_modules/shell/package.json': { name: 'shell', sideEffects: false },
		'node_modules/shell/look.css': '.kept { top: 0 }',
	});
	expect(text('index.css')).toContain('.kept{top:0}');
	expect(text('index.css')).toContain('-webkit-user-select:var(--select);user-select:var(--select)');
	expect(warnings.filter((one) => one.includes('[build/'))).toEqual([
		expect.stringMatching(/_part\.scss:2:20 .*build\/custom-media.* --narrow /),
		expect.stringMatching(/_part\.scss:2:48 .*build\/design-token.*6\.8 does not define --wpds-color-ink/),
	]);
});

test.each(['vite', 'rspack'] as const)(
	"%s: a theme's built style.css keeps its header, or says so",
	async (bundler) => {
		const theme = (source: string) =>
			buildProject(
				bundler,
				{ 'index.php': '<?php', 'sass/style.scss': source },
				{ outDir: '.', options: { entries: { style: 'sass/style.scss' } } },
			);
		const header = '/*\nTheme Name: Demo\nVersion: 1.0\n*/';
		const kept = await theme(`${header}\n/* A note. */\n.a { top: 0 }`);
		expect(kept.text('style.css').trim()).toBe(`${header}.a{top:0}`);
		expect(kept.warnings.join()).not.toContain('build/theme-header');
		expect((await theme('// Theme Name: Demo\n.a { top: 0 }')).warnings.join()).toContain('build/theme-header');
	},
);

test('Autoprefixer is run for all that it prefixes by default', () => {
	const info = createRequire(import.meta.url)('autoprefixer')({ overrideBrowserslist: DEFAULT_BROWSERS }).info();
	const samples = info.split('\n\n').flatMap((section: string) => {
		const names = section.match(/(?<=^ {2})\S+(?=\*?: (?:webkit|moz|ms|o))/gm) ?? [];
		return names.map((name) => (section.startsWith('Values') ? `width: ${name}()` : `${name}: wavy`));
	});
	expect(samples).toContain('user-select: wavy');
	expect(samples.filter((css) => !PREFIXED_BY_DEFAULT_RE.test(css))).toEqual([]);
});
