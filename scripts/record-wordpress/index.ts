import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isFile, knownVersions, releaseOf } from '@unplugin-wordpress/core';
import { recordExports } from './exports.ts';
import { recordFacts } from './facts.ts';
import { recordHooks } from './hooks.ts';
import { recordPrivateApis } from './private-apis.ts';
import { recordThemes } from './themes.ts';

const DATA = path.resolve(import.meta.dirname, '../../packages/core/data');

async function record([folder, ...surplus]: string[]): Promise<void> {
	if (!folder || surplus.length > 0) throw new Error('Usage: npm run record:wordpress -- WORDPRESS_DIR');
	// npm runs scripts from the root, whichever folder the path was typed in.
	const wordpressDir = path.resolve(process.env['INIT_CWD'] ?? '', folder);
	if (!isFile(path.join(wordpressDir, 'wp-settings.php'))) {
		throw new Error(`${wordpressDir} is not an unpacked WordPress: it has no wp-settings.php.`);
	}

	const facts = await recordFacts(wordpressDir);
	const release = releaseOf(facts.version);
	if (!release) throw new Error(`The version "${facts.version}" names no release.`);
	const { sizes, blocks, theme } = facts;
	const scripts = { ...facts.scripts, privateApis: recordPrivateApis(wordpressDir) };
	const files = { scripts, sizes, exports: await recordExports(facts), blocks, theme };

	const target = path.join(DATA, release);
	mkdirSync(target, { recursive: true });
	for (const [name, data] of Object.entries(files)) writeFileSync(path.join(target, `${name}.json`), printByKey(data));
	await recordThemes(wordpressDir, release);
	await recordHooks(wordpressDir, release);
	console.info(`Recorded WordPress ${facts.version} in ${path.relative('', target)}.`);
	if (!knownVersions().includes(release)) console.info(`Add '${release}' to packages/core/src/wordpress/versions.ts.`);
}

/** One line for each top-level key: small, yet a diff shows what changed. */
function printByKey(data: object): string {
	const lines = Object.entries(data).map(([key, value]) => `\t${JSON.stringify(key)}: ${JSON.stringify(value)}`);
	return `{\n${lines.join(',\n')}\n}\n`;
}

record(process.argv.slice(2)).catch((error: unknown) => {
	console.error(error instanceof Error ? error.message : error);
	process.exitCode = 1;
});
