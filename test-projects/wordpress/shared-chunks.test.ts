import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { buildProject } from '../support/output.ts';
import { writeFiles } from '../support/project.ts';
import { sharedBlocks } from '../support/shared-blocks.ts';
import {
	insertBlock,
	openNewPost,
	publish,
	scriptTranslations,
	styleOf,
	useBrowser,
	useSite,
} from '../support/wordpress.ts';

const HEADER = '<?php\n/*\nPlugin Name: Demo\nText Domain: demo\n*/\n';
const WITH_REGISTER_FILE = `${HEADER}require __DIR__ . '/build/register.php';`;
// WordPress looks for the translations of a block's scripts in wp-content/languages, which this stands in for.
const BY_HAND = `${HEADER}
add_action( 'init', fn() => array_map( fn( $name ) => register_block_type( __DIR__ . "/build/$name" ), array( 'b', 'c', 'a' ) ) );
add_filter( 'load_script_translation_file', fn( $file ) => $file ? __DIR__ . '/languages/' . basename( $file ) : $file );`;

test.each([...BUNDLERS.map((bundler) => [bundler, true]), ['vite', false], ['webpack', false]])(
	'the editor loads shared code once, with its translations (%s, register.php: %s)',
	async (bundler, register) => {
		const files = { ...sharedBlocks(), 'demo.php': register ? WITH_REGISTER_FILE : BY_HAND };
		const { root, json } = await buildProject(bundler, files, { options: { sharedChunks: true, register } });
		const map = json('i18n-map.json');
		writeFiles(root, {
			...scriptTranslations('demo', map['src/shared/edit.js'][0], { 'Shared text': ['Geteilter Text'] }),
			...scriptTranslations('demo', map['src/shared/details.js'][0], { 'Lazy text': ['Später Text'] }),
		});
		const site = await useSite({ locale: 'de_DE' });
		await site.addPlugin(root, 'demo');
		const { page, problems } = await useBrowser(site);
		const scripts: string[] = [];
		page.on('request', (request) => scripts.push(...(/\/demo\/build\/(.*\.js)/.exec(request.url())?.slice(1) ?? [])));

		await openNewPost(page);
		expect(scripts.toSorted()).toEqual(['a/index.js', 'b/index.js', 'c/index.js', 'shared-editor.js']);
		for (const name of ['a', 'b']) {
			const block = await insertBlock(page, `demo/${name}`);
			expect([await block.textContent(), await styleOf(block, 'letter-spacing')]).toEqual([
				`Geteilter Text ${name}`,
				'3px',
			]);
		}
		// Only register.php can load the translations of a lazy chunk.
		expect(await page.evaluate('loadDetails()')).toBe(register ? 'Später Text a,b' : 'Lazy text b,a');

		const address = await publish(page);
		scripts.length = 0;
		await page.goto(address);
		expect([scripts, await page.evaluate('viewed')]).toEqual([['a/view.js'], 'view a']);
		expect([...problems, ...site.phpNotices()]).toEqual([]);
	},
);
