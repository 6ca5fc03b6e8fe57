import path from 'node:path';
import { createManifest, DEFAULT_MANIFEST, manifestFiles, noBlocksFound } from '@unplugin-wordpress/block-json';
import { formatHookReport, traceBlockHooks } from '@unplugin-wordpress/block-markup';
import {
	type Diagnostic,
	findBlockFiles,
	isError,
	readBlocks,
	relativePath,
	resolveVersion,
	swapFile,
} from '@unplugin-wordpress/core';
import { compileTheme } from '@unplugin-wordpress/theme-json';
import { checkCommand } from './check.ts';
import type { FlagName } from './flags.ts';
import { readProjectBlocks, type Request, type Result } from './request.ts';

export interface Command {
	summary: string;
	flags: readonly FlagName[];
	run(request: Request): Result | Promise<Result>;
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
	Object.entries<Command>({
		theme: {
			summary: "Prints a theme's CSS",
			flags: ['wp', 'json', 'blocks', 'parent', 'url', 'scope', 'set'],
			run: theme,
		},
		manifest: {
			summary: 'Writes the manifest for blocks that are already built',
			flags: ['output'],
			run: manifest,
		},
		check: {
			summary: "Runs the checks of a build with the options of the bundler's config, and writes nothing",
			flags: ['wp', 'json', 'format', 'max-warnings', 'config', 'no-config', 'blocks', 'parent', 'set'],
			run: checkCommand,
		},
		hooks: {
			summary: 'Shows where hooked blocks land in templates, parts and patterns',
			flags: ['wp', 'json', 'blocks', 'theme', 'parent', 'set'],
			run: hooks,
		},
		migrate: {
			summary: 'Moves a wp-scripts project to Vite, and compares the two builds',
			flags: ['dry-run'],
			run: migrate,
		},
	}),
);

export function hooks(request: Request): Result {
	const { theme: root = request.root, parent } = request;
	const diagnostics: Diagnostic[] = [];
	const blocks = readProjectBlocks(request, diagnostics);
	const trace = traceBlockHooks({ root, wordpress: resolveVersion(request.wordpress), parent, blocks });
	const text = request.format === 'json' ? JSON.stringify(trace.hooks, null, '\t') : formatHookReport(trace, root);
	return { text: `${text}\n`, diagnostics: [...diagnostics, ...trace.diagnostics] };
}

export function manifest({ root, output }: Request): Result {
	// A project's root stands for its build folder.
	const folder = [path.join(root, 'build'), root].find((candidate) => findBlockFiles(candidate).length > 0);
	if (folder === undefined) {
		const missing = noBlocksFound(root, 'Build the blocks first, or name the folder that holds them.');
		return { text: '', diagnostics: [{ ...missing, severity: 'error' }] };
	}

	const diagnostics: Diagnostic[] = [];
	const documents = readBlocks(folder, diagnostics, { readByWordPress: true });
	if (diagnostics.some(isError)) return { text: '', diagnostics };

	const blocks = new Map(documents.map((document) => [path.dirname(document.file), document.exactValue()]));
	const files = manifestFiles(
		createManifest(blocks, folder),
		path.resolve(output ?? path.join(folder, DEFAULT_MANIFEST)),
	);
	for (const [file, content] of files) swapFile(file, content);
	return { text: Array.from(files.keys(), (file) => `${relativePath(process.cwd(), file)}\n`).join(''), diagnostics };
}

export async function theme(request: Request): Promise<Result> {
	const { root, wordpress, parent, url, scope, checks, format } = request;
	const json = format === 'json';
	const diagnostics: Diagnostic[] = [];
	const blocks = readProjectBlocks(request, diagnostics);
	const compiled = await compileTheme({ root, wordpress, parent, url, scope, checks, variations: json }, blocks);
	return {
		text: json ? `${JSON.stringify(compiled, null, '\t')}\n` : compiled.globalStyles,
		diagnostics: [...diagnostics, ...compiled.diagnostics],
	};
}

async function migrate({ root, dryRun }: Request): Promise<Result> {
	const command = await import('@unplugin-wordpress/migrate');
	// The builds take a while, so it prints as it goes.
	const isDone = await command.migrate({ root, dryRun, print: (text) => void process.stdout.write(text) });
	return { text: '', diagnostics: [], hasFailed: !isDone };
}
