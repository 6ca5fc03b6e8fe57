import path from 'node:path';
import { hashContents } from '../files/hash.ts';
import { isInside, relativePath, withoutExtension } from '../files/paths.ts';
import { readJson } from '../json/read.ts';
import { valueAt } from '../json/value.ts';
import type { ProjectHeader } from './header.ts';

/** How entries are named in WordPress. */
export interface HandleOptions {
	/** The project's slug stands in where there is none. */
	handlePrefix: string | undefined;
	/** Whole handles, by entry name. */
	handles: ReadonlyMap<string, string>;
	/** The text domain that the scripts are registered with, where it is not that of the header. */
	textDomain?: string | undefined;
}

/** Makes every handle of a build, so that asset files and register.php cannot disagree. */
export interface Handles {
	/** The handle of an entry, or of a stylesheet by its path without the extension. */
	of(name: string): string;
	ofScript(script: { role: 'entry' | 'shared'; name: string; file: string }): string;
}

export function createHandles(
	slug: string,
	options: HandleOptions | undefined,
	configName: string = slug,
	sharedScript?: { file: string; id: string },
): Handles {
	const prefix = options?.handlePrefix ?? slug;
	const of = (name: string): string =>
		options?.handles.get(name) ?? `${prefix}-${name}`.replace(/^-/, '').replace(/[/?]/g, '-');
	// Two configs of one project may each have a `runtime.js`, so a shared script goes by its config's name.
	return {
		of,
		ofScript({ role, name, file }) {
			if (role === 'entry') return of(name);
			return `${configName}-${withoutExtension(file)}${file === sharedScript?.file ? `-${sharedScript.id}` : ''}`;
		},
	};
}

/** A name for the project in script handles. The checkout's folder counts only if nothing else names it. */
export function projectSlug(root: string, header: ProjectHeader | undefined): string {
	const name = header?.field('Text Domain') ?? packageName(root) ?? projectName(header);
	return String(name ?? path.basename(root))
		.toLowerCase()
		.replace(/[^\p{L}\p{N}_]+/gu, '-')
		.replace(/^-|-$/g, '');
}

/**
 * An optimiser may join a script with others or inline it, and the script then has no URL of its own to find its chunks
 * and images by. The global of this name holds the URL of the output folder.
 */
export function outputUrlGlobal(...build: Parameters<typeof buildId>): string {
	return `wpBuildUrl_${buildId(...build)}`;
}

/**
 * A build's id is the same from any checkout, and differs between two builds on one site, even those of a free and a
 * paid plugin with one text domain.
 */
export function buildId(
	{ root, outDir }: { root: string; outDir: string },
	header: ProjectHeader | undefined,
	options: HandleOptions | undefined,
): string {
	const folder = isInside(root, outDir) ? relativePath(root, outDir) : path.basename(outDir);
	const names = [projectName(header) ?? packageName(root), header?.field('Text Domain'), options?.handlePrefix, folder];
	return hashContents([JSON.stringify(names)], 8);
}

function projectName(header: ProjectHeader | undefined): string | undefined {
	return header?.field('Plugin Name') ?? header?.field('Theme Name');
}

function packageName(root: string): unknown {
	return valueAt(readJson(path.join(root, 'package.json'), [])?.value, ['name']);
}

/** The script that WordPress ships for React Fast Refresh. */
export const REFRESH_HANDLE = 'wp-react-refresh-runtime';

/** The handle that WordPress gives a file in a field of block.json. Matches `generate_block_asset_handle()`. */
export function blockAssetHandle(blockName: string, field: string, index: number): string {
	const suffix = field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
	return `${blockName.replaceAll('/', '-')}-${suffix}${index > 0 ? `-${index + 1}` : ''}`;
}
