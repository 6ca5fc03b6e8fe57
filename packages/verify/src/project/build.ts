import path from 'node:path';
import {
	blockAssetHandle,
	isFile,
	type JsonDocument,
	readJson,
	readSource,
	relativePath,
	resolvePath,
	tokenisePhp,
	valueAt,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { dependenciesIn } from './tools.ts';

export interface Script {
	file: string;
	code: string;
	/** The handles that are not the project's own scripts. */
	handles: string[];
}

export interface BlockFiles {
	/** The block.json that WordPress reads, and the one that the author edits. */
	built: JsonDocument;
	source: JsonDocument;
	/** The files that `editorScript` and `script` name. */
	scripts: string[];
	/** Whether one of those files is still a source, or is missing. */
	isUnbuilt: boolean;
}

/** What a project has built for the editor, with whichever tool, in any number of folders. */
export interface Build {
	root: string;
	blocks: Map<string, BlockFiles>;
	/** Each stands after its dependencies. */
	scripts: Script[];
}

export const IGNORED: string[] = ['**/{node_modules,vendor,wp-admin,wp-includes,wp-content,*.dev}/**'];
const OUTPUT_RE = /(?:^|\/)(?:build|dist)[^/]*\//;
/** PHP may enqueue any script for the editor. One that has these words adds blocks, or changes what they save. */
const FOR_EDITOR_RE = /registerBlock(?:Type|Variation)|blocks\.getSave|blocks\.getBlock(?:Attributes|DefaultClassName)/;

export function readBuild(root: string): Build {
	const files = globSync(['**/block.json', '**/*.asset.php'], { cwd: root, ignore: IGNORED })
		.sort()
		.map((name) => path.join(root, name));
	const blocks = readBlocks(
		root,
		files.filter((file) => file.endsWith('.json')),
	);
	const entries = files.map((file) => file.replace(/\.asset\.php$/, '.js')).filter((file) => file.endsWith('.js'));
	const named = [...blocks.values()].flatMap((block) => (block.isUnbuilt ? [] : block.scripts));
	const enqueued = entries.filter((file) => !isFile(path.join(file, '../block.json')) || isBesideBlock(file, blocks));

	const scripts: Script[] = [];
	const seen = new Set<string>();
	const add = (file: string): void => {
		if (seen.has(file)) return;
		seen.add(file);
		const handles: string[] = [];
		for (const handle of dependenciesIn(tokenisePhp(readSource(assetOf(file))))) {
			const own = findOwnScript(handle, root, blocks, entries);
			if (own) add(own);
			else handles.push(handle);
		}
		scripts.push({ file, code: readSource(file), handles });
	};
	for (const file of [...named, ...enqueued.filter((entry) => FOR_EDITOR_RE.test(readSource(entry)))]) add(file);
	return { root, blocks, scripts };
}

function assetOf(script: string): string {
	return `${withoutExtension(script)}.asset.php`;
}

/** A script beside any other block.json belongs to a second copy of a block. */
function isBesideBlock(script: string, blocks: Build['blocks']): boolean {
	return [...blocks.values()].some(({ built }) => path.dirname(built.file) === path.dirname(script));
}

function readBlocks(root: string, files: readonly string[]): Build['blocks'] {
	const copies = new Map<string, JsonDocument[]>();
	for (const document of files.flatMap((file) => readJson(file, []) ?? [])) {
		const name = valueAt(document.value, ['name']);
		if (typeof name === 'string' && name.includes('/')) copies.set(name, [...(copies.get(name) ?? []), document]);
	}
	const hasAsset = (script: string): boolean => isFile(assetOf(script));
	const isUnbuilt = (script: string): boolean =>
		!isFile(script) || (!hasAsset(script) && /^\s*import[\s{*'"]/m.test(readSource(script)));
	const rank = (document: JsonDocument): number =>
		2 * Number(scriptsOf(document).some(hasAsset)) + Number(OUTPUT_RE.test(relativePath(root, document.file)));

	const blocks: Build['blocks'] = new Map();
	for (const [name, documents] of copies) {
		const built = documents.reduce((best, other) => (rank(other) > rank(best) ? other : best));
		const source = documents.reduce((best, other) => (rank(other) < rank(best) ? other : best));
		const scripts = scriptsOf(built);
		blocks.set(name, { built, source, scripts, isUnbuilt: scripts.some(isUnbuilt) });
	}
	return blocks;
}

function scriptsOf({ file, value }: JsonDocument, fields: string[] = ['script', 'editorScript']): string[] {
	return fields
		.flatMap((field) => valueAt(value, [field]))
		.flatMap((item) => (typeof item === 'string' && item.startsWith('file:') ? item.slice('file:'.length) : []))
		.map((target) => resolvePath(path.dirname(file), target));
}

/** PHP chooses the handle of an entry. By custom, and in register.php, it ends in the entry's path. */
function findOwnScript(handle: string, root: string, blocks: Build['blocks'], entries: string[]): string | undefined {
	if (/^(?:wp|wc|react|jquery)(?:-|$)/.test(handle) && !entries.some((file) => declares(file, handle)))
		return undefined;
	const block = [...blocks].find(([name]) => blockAssetHandle(name, 'editorScript', 0) === handle)?.[1];
	if (block) return scriptsOf(block.built, ['editorScript'])[0];
	const matches = (file: string): boolean => {
		const name = withoutExtension(relativePath(root, file)).replace(/^[^/]*\//, '');
		return `${handle}-`.includes(`-${name.replaceAll('/', '-')}-`);
	};
	return entries.find((file) => declares(file, handle)) ?? entries.find(matches);
}

function declares(script: string, handle: string): boolean {
	return readSource(assetOf(script)).includes(`'handle' => '${handle}'`);
}
