import path from 'node:path';
import { type Diagnostic, STYLESHEET_RE, withoutQuery } from '@unplugin-wordpress/core';
import { relativeUrls, replaceProse, replaceUrls, written } from '@unplugin-wordpress/stylesheets';
import type { Declaration, Input, Plugin as PostcssPlugin, Root } from 'postcss';
import type { Plugin } from 'vite';
import { COMPILED_SASS_RE } from '../../rollup-family/module-graph.ts';
import { edited } from '../../shared/source-hooks.ts';
import type { ViteSass } from './sass.ts';

/** Shows PostCSS plugins the path of a Sass file that reaches Vite under another id. */
export const sourcePathPlugin: PostcssPlugin = {
	postcssPlugin: 'unplugin-wordpress:source-path',
	prepare({ opts, root }) {
		// There is no root if the stylesheet cannot be parsed.
		if (!opts.from || !COMPILED_SASS_RE.test(opts.from) || !root?.source) return {};
		opts.from = opts.to = opts.from.replace(COMPILED_SASS_RE, '');
		root.source.input.file = path.normalize(opts.from);
		return {};
	},
};

/** In Sass that Vite has compiled, makes each `url()` that starts from a partial start from the stylesheet. */
export function partialUrlsPlugin(sass: ViteSass, report: (file: string, found: Diagnostic[]) => void): PostcssPlugin {
	async function rebase(input: Input, declarations: readonly Declaration[]): Promise<void> {
		const [file, before] = [withoutQuery(input.from), relativeUrls(input.css)];
		const compiled = before.length > 0 ? await sass.compile(file) : undefined;
		const after = relativeUrls(compiled?.code.text ?? '');
		if (!compiled || after.length !== before.length) return;
		report(file, compiled.diagnostics);
		if (after.every(({ text }, at) => text === before[at]?.text)) return;

		for (const declaration of declarations) {
			let next = before.findIndex(({ start }) => start >= (declaration.source?.start?.offset ?? Infinity));
			const text = written(declaration.value, declaration.raws.value);
			const rebased = replaceUrls({ text }, (url) =>
				url.text === before[next]?.text ? after[next++]?.text : undefined,
			);
			if (rebased.text !== text) declaration.value = rebased.text;
		}
		// postcss-modules hashes this text into class names, which have to be those of the rebased stylesheet.
		input.css = compiled.code.text;
	}

	return {
		postcssPlugin: 'unplugin-wordpress:partial-urls',
		async Once(root) {
			// An `@import` in CSS may have brought in several Sass files.
			const byInput = new Map<Input, Declaration[]>();
			root.walkDecls((declaration) => {
				const input = declaration.source?.input;
				if (input && /url\(|image-set\(/i.test(declaration.value))
					byInput.set(input, [...(byInput.get(input) ?? []), declaration]);
			});
			for (const [input, declarations] of byInput) await rebase(input, declarations);
		},
	};
}

/** In a CSS string, this escape means the same as a bracket. */
const ESCAPED_BRACKET = '\\000028';
const ESCAPED_CALL_RE = /(?<=url|image-set)\\000028/g;

function escapeCalls(root: Root): void {
	root.walkDecls((declaration) => {
		// Vite would drop the comments in a value that it changes, and one may be an RTL directive.
		const value = written(declaration.value, declaration.raws.value);
		if (/url|image-set/.test(value))
			declaration.value = replaceProse(value, (text) => text.replace(/(?<=url|image-set)\(/g, ESCAPED_BRACKET));
	});
}

/**
 * Vite finds `url()` and `image-set()` with patterns that also match in a string, such as that of `content`. So the
 * bracket is escaped there just before Vite looks, which is in `Once` up to Vite 8.1 and in `OnceExit` after that.
 */
export const escapeStringsPlugin: PostcssPlugin = {
	postcssPlugin: 'unplugin-wordpress:escape-strings',
	Once: escapeCalls,
	OnceExit: escapeCalls,
};

export const unescapeStringsPlugin: Plugin = {
	name: 'unplugin-wordpress:unescape-strings',
	transform: {
		filter: { id: STYLESHEET_RE, code: ESCAPED_BRACKET },
		handler: (code, id) => {
			const edits = Array.from(code.matchAll(ESCAPED_CALL_RE), ({ index: start }) => ({
				start,
				end: start + ESCAPED_BRACKET.length,
				text: '(',
			}));
			return edited(code, edits, id, true);
		},
	},
};
