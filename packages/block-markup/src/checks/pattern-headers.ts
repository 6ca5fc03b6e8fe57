import { editDistance, headerIn } from '@unplugin-wordpress/core';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';

/** The optional headers that `WP_Theme::get_block_patterns()` reads. */
const HEADERS = [
	'Description',
	'Viewport Width',
	'Inserter',
	'Categories',
	'Keywords',
	'Block Types',
	'Post Types',
	'Template Types',
];
const HEADER_LINE_RE = /(?<=^[ \t/*#@]*)([a-z][\w -]*):[ \t]*(\S.*?)\s*(?:\*\/.*)?$/gim;

/** Reports the headers of a theme's patterns that WordPress passes over or misreads. */
export function checkPatternHeaders(project: Project): void {
	for (const file of project.own.filter(({ kind, slug }) => kind === 'pattern' && slug !== undefined)) {
		const comment = file.text.slice(0, file.text.indexOf('*/') + 2);
		for (const { 1: name = '', 2: value = '', index } of comment.matchAll(HEADER_LINE_RE)) {
			const fault = nameFault(name, file, project) ?? valueFault(name.toLowerCase(), value, project);
			if (fault) file.report('markup/pattern-header', index, ...fault);
		}
	}
}

function nameFault(name: string, file: MarkupFile, { php }: Project): [string, string] | undefined {
	const stem = (header: string): string => header.toLowerCase().replace(/[ _-]|(?:ies|y|s)$/g, '');
	const meant = HEADERS.find((header) => editDistance(stem(header), stem(name)) <= 1);
	// A theme may read headers of its own with `get_file_data()`.
	if (!meant || headerIn(file.text, meant) !== undefined || (php.uses('get_file_data') && php.hasString(name)))
		return undefined;
	return [`WordPress reads no header "${name}" in a pattern.`, `Did you mean "${meant}"?`];
}

function valueFault(name: string, value: string, { types }: Project): [string, string] | undefined {
	if (name === 'inserter' && /^(?:0|1|on)$/i.test(value)) {
		return [`With "${value}", WordPress ${value === '0' ? 'shows' : 'hides'} the pattern.`, 'Write "yes" or "no".'];
	}
	if (name === 'viewport width' && !/^\d/.test(value))
		return [`WordPress reads "${value}" as 0.`, 'Write a number of pixels.'];
	for (const item of name === 'block types' ? value.split(/[\s,]+/) : []) {
		// The area of a template part follows the block's name, as in `core/template-part/header`.
		const block = item.split('/').slice(0, 2).join('/');
		const meant =
			!types.get(block) &&
			!types.addedIn(block) &&
			(types.get(`core/${block}`) ? `core/${block}` : types.suggest(block));
		if (meant)
			return [`There is no block "${block}", so the pattern is not offered for it.`, `Did you mean "${meant}"?`];
	}
	return undefined;
}
