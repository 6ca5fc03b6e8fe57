import { spawnSync } from 'node:child_process';
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { CHECKOUT, install, userEnvironment } from './installed.ts';
import { createProject, type Files } from './project.ts';
import { cachedFolder } from './wordpress/cache.ts';

export const DEFAULT_CONFIG = `const defaults = require('@wordpress/scripts/config/webpack.config');`;

/** A folder with wp-scripts from the registry, which is installed once. */
export function installedWpScripts(): Promise<string> {
	return cachedFolder('wp-scripts-35', async (folder) => install(folder, ['@wordpress/scripts@35']));
}

/** A project with wp-scripts. Vite and our package are in the folder above it. */
export async function createWpScriptsProject(files: Files): Promise<string> {
	const tools = await installedWpScripts();
	const root = createProject(files);
	symlinkSync(path.join(tools, 'node_modules'), path.join(root, 'node_modules'), 'junction');

	const above = path.join(root, '../node_modules');
	mkdirSync(above);
	symlinkSync(CHECKOUT, path.join(above, 'unplugin-wordpress'), 'junction');
	for (const name of ['vite', 'sass-embedded']) {
		symlinkSync(
			realpathSync(path.join(import.meta.dirname, '../node_modules', name)),
			path.join(above, name),
			'junction',
		);
	}
	return root;
}

export function migrate(root: string, ...flags: string[]): { status: number | null; text: string } {
	const args = [path.join(CHECKOUT, 'bin/unplugin-wordpress.js'), 'migrate', ...flags];
	const { status, stdout, stderr } = spawnSync(process.execPath, args, {
		cwd: root,
		env: userEnvironment(),
		encoding: 'utf8',
	});
	return { status, text: stdout + stderr };
}

export function viteBuild(root: string): string[] {
	return [process.execPath, path.join(root, '../node_modules/vite/bin/vite.js'), 'build'];
}
