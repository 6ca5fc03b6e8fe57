import path from 'node:path';
import { markupFolders } from '@unplugin-wordpress/block-markup';
import {
	DEFAULT_SOURCE,
	type Diagnostic,
	findBlockFiles,
	isError,
	readProjectHeader,
	readSource,
	relativePath,
	settleDiagnostics,
	UsageError,
} from '@unplugin-wordpress/core';
import { DEFAULT_PARTIALS, findThemeSource } from '@unplugin-wordpress/theme-json';
import { resolveConfig } from '../config.ts';
import { dryRun } from './bundler/dry-run.ts';
import type { CheckRequest } from './request.ts';

const VENDOR_RE = /(?:^|\/)vendor\//;
const OUTPUT_RE = /(?:^|\/)(?:build|dist)\//;

/** These checks are about a build's options, which a project without a config has not chosen. */
const OF_OPTIONS_RE = /^(?:compat|entry|register)\/|^dependencies\/(?!undeclared-global|editor-on-front-end)/;
/** These rely on which files our build makes and copies. Another tool's build, or none, may do otherwise. */
const OF_OUR_BUILD = ['block/missing-include', 'block/empty-stylesheet', 'dependencies/undeclared-global'];

/** Checks a project with the default options, wherever its blocks are. */
export async function checkWithoutConfig(request: CheckRequest): Promise<Diagnostic[]> {
	const { root, wordpress, parent, checks } = request;
	const { source, files } = findProjectBlocks(root, request.blocks);
	const hasTheme = parent !== undefined || findThemeSource(root, DEFAULT_PARTIALS) !== undefined;
	if (!readProjectHeader(root) && files.length === 0 && !hasTheme && markupFolders(root).length === 0) {
		throw new UsageError(`${root} holds no block.json, theme.json or templates. Name the folder of a plugin or theme.`);
	}

	const isDefaultLayout = files.length === 0 || source === path.join(root, DEFAULT_SOURCE);
	const calls = [
		{
			wordpress: {
				wordpress,
				...(!isDefaultLayout && { blocks: { source }, entries: { index: false as const } }),
				...(parent !== undefined && { theme: { parent } }),
			},
		},
	];
	const { planned, bundled } = await dryRun(resolveConfig(calls), { calls, root }, { blockFiles: files });
	const hasOtherBuild = !isDefaultLayout || readSource(path.join(root, 'package.json')).includes('@wordpress/scripts');
	const certain = [...planned, ...bundled.filter((found) => !isError(found))].filter(
		({ code }) => !OF_OPTIONS_RE.test(code) && !(hasOtherBuild && OF_OUR_BUILD.includes(code)),
	);
	return settleDiagnostics(certain, checks, root);
}

/** The block.json files in the folder that was named, else those in `src`, else those anywhere in the project. */
export function findProjectBlocks(root: string, named: string | undefined): { source: string; files: string[] } {
	const preferred = named ?? path.join(root, DEFAULT_SOURCE);
	const files = findBlockFiles(preferred);
	if (named !== undefined || files.length > 0) return { source: preferred, files };
	// Built copies count only where there are no sources, or every block would be there twice.
	const own = findBlockFiles(root).filter((file) => !VENDOR_RE.test(relativePath(root, file)));
	const sources = own.filter((file) => !OUTPUT_RE.test(relativePath(root, file)));
	return { source: root, files: sources.length > 0 ? sources : own };
}
