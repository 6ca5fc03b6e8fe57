import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf, outputOf, pluginFile } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';

const options = { blockStylesheets: 'src/by-block' };

describe.each(BUNDLERS)('%s', (bundler) => {
	test('builds a stylesheet for each block, and follows the folder while watching', async () => {
		const root = createProject({
			'demo.php': pluginFile('6.6'),
			'src/by-block/_sizes.scss': '$gap: 1px;',
			'src/by-block/core/quote.scss': `@use '../sizes'; .quote { margin-left: sizes.$gap }`,
		});
		const results = await watch(bundler, root, { options });
		const { text, files } = outputOf(root);
		const stylesheets = () => files().filter((file) => /\.(?:css|js)$/.test(file));
		const version = () => /'demo-block-styles-core-quote'.*'(\w{20})'/.exec(text('register.php'))[1];
		await settle(results);
		expect(stylesheets()).toEqual(['block-styles/core/quote-rtl.css', 'block-styles/core/quote.css']);
		expect(text('block-styles/core/quote-rtl.css')).toMatch(/margin-right: ?1px/);
		const first = version();

		writeFiles(root, { 'src/by-block/_sizes.scss': '$gap: 2px;' });
		await eventually(() => text('block-styles/core/quote.css')).toContain('2px');
		await eventually(version).not.toBe(first);
		await settle(results);
		writeFiles(root, { 'src/by-block/shop/cart.css': '.cart { top: 0 }' });
		await eventually(() => text('register.php')).toContain(`'shop/cart'`);
		await settle(results);
		rmSync(`${root}/src/by-block/core`, { recursive: true });
		await eventually(stylesheets).toEqual(['block-styles/shop/cart-rtl.css', 'block-styles/shop/cart.css']);
		expect(text('register.php')).not.toContain('quote');
	});
});

test('a file that names no known block gets a suggestion', async () => {
	const suggestions = {
		'core/qoute.css': 'core/quote.css',
		'cor/list.css': 'core/list.css',
		'demo/crad.css': 'demo/card.css',
		'core-image.css': 'core/image.css',
		'media-text.css': 'core/media-text.css',
		'core/table/style.css': 'core/table.css',
		'Core2/Code.css': 'core/code.css',
		'core/nothing-like-it.css': 'start its name with "_"',
		'core/group-rtl.css': 'is generated',
	};
	// The accordion came after 6.6, and other plugins' blocks are unknown.
	const fine = [
		'core/group.css',
		'core/accordion.css',
		'demo/card.css',
		'shop/image.css',
		'_shared/a.css',
		'core/._group.css',
	];
	const files = [...Object.keys(suggestions), ...fine].map((name) => [`src/by-block/${name}`, '.a { top: 0 }']);
	const project = { 'demo.php': pluginFile('6.6'), 'src/card/block.json': block('card'), ...Object.fromEntries(files) };
	const { warnings } = await buildProject('rolldown', project, { options });

	expect(warnings).toHaveLength(Object.keys(suggestions).length);
	for (const [name, suggestion] of Object.entries(suggestions)) {
		const warning = warnings.find((text) => text.includes(`by-block/${name}:1:1 warning [register/unknown-block]`));
		expect(warning).toContain(suggestion);
	}
});

test('a folder that does not exist fails the build', async () => {
	const failure = await failureOf(buildProject('rolldown', { 'src/by-blocks/core/quote.css': '' }, { options }));
	expect(failure).toMatch(/error \[register\/missing-folder\][^]*"by-blocks"/);
});
