import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { outputOf } from './output.ts';

export const EXAMPLES = path.resolve(import.meta.dirname, '..');

/** Copies an example's sources to a folder that lasts for the current test. Below `parent`, its packages resolve. */
export function copyProject(name: string, parent = path.join(EXAMPLES, '.tmp')): string {
	mkdirSync(parent, { recursive: true });
	const root = mkdtempSync(path.join(parent, `${name}-`));
	onTestFinished(() => rmSync(root, { recursive: true, force: true }));
	const source = path.join(EXAMPLES, name);
	const filter = (file: string) => !/^(?:build|dist|node_modules)\b/.test(path.relative(source, file));
	cpSync(source, root, { recursive: true, filter });
	return root;
}

/** Compares a build's asset files and manifest with the example's snapshot. Hashes differ between bundlers. */
export async function expectSnapshot(name: string, root: string, folder = 'build'): Promise<void> {
	const output = outputOf(root, folder);
	const files = output.files();
	const snapshot = {
		assetFiles: {},
		manifest: undefined,
		themeFiles: files.filter((file) => /^theme\/[^/]+$/.test(file)),
	};
	for (const file of files.filter((each) => each.endsWith('.asset.php')))
		snapshot.assetFiles[file] = await output.php(file);
	if (files.includes('blocks-manifest.php')) snapshot.manifest = await output.php('blocks-manifest.php');

	const withoutHashes = (key, value) => (key === 'version' ? value.replace(/[\da-f]{8,}$/, 'HASH') : value);
	await expect(`${JSON.stringify(snapshot, withoutHashes, '\t')}\n`).toMatchFileSnapshot(
		path.join(EXAMPLES, name, 'snapshot.json'),
	);
}
