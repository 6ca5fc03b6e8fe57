import { formatHookReport, traceBlockHooks } from '@unplugin-wordpress/block-markup';
import { type Diagnostic, resolveVersion } from '@unplugin-wordpress/core';
import type { Request, Result } from '../commands.ts';
import { readProjectBlocks } from '../project-blocks.ts';

export function hooks(request: Request): Result {
	const { theme: root = request.root, parent } = request;
	const diagnostics: Diagnostic[] = [];
	const blocks = readProjectBlocks(request, diagnostics).documents;
	const trace = traceBlockHooks({ root, wordpress: resolveVersion(request.wordpress), parent, blocks });
	const text = request.json ? JSON.stringify(trace.hooks, null, '\t') : formatHookReport(trace, root);
	return { text: `${text}\n`, diagnostics: [...diagnostics, ...trace.diagnostics] };
}
