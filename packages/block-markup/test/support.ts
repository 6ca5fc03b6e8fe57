import path from 'node:path';
import { type Diagnostic, parseJson } from '@unplugin-wordpress/core';
import { createProject, type Files } from '@unplugin-wordpress/test-projects/project';
import type { MarkupOptions } from '../src/index.ts';

export const THEME = { 'style.css': '/*\nTheme Name: Acme\nText Domain: acme\n*/', 'index.php': '<?php get_header();' };

/** A block with each comment on a line of its own. Without inner markup it is void. */
export function wp(head: string, ...inner: string[]): string {
	if (inner.length === 0) return `<!-- wp:${head} /-->`;
	return [`<!-- wp:${head} -->`, ...inner, `<!-- /wp:${head.split(' ')[0]} -->`].join('\n');
}

export const part = (slug: string): string => wp(`template-part {"slug":"${slug}"}`);
export const pattern = (slug: string): string => wp(`pattern {"slug":"${slug}"}`);

/** The content starts on line 2. */
export function patternFile(slug: string, content: string): string {
	return `<?php /* Title: A title\n * Slug: ${slug} */ ?>${content}`;
}

export function project(files: Files, blocks: readonly object[] = [], wordpress = '7.1'): MarkupOptions {
	const documents = blocks.flatMap((block) => parseJson('/block.json', JSON.stringify(block), []) ?? []);
	return { root: createProject(files), wordpress, blocks: documents };
}

/** Each diagnostic as its code, file name and line. */
export function summarise(diagnostics: readonly Diagnostic[]): string[] {
	return diagnostics.map(({ code, file, line }) => `${code.replace('markup/', '')} ${path.basename(file)}:${line}`);
}
