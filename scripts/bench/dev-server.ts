import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { runIn } from '@unplugin-wordpress/test-projects/installed';
import { openBrowser, openNewPost, type Site, startSite } from '@unplugin-wordpress/test-projects/wordpress';
import { documented } from '../toolchains.ts';
import { inTurns, roundsOr, start, stop, timed } from './measure.ts';
import { simplePlugin } from './plugins.ts';
import { overhead } from './rows.ts';

const COUNT = 100;
const MAIN_FILE = `<?php\n/* Plugin Name: Demo */\nrequire __DIR__ . '/build/register.php';\n`;
const ARE_REGISTERED = `wp.blocks.getBlockTypes().filter(({ name }) => name.startsWith('demo/')).length === ${COUNT}`;

/** From the start of the command until a new post is open in the editor, with all blocks registered. */
export async function* devServer(): AsyncGenerator<string[]> {
	const vite = documented('vite');
	const root = vite.project('dev-server', { ...simplePlugin(COUNT), 'demo.php': MAIN_FILE });
	runIn(root, vite.buildCommand());
	const site = await startSite({ constants: { WP_ENVIRONMENT_TYPE: 'local' } });
	try {
		await site.addPlugin(root, 'demo', { link: true });
		const built = (): Promise<number> => untilEditor(site, async () => void runIn(root, vite.buildCommand()));
		const served = async (): Promise<number> => {
			let server: ReturnType<typeof start> | undefined;
			try {
				return await untilEditor(site, async () => {
					server = start({ root, command: vite.command('vite', '--host', '127.0.0.1') });
					while (!existsSync(path.join(root, 'build.dev/running-until')) && server.exitCode === null)
						await setTimeout(10);
				});
			} finally {
				if (server) await stop(server);
				rmSync(path.join(root, 'build.dev'), { recursive: true, force: true });
			}
		};
		const [ours = 0, build = 0] = await inTurns([served, built], roundsOr(5));
		yield overhead(
			`\`vite\`, until an editor with ${COUNT} blocks can be used`,
			ours,
			'`vite build`, and the same',
			build,
		);
	} finally {
		await site.stop();
	}
}

/** The browser is open and logged in beforehand, and its cache is empty. */
async function untilEditor(site: Site, prepare: () => Promise<void>): Promise<number> {
	const { page, close } = await openBrowser(site);
	try {
		// Playwright would delay every request to route it. Chromium still resolves no host but loopback.
		await page.context().unrouteAll();
		return await timed(async () => {
			await prepare();
			await openNewPost(page);
			await page.waitForFunction(ARE_REGISTERED);
		});
	} finally {
		await close();
	}
}
