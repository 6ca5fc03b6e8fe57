import path from 'node:path';
import {
	createManifest,
	DEFAULT_MANIFEST,
	inspectBlocks,
	manifestFiles,
	noBlocksFound,
} from '@unplugin-wordpress/block-json';
import { checkMarkup, formatHookReport, markupFolders, traceBlockHooks } from '@unplugin-wordpress/block-markup';
import {
	type Diagnostic,
	findBlockFiles,
	formatDiagnostic,
	isError,
	readBlocks,
	readProjectHeader,
	relativePath,
	resolveTarget,
	resolveVersion,
	settleDiagnostics,
	swapFile,
	UsageError,
} from '@unplugin-wordpress/core';
import {
	checkTheme,
	compileTheme,
	findThemeSource,
	PLUGIN_SCHEMA,
	resolveThemeOptions,
} from '@unplugin-wordpress/theme-json';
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
			summary: 'Runs every metadata check, without a build',
			flags: ['wp', 'json', 'blocks', 'parent', 'set'],
			run: check,
		},
		hooks: {
			summary: 'Shows where hooked blocks land in templates, parts and patterns',
			flags: ['wp', 'json', 'blocks', 'theme', 'parent', 'set'],
			run: hooks,
		},
	}),
);

export function check(request: Request): Result {
	const { root, parent, wordpress } = request;
	const found: Diagnostic[] = [];
	const { source, fileCount, documents: blocks } = readProjectBlocks(request, found);
	const { partials } = resolveThemeOptions('check', {}, PLUGIN_SCHEMA, wordpress);
	const hasTheme = parent !== undefined || findThemeSource(root, partials) !== undefined;
	const header = readProjectHeader(root);
	const { version } = resolveTarget(header, wordpress);
	if (!header && fileCount === 0 && !hasTheme && markupFolders(root).length === 0) {
		throw new UsageError(`${root} holds no block.json, theme.json or templates. Name the folder of a plugin or theme.`);
	}

	inspectBlocks(blocks, { root, source, entries: [], hasUnknownBuild: true }, version, found);
	found.push(...checkMarkup({ root, wordpress: version, parent, blocks }));
	if (hasTheme) found.push(...checkTheme({ root, wordpress, parent }, blocks));

	const diagnostics = settleDiagnostics(found, request.checks);
	const text = request.json ? JSON.stringify(diagnostics, null, '\t') : describe(diagnostics);
	return { text: `${text}\n`, diagnostics, printsDiagnostics: true };
}

function describe(diagnostics: readonly Diagnostic[]): string {
	const errors = diagnostics.filter(isError).length;
	const total = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`;
	return [...diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, process.cwd())), total].join('\n\n');
}

function count(amount: number, noun: string): string {
	return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function hooks(request: Request): Result {
	const { theme: root = request.root, parent } = request;
	const diagnostics: Diagnostic[] = [];
	const blocks = readProjectBlocks(request, diagnostics).documents;
	const trace = traceBlockHooks({ root, wordpress: resolveVersion(request.wordpress), parent, blocks });
	const text = request.json ? JSON.stringify(trace.hooks, null, '\t') : formatHookReport(trace, root);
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
	const { root, wordpress, parent, url, scope, checks, json } = request;
	const diagnostics: Diagnostic[] = [];
	const blocks = readProjectBlocks(request, diagnostics).documents;
	const compiled = await compileTheme({ root, wordpress, parent, url, scope, checks, variations: json }, blocks);
	return {
		text: json ? `${JSON.stringify(compiled, null, '\t')}\n` : compiled.globalStyles,
		diagnostics: [...diagnostics, ...compiled.diagnostics],
	};
}
