import { chainMaps, type Code, joinCode, toSourceMap } from '@unplugin-wordpress/core';
import postcss, { type Root } from 'postcss';
import rtlcss from 'rtlcss';

const rtlProcessor = postcss([rtlcss()]);

/** The right-to-left form of a stylesheet. It has to run before minifying, which drops `rtl:ignore` comments. */
export function toRtl(code: Code): Code {
	return processStylesheet(code, (root) => rtlProcessor.process(root, { from: undefined, map: false }).sync());
}

/** Changes a stylesheet through its syntax tree, keeping its map true. */
function processStylesheet(code: Code, change: (root: Root) => void): Code {
	const root = postcss.parse(code.text, { from: 'stylesheet.css', map: false });
	change(root);
	if (!code.map) return { text: root.toString() };
	const { css, map } = root.toResult({ to: 'stylesheet.css', map: { inline: false, annotation: false, prev: false } });
	// Nodes that a plugin adds are given a source of their own, which cannot be chained.
	const own = toSourceMap(map.toJSON());
	return own.sources.length === 1 ? { text: css, map: chainMaps(own, code.map) } : { text: css };
}

/** Concatenates stylesheets. Browsers ignore `@charset` and `@import` after other rules, so those move to the top. */
export function joinStylesheets(sheets: readonly Code[]): Code {
	const joined = joinCode(sheets.flatMap((sheet) => (sheet.text.endsWith('\n') ? [sheet] : [sheet, '\n'])));
	if (!sheets.slice(1).some((sheet) => /@(?:charset|import)\b/i.test(sheet.text))) return joined;

	return processStylesheet(joined, (root) => {
		const named = (name: string): typeof root.nodes =>
			root.nodes.filter((node) => node.type === 'atrule' && node.name.toLowerCase() === name);
		const [charsets, imports] = [named('charset'), named('import')];
		for (const node of [...charsets, ...imports]) node.remove();
		root.prepend([...charsets.slice(0, 1), ...imports]);
	});
}
