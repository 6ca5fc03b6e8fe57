import { rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runIn } from '../support/installed.ts';
import { block, pluginFile } from '../support/output.ts';
import {
	canvas,
	insertBlock,
	openNewPost,
	openPost,
	publish,
	styleOf,
	useBrowser,
	useSite,
} from '../support/wordpress.ts';
import { installWordPress } from '../support/wordpress/install.ts';
import { createWpScriptsProject, migrate, viteBuild } from '../support/wp-scripts.ts';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

const PLUGIN = {
	'package.json': { name: 'demo', scripts: { build: 'wp-scripts build' } },
	'demo.php': `${pluginFile('6.6')}\nadd_action( 'init', fn() => register_block_type( __DIR__ . '/build/card' ) );`,
	'src/card/block.json': block('card', { editorScript: 'file:./index.js', style: 'file:./index.css' }),
	'src/card/index.js': `
		import { useBlockProps } from '@wordpress/block-editor';
		import { registerBlockType } from '@wordpress/blocks';
		import classes from './card.module.scss';
		import iconUrl, { ReactComponent as Icon } from './icon.svg';
		import photo from './photo.png';

		const Card = (props) => (
			<div {...props}>
				<p className={classes.caption}>Card</p>
				<img src={photo} alt="Photo" />
				<img src={iconUrl} alt="Icon" />
				<Icon />
			</div>
		);
		registerBlockType('demo/card', {
			edit: () => <Card {...useBlockProps()} />,
			save: () => <Card {...useBlockProps.save()} />,
		});`,
	'src/card/card.module.scss': '.caption { color: rgb(1, 2, 3) }',
	'src/card/icon.svg':
		'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect fill="#ff0000" width="9" height="9"/></svg>',
	'src/card/photo.png': Buffer.from(PIXEL, 'base64'),
};

test('a post with an image, an SVG and a CSS module, saved under wp-scripts, is valid after the move', async () => {
	const root = await createWpScriptsProject(PLUGIN);
	runIn(root, ['npm', 'run', 'build']);
	const site = await useSite();
	await site.addPlugin(root, 'demo');
	const { page, problems } = await useBrowser(site);
	await openNewPost(page);
	await insertBlock(page, 'demo/card');
	const url = await publish(page);
	const id = await page.evaluate<number>(`wp.data.select('core/editor').getCurrentPostId()`);
	const saved = await site.php(`return get_post( ${id} )->post_content;`);
	expect(saved).toContain('/build/card/../images/photo.');

	vi.stubEnv('WORDPRESS_DIR', (await installWordPress()).wordpress);
	onTestFinished(() => void vi.unstubAllEnvs());
	const { status, text } = migrate(root);
	expect(text).toMatch(
		/save\(\) was compared for 1 block; WordPress's editor opened the old markup of 1[^]*The builds agree/,
	);
	expect(status).toBe(0);
	rmSync(`${root}/build`, { recursive: true });
	runIn(root, viteBuild(root));
	await site.addPlugin(root, 'demo');

	await openPost(page, id);
	await canvas(page).locator('.wp-block-demo-card svg').waitFor();
	const blocks = `wp.data.select('core/block-editor').getBlocks().filter(({ name }) => name === 'demo/card')`;
	expect(await page.evaluate(`${blocks}.map(({ isValid }) => isValid)`)).toEqual([true]);
	// A block that is made now is saved as the same text.
	expect(saved).toContain(await page.evaluate(`wp.blocks.serialize(wp.blocks.createBlock('demo/card'))`));

	await page.goto(url);
	expect(await styleOf(page.locator('.wp-block-demo-card p'), 'color')).toBe('rgb(1, 2, 3)');
	await expect.poll(() => page.getByAltText('Photo').evaluate((image) => image.naturalWidth)).toBe(1);
	expect(problems).toEqual([]);
}, 900_000);
