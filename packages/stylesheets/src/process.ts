import { createRequire } from 'node:module';
import {
	chainMaps,
	type Code,
	diagnoseBuild,
	type Diagnostic,
	editCode,
	joinCode,
	lazy,
	toSourceMap,
	wholeFile,
} from '@unplugin-wordpress/core';
import type { default as Postcss, Root } from 'postcss';
import type Rtlcss from 'rtlcss';
import { closingEdits, replaceTexts } from './syntax.ts';

// A build whose stylesheets are all in the cache should not wait for these to load.
const require = createRequire(import.meta.url);
export const postcss: () => typeof Postcss = lazy(() => require('postcss'));
const rtlProcessor = lazy(() => {
	const rtlcss: typeof Rtlcss = require('rtlcss');
	return postcss()([rtlcss()]);
});

/** Loads PostCSS and RTLCSS ahead of need, for a caller that has to wait anyway. */
export function preloadPostcss(): void {
	rtlProcessor();
}

export function parseStylesheet(css: string): Root {
	return postcss().parse(css, { from: 'stylesheet.css', map: false });
}

/** The text of a syntax tree that was parsed from `code`, with its map kept true. */
export function printStylesheet(root: Root, code: Code): Code {
	if (!code.map) return { text: root.toString() };
	const { css, map } = root.toResult({ to: 'stylesheet.css', map: { inline: false, annotation: false, prev: false } });
	// Nodes that a plugin adds are given a source of their own, which cannot be chained.
	const own = toSourceMap(map.toJSON());
	return own.sources.length === 1 ? { text: css, map: chainMaps(own, code.map) } : { text: css };
}

/**
 * RTLCSS looks for comments, functions, `safe-area-inset-left` and its own placeholders with patterns that also match in
 * strings and URLs. There each of these characters gives way to a noncharacter, which keeps source maps true.
 */
const RTL_SYNTAX = '*()-\uFFFD¤«';
const RTL_SYNTAX_RE = /[*()\uFFFD¤«]|(?<=safe-area)-/g;
const FIRST_NONCHARACTER = 0xfd_d0;
const HIDDEN_RE = /[\uFDD0-\uFDD6]/g;

const hide = (character: string): string => String.fromCharCode(FIRST_NONCHARACTER + RTL_SYNTAX.indexOf(character));
const reveal = (hidden: string): string => RTL_SYNTAX.charAt(hidden.charCodeAt(0) - FIRST_NONCHARACTER);

/** The RTL stylesheet. It has to be made before minifying, which drops `rtl:ignore` comments. */
export function toRtl(code: Code): Code {
	const run = (root: Root): string[] =>
		rtlProcessor()
			.process(root, { from: undefined, map: false })
			.warnings()
			.flatMap(({ text }) => /^unclosed directive "(\w+)"/.exec(text)?.[1] ?? []);
	const css = replaceTexts(code.text, (text) => text.replace(RTL_SYNTAX_RE, hide));
	const root = parseStylesheet(css);
	// RTLCSS keeps open directives in a global, from where they would reach into the next stylesheet.
	for (const name of run(root)) run(parseStylesheet(`a{b:c}/*rtl:end:${name}*/`));
	const printed = printStylesheet(root, code);
	return css === code.text ? printed : { ...printed, text: printed.text.replace(HIDDEN_RE, reveal) };
}

/** Throws for a stylesheet with an open end, where the joined text might parse and mean something else. */
function closed(sheet: Code): Code {
	const edits = closingEdits(sheet.text);
	if (!edits) parseStylesheet(sheet.text);
	return editCode(sheet, edits ?? []);
}

/** Concatenates stylesheets. Browsers ignore `@charset`, `@import` and `@namespace` after other rules, so those move up. */
export function joinStylesheets(sheets: readonly Code[]): Code {
	const pieces = sheets.map((sheet, at) => (at < sheets.length - 1 ? closed(sheet) : sheet));
	const joined = joinCode(pieces.flatMap((sheet) => (sheet.text.endsWith('\n') ? [sheet] : [sheet, '\n'])));
	if (!sheets.slice(1).some((sheet) => /@(?:charset|import|namespace)\b/i.test(sheet.text))) return joined;

	const root = parseStylesheet(joined.text);
	const statements = root.nodes.filter((node) => node.type === 'atrule').filter(({ nodes }) => !nodes);
	const named = (name: string): typeof statements => statements.filter((node) => node.name.toLowerCase() === name);
	const lastImport = named('import').at(-1);
	// Layers rank by where they are first named, which an `@import` can do too. So these keep their order among them.
	const namesLayer = named('import').some(({ params }) => /\blayer\b/i.test(params));
	const layers =
		namesLayer && lastImport ? named('layer').filter((node) => root.index(node) < root.index(lastImport)) : [];
	const [charset] = named('charset');
	// A namespace without a prefix would apply to the selectors of the other stylesheets too.
	const namespaces = named('namespace').filter(({ params }) => !/^(?:url\(|["'])/i.test(params));
	const moved = [...(charset ? [charset] : []), ...layers, ...named('import'), ...namespaces];
	for (const node of [...named('charset'), ...moved]) node.remove();
	root.prepend(moved);
	return printStylesheet(root, joined);
}

/** Explains why PostCSS cannot parse a stylesheet, or gives nothing if it can. `file` is its source. */
export function diagnoseSyntax(code: Code, file: string): Diagnostic | undefined {
	try {
		parseStylesheet(code.text);
		return undefined;
	} catch (error) {
		if (!(error instanceof postcss().CssSyntaxError)) throw error;
		const { line = 1, column = 1, reason } = error;
		const place = file.endsWith('.css') ? { file, line, column } : wholeFile(file);
		const message = `The CSS cannot be parsed: ${reason}.`;
		return diagnoseUtf16(code.text, file) ?? diagnoseBuild('build/stylesheet', place, message, 'Correct the syntax.');
	}
}

/** `css` is a file's text as a bundler has read it, which is as UTF-8. */
export function diagnoseUtf16(css: string, file: string): Diagnostic | undefined {
	if (!css.slice(0, 4).includes('\0')) return undefined;
	return diagnoseBuild('file/encoding', wholeFile(file), 'The stylesheet is UTF-16.', 'Save it as UTF-8.');
}
