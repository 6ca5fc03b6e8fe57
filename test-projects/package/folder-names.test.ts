import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, failureOf, outputOf, pluginFile } from '../support/output.ts';
import { createProject, readFiles } from '../support/project.ts';

const FILES = {
	'demo.php': pluginFile('6.8'),
	'src/a/block.json': block('a', {
		editorScript: 'file:./index.js',
		editorStyle: 'file:./index.css',
		style: 'file:./style.scss',
	}),
	'src/a/index.js': `import { __ } from '@wordpress/i18n'; import { name } from './block.json'; import url from './dot.png';
		import { ReactComponent } from './icon.svg'; import './editor.scss';
		report(__('Door', 'demo'), name, url, <ReactComponent />, import('./later.js'));`,
	'src/a/later.js': `import { __ } from '@wordpress/i18n'; import './later.css'; report(__('Later', 'demo'));`,
	'src/a/later.css': '@import "../parts/plain.css"; .later { left: 0 }',
	'src/a/editor.scss': `@use '../parts/part'; .editor { background: url(./dot.png) }`,
	'src/a/style.scss': `@use '../parts/part';`,
	'src/parts/_part.scss': '.part { left: 0 }',
	'src/parts/plain.css': '.plain { background: url(../a/dot.png) }',
	'src/a/dot.png': 'dot',
	'src/a/icon.svg': '<svg/>',
};

/** Vite itself warns of `#`, and webpack refuses `!`. */
const UNSUPPORTED = { vite: '#?', webpack: '?!', rollup: '', rspack: '#?!', rolldown: '?' };

describe.each(BUNDLERS)('%s', (bundler) => {
	async function builtBelow(folder: string) {
		const root = createProject(FILES, `${folder}/demo`);
		await build(bundler, root);
		return readFiles(outputOf(root).outDir);
	}

	test('the output is the same below any folder that the bundler can build in', async () => {
		const characters = [...`%é (a)[b]{c}$&'+,;=@~#?!`].filter((one) => !UNSUPPORTED[bundler].includes(one));
		expect(await builtBelow(`100% %41 ${characters.join('')}/x.module.scss`)).toEqual(await builtBelow('plain'));
	});

	test('scripts, stylesheets and source maps are the same through symlinks', async () => {
		const [plain, linked] = [createProject(FILES, 'real/demo'), createProject(FILES, 'real/demo')];
		const [link, target] = [path.join(linked, '../../demo'), path.join(linked, '../../far/away/out')];
		mkdirSync(target, { recursive: true });
		symlinkSync(target, path.join(linked, 'build'), 'junction');
		symlinkSync(linked, link, 'junction');
		const built = async (root: string, outDir?: string) => {
			// With source maps, these two show the minifier a chunk hash that follows the absolute path, and its names follow that.
			const unminified = bundler === 'webpack' || bundler === 'rspack' ? { minify: false } : {};
			await build(bundler, root, { sourcemap: true, outDir, ...unminified });
			return Object.entries(readFiles(outputOf(root).outDir)).filter(([file]) =>
				/\.(?:js|css|map|asset\.php)$|i18n-map/.test(file),
			);
		};
		const expected = await built(plain);
		expect(expected.map(([file]) => file)).toEqual(expect.arrayContaining(['a/index.js.map', 'a/index.css.map']));
		expect(await built(linked)).toEqual(expected);
		expect(await built(linked, path.join(link, 'build'))).toEqual(expected);
	});

	test.skipIf(bundler === 'rollup')('a "?" in the path is named', async () => {
		expect(await failureOf(builtBelow('what?'))).toMatch(/cannot build in a folder with "\?".*\nRename/);
	});
});

test('rspack: below a "#", only the ids of lazy chunks differ', async () => {
	const [plain, odd] = [createProject(FILES, 'demo'), createProject(FILES, 'C#/demo')];
	for (const root of [plain, odd]) await build('rspack', root);
	expect(outputOf(odd).files()).toEqual(outputOf(plain).files());
	expect(outputOf(odd).json('i18n-map.json')).toEqual(outputOf(plain).json('i18n-map.json'));
});
