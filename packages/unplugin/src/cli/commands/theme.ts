import type { Diagnostic } from '@unplugin-wordpress/core';
import { compileTheme } from '@unplugin-wordpress/theme-json';
import type { Request, Result } from '../commands.ts';
import { readProjectBlocks } from '../project-blocks.ts';

export async function theme(request: Request): Promise<Result> {
	const { root, wordpress, parent, url, scope, checks, json } = request;
	const diagnostics: Diagnostic[] = [];
	const blocks = readProjectBlocks(request, diagnostics).documents;
	const compiled = await compileTheme({ root, wordpress, parent, url, scope, checks, blocks, variations: json });
	return {
		text: json ? `${JSON.stringify(compiled, null, '\t')}\n` : compiled.globalStyles,
		diagnostics: [...diagnostics, ...compiled.diagnostics],
	};
}
