import postcss, { type Root } from 'postcss';
import rtlcss from 'rtlcss';
import { chainMaps } from '../code/code.ts';
import { type Code, toSourceMap } from '../code/source-map.ts';

const flipper = postcss([rtlcss()]);

/** The right-to-left form of a stylesheet. It has to run before minifying, which drops `rtl:ignore` comments. */
export function flipStylesheet(code: Code): Code {
	return processStylesheet(code, (root) => flipper.process(root, { from: undefined, map: false }).sync());
}

/** Changes a stylesheet through its syntax tree, keeping its map true. */
export function processStylesheet(code: Code, change: (root: Root) => void): Code {
	const root = postcss.parse(code.text, { from: 'stylesheet.css', map: false });
	change(root);
	if (!code.map) return { text: root.toString() };
	const { css, map } = root.toResult({ to: 'stylesheet.css', map: { inline: false, annotation: false, prev: false } });
	// Nodes that a plugin adds are given a source of their own, which cannot be chained.
	const own = toSourceMap(map.toJSON());
	return own.sources.length === 1 ? { text: css, map: chainMaps(own, code.map) } : { text: css };
}
