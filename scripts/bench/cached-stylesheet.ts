import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { releaseOf } from '@unplugin-wordpress/core';
import { runIn } from '@unplugin-wordpress/test-projects/installed';
import { startSite } from '@unplugin-wordpress/test-projects/wordpress';
import { documented } from '../toolchains.ts';
import { inTurns } from './measure.ts';
import { overhead } from './rows.ts';

/** WordPress makes and prints its global styles in `wp_head`. */
const PROBE = `
	isset( $_GET['linked'] ) && require get_theme_root() . '/measured/build/register.php';
	add_action( 'wp_head', function () { $GLOBALS['head_start'] = hrtime( true ); }, PHP_INT_MIN );
	add_action( 'wp_head', fn() => printf( '<!-- head %.3f -->', ( hrtime( true ) - $GLOBALS['head_start'] ) / 1e6 ), PHP_INT_MAX );`;

/** The home page of WordPress's default theme, with `cacheStylesheet` and without. */
export async function* cachedStylesheet(): AsyncGenerator<string[]> {
	const site = await startSite();
	try {
		const [name, folder] = await site.php<[string, string]>(
			`return array( wp_get_theme()->get( 'Name' ), get_stylesheet_directory() );`,
		);
		const vite = documented('vite');
		const root = vite.project('cached-stylesheet', {});
		cpSync(folder, root, { recursive: true, dereference: true });
		const options = JSON.stringify({
			wordpress: releaseOf(site.version),
			blocks: false,
			register: { cacheStylesheet: true },
		});
		const config = `import wordpress from 'unplugin-wordpress/vite';\nexport default { plugins: [wordpress(${options})] };`;
		writeFileSync(path.join(root, 'measured.config.mjs'), config);
		runIn(root, [...vite.buildCommand(), '--config', 'measured.config.mjs']);
		site.addTheme(root, 'measured');
		await site.activateTheme('measured');
		site.addMuPlugin('probe', PROBE);

		const page = async (query: string): Promise<string> => (await fetch(`${site.url}/?${query}`)).text();
		const [linked, inline] = [await page('linked'), await page('inline')];
		if (!linked.includes('theme/base.css')) {
			console.error(
				`WordPress ${site.version} prints other CSS than the release does. Set WORDPRESS_DIR to a release.`,
			);
			return;
		}
		const sizeOf = (html: string): string => `${Buffer.byteLength(html)} B, ${gzipSync(html).length} B gzipped`;
		const saved = Buffer.byteLength(inline) - Buffer.byteLength(linked);
		yield [
			`HTML of ${name} on ${site.version}, stylesheet linked`,
			sizeOf(linked),
			'Inline',
			sizeOf(inline),
			`${saved} B less`,
		];

		const headTime = (query: string) => async (): Promise<number> =>
			Number(/<!-- head ([\d.]+) -->/.exec(await page(query))?.[1]);
		const [ours = 0, theirs = 0] = await inTurns([headTime('linked'), headTime('inline')], 101);
		yield overhead('PHP in `wp_head`, stylesheet linked', ours, 'Inline', theirs);
	} finally {
		await site.stop();
	}
}
