import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { loadPhpFile } from '@unplugin-wordpress/test-projects/php';
import { build } from 'vite';
import { printTable } from './table.ts';

const EXAMPLES = path.resolve(import.meta.dirname, '../test-projects');

interface Asset {
	dependencies: (string | { id: string })[];
	version: string;
	type?: string;
}

for (const name of ['example-plugin', 'example-theme']) {
	const root = path.join(EXAMPLES, name);
	const outDir = path.join(root, 'build');
	await build({ root, logLevel: 'warn' });

	const files = readdirSync(outDir, { recursive: true, encoding: 'utf8' })
		.filter((file) => !file.startsWith('.') && statSync(path.join(outDir, file)).isFile())
		.sort();
	console.info(`\n# Built ${path.relative('', outDir)} with Vite`);
	printTable(['Script', 'Type', 'Version', 'Dependencies'], await scriptRows(outDir, files));
	printTable(['Manifest key', 'Block', 'Version'], files.includes('blocks-manifest.json') ? blockRows(outDir) : []);
	printTable(['Handle in register.php', 'Type', 'File'], handleRows(outDir));
	printTable(
		['File', 'Bytes'],
		files.map((file) => [file, String(statSync(path.join(outDir, file)).size)]),
	);
}

async function scriptRows(outDir: string, files: readonly string[]): Promise<string[][]> {
	const rows: string[][] = [];
	for (const file of files.filter((name) => name.endsWith('.asset.php'))) {
		const { dependencies, version, type = 'classic' } = await loadPhpFile<Asset>(path.join(outDir, file));
		const names = dependencies.map((dependency) => (typeof dependency === 'string' ? dependency : dependency.id));
		rows.push([file.replace('.asset.php', '.js'), type, version, names.join(', ')]);
	}
	return rows;
}

function blockRows(outDir: string): string[][] {
	const text = readFileSync(path.join(outDir, 'blocks-manifest.json'), 'utf8');
	const manifest: Record<string, { name: string; version: string }> = JSON.parse(text);
	return Object.entries(manifest).map(([key, { name, version }]) => [key, name, version]);
}

function handleRows(outDir: string): string[][] {
	const php = readFileSync(path.join(outDir, 'register.php'), 'utf8');
	const calls = php.matchAll(/wp_register_(script|script_module|style)\( '(.+?)', \$url \. '\/(.+?)'/g);
	return Array.from(calls, ([, type = '', handle = '', file = '']) => [handle, type, file]);
}
