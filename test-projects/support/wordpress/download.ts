import { cpSync, renameSync } from 'node:fs';
import path from 'node:path';
import { cachedFolder } from './cache.ts';
import { findProgram, run } from './programs.ts';

/** Holds WordPress 6.6-RC3, the newest build on npm that is not an alpha. At 158 MB it is not a dependency. */
const BUILDS_VERSION = '0.9.19';
const CLI_VERSION = '3.1.56';

export function downloadWordPress(): Promise<string> {
	return cachedFolder(`wordpress-builds-${BUILDS_VERSION}`, async (folder, scratch) => {
		const [code, assets] = ['package/src/wordpress/wp-beta.zip', 'package/public/wp-beta'];
		const unzip = findProgram(['unzip']);
		await extract(`@wp-playground/wordpress-builds@${BUILDS_VERSION}`, [code, assets], scratch);
		await run(unzip, ['-q', path.join(scratch, code), '-d', folder]);
		cpSync(path.join(scratch, assets), folder, { recursive: true, force: false });
	});
}

export function downloadSqlitePlugin(): Promise<string> {
	return cachedFolder(`sqlite-${CLI_VERSION}`, async (folder, scratch) => {
		const archive = 'package/sqlite-database-integration.zip';
		const unzip = findProgram(['unzip']);
		await extract(`@wp-playground/cli@${CLI_VERSION}`, [archive], scratch);
		await run(unzip, ['-q', path.join(scratch, archive), '-d', scratch]);
		renameSync(path.join(scratch, 'plugin-sqlite-database-integration'), folder);
	});
}

async function extract(specifier: string, members: string[], folder: string): Promise<void> {
	console.info(`Downloading ${specifier} (once).`);
	const tarball = await run('npm', ['pack', specifier, '--loglevel=error', '--pack-destination', folder]);
	await run(findProgram(['tar']), ['-xzf', path.join(folder, tarball.trim()), '-C', folder, ...members]);
}
