import path from 'node:path';
import {
	escapeRegExp,
	findSource,
	isFile,
	locateOffset,
	readSource,
	SCRIPT_EXTENSIONS,
	type SourceLocation,
	wholeFile,
} from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { type Build, IGNORED } from './build.ts';

/**
 * Where an author would look for a block's registration, `edit` or `save`, or for a word in it. Builds seldom have source maps, so
 * this goes by the usual names of files.
 */
export function locateInSource(
	build: Build,
	name: string,
	part: 'script' | 'edit' | 'save',
	word?: string,
): SourceLocation {
	const source = build.blocks.get(name)?.source;
	const main = source?.file ?? fileThatNames(build, name);
	if (!main) return wholeFile(build.root);
	const files = [part, 'index', 'editor'].flatMap(
		(stem) => findSource(path.join(main, '..', `${stem}.js`), SCRIPT_EXTENSIONS, isFile) ?? [],
	);
	const sought = escapeRegExp(word ?? (part === 'script' ? 'registerBlockType' : part));
	// Imports and comments name it too.
	const pattern = new RegExp(String.raw`(?<!^import .*|^\s*/?[*/].*)\b${sought}\b`, 'im');
	for (const file of source ? files : [...files.filter((other) => path.parse(other).name === part), main]) {
		const text = readSource(file);
		const offset = text.search(pattern);
		if (offset >= 0) return locateOffset(file, text, offset);
	}
	return source?.locate(['name']) ?? wholeFile(main);
}

/** For a block without a block.json. */
function fileThatNames({ root, scripts }: Build, name: string): string | undefined {
	const sources = globSync('**/src/**/*.{js,jsx,ts,tsx}', { cwd: root, ignore: IGNORED }).sort();
	return [...sources.map((file) => path.join(root, file)), ...scripts.map(({ file }) => file)].find((file) =>
		readSource(file).includes(name),
	);
}
