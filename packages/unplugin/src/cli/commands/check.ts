import { inspectBlocks } from '@unplugin-wordpress/block-json';
import { checkMarkup, markupFolders } from '@unplugin-wordpress/block-markup';
import {
	type Diagnostic,
	formatDiagnostic,
	isError,
	resolveTarget,
	settleDiagnostics,
	UsageError,
} from '@unplugin-wordpress/core';
import { checkTheme, findThemeSource } from '@unplugin-wordpress/theme-json';
import type { Request, Result } from '../commands.ts';
import { readProjectBlocks } from '../project-blocks.ts';

export function check(request: Request): Result {
	const { root, parent, wordpress } = request;
	const found: Diagnostic[] = [];
	const { source, fileCount, documents: blocks } = readProjectBlocks(request, found);
	const hasTheme = parent !== undefined || findThemeSource(root) !== undefined;
	const { version, header } = resolveTarget(root, wordpress);
	if (!header && fileCount === 0 && !hasTheme && markupFolders(root).length === 0) {
		throw new UsageError(`${root} holds no block.json, theme.json or templates. Name the folder of a plugin or theme.`);
	}

	inspectBlocks(blocks, { root, source, entries: [] }, version, found);
	found.push(...checkMarkup({ root, wordpress: version, parent, blocks }));
	if (hasTheme) found.push(...checkTheme({ root, wordpress, parent, blocks }));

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
