import path from 'node:path';
import { type Diagnostic, isFile, readSource, tokenisePhp, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import { attributeValues, htmlValues } from '../syntax/values.ts';

const LOCAL_HOST = String.raw`(?:[\w.-]+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\]|[\w.-]+\.(?:test|local|ddev\.site|lndo\.site)`;
const LOCAL_URL_RE = new RegExp(
	String.raw`(?<=^\s*|,\s*|url\(\s*(?:["']|&\w+;)?)(?:https?:)?//((?:${LOCAL_HOST})(?::\d+)?)(?=[/?#)"'\s]|$)`,
	'gi',
);
const MAY_BE_LOCAL_RE = /localhost|127\.|0\.0\.0\.0|::1|\.(?:test|local|site)\b/i;
const URL_NAME_RE = /(?:url|href|src|srcset|poster)$|^(?:action|style)$/i;
/** An opening tag of PHP, or else an HTML comment that is no block's, in which it would be harmless. */
const PHP_TAG_RE = /<!--(?!\s*wp:)[^]*?(?:-->|$)|<\?(?:php\b|=)/gi;

const REFERRING_BLOCKS = new Map([
	['core/navigation', ['menu', 'Remove "ref". WordPress then shows the inner blocks, or else the site\'s own menu.']],
	['core/block', ['synced pattern', 'Put its blocks into a file in patterns/, and use that with wp:pattern.']],
]);

/** Reports what works only on the site where a theme's markup was made, or on none. */
export function checkPortability(project: Project): void {
	for (const file of project.own) {
		if (file.kind !== 'pattern' && (file.blocks.length > 0 || project.find('template', 'index'))) checkPhpTags(file);
		if (MAY_BE_LOCAL_RE.test(file.text)) checkUrls(file);
		for (const { name, attributes, start } of file.blocks) {
			const [what, hint] = REFERRING_BLOCKS.get(name) ?? [];
			const id = Number(attributes?.['ref']);
			if (!what || !hint || !(id > 0)) continue;
			const message = `"ref" names the ${what} with the ID ${id}, which exists only in the database of one site.`;
			file.report('markup/site-specific-ref', start, message, hint, name);
		}
	}
}

function checkPhpTags(file: MarkupFile): void {
	if (!file.text.includes('<?')) return;
	for (const { 0: tag, index } of file.text.matchAll(PHP_TAG_RE)) {
		if (tag.startsWith('<!--')) continue;
		const hint = 'Move this markup into a file in patterns/, where PHP runs, and use that with wp:pattern.';
		const message = 'WordPress runs no PHP in an .html file, and sends the code to the browser.';
		file.report('markup/php-in-html', index, message, hint);
	}
}

function checkUrls(file: MarkupFile): void {
	for (const { name, text, offset } of [...file.blocks.flatMap(attributeValues), ...htmlValues(file.masked.text)]) {
		for (const { 1: host, index } of URL_NAME_RE.test(name) ? text.matchAll(LOCAL_URL_RE) : []) {
			const message = `This URL leads to the development host ${host}, which visitors cannot reach.`;
			const hint = 'Use a relative link. For a file of the theme, use a pattern and get_theme_file_uri().';
			file.report('markup/local-url', offset + index, message, hint);
		}
	}
}

/** Matches `WP_Theme::is_block_theme()`. A child theme has its parent's index, and a classic theme has an index.php. */
export function checkIndexTemplate(project: Project): Diagnostic[] {
	const { root, identity, own } = project;
	const templates = own.filter(({ kind, blocks }) => kind !== 'pattern' && blocks.length > 0);
	const hasIndex = ['templates', 'block-templates'].some((folder) => isFile(path.join(root, folder, 'index.html')));
	if (hasIndex || !identity.isNamed || identity.template !== undefined || templates.length === 0) return [];
	// Many block themes have an index.php that holds only a comment.
	if (tokenisePhp(readSource(path.join(root, 'index.php'))).some(({ value }) => /\w/.test(value))) return [];
	const message = 'The theme has no templates/index.html, so WordPress does not take it for a block theme.';
	const hint = 'Add the file. It is the template for every page that has no other.';
	return [diagnose('markup/missing-index', wholeFile(path.join(root, 'style.css')), message, hint)];
}
