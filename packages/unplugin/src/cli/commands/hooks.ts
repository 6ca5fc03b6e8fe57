import { formatHookReport, traceBlockHooks } from '@unplugin-wordpress/block-markup';
import { type Diagnostic, resolveVersion } from '@unplugin-wordpress/core';
import type { Command, Flag } from '../command.ts';
import { AS_JSON, BLOCKS, PARENT, readProjectBlocks, readVersion, SET, WP } from '../shared-flags.ts';

const THEME: Flag = { name: 'theme', value: 'DIR', summary: 'The theme whose markup is searched, if it is not DIR' };

export const hooksCommand: Command = {
	summary: 'Shows where hooked blocks land in templates, parts and patterns',
	flags: [WP, AS_JSON, BLOCKS, THEME, PARENT, SET],
	run(line) {
		const root = line.folder(THEME) ?? line.root();
		const wordpress = resolveVersion(readVersion(line));
		const diagnostics: Diagnostic[] = [];
		const blocks = readProjectBlocks(line, diagnostics);
		const trace = traceBlockHooks({ root, wordpress, parent: line.folder(PARENT), blocks });
		const text = line.has(AS_JSON) ? JSON.stringify(trace.hooks, null, '\t') : formatHookReport(trace, root);
		return { text: `${text}\n`, diagnostics: [...diagnostics, ...trace.diagnostics] };
	},
};
