import path from 'node:path';
import {
	type Code,
	editCode,
	type Entry,
	type Layout,
	rtlStylesheet,
	withoutExtension,
} from '@unplugin-wordpress/core';
import type { Compilation } from 'webpack';
import { withoutQuery } from '../files.ts';
import { joinStylesheets, toRtl } from '../stylesheets/process.ts';
import { readCode, SCRIPT_ASSET_RE, STYLE_ASSET_RE, writeAsset } from './assets.ts';

const RELATIVE_URL_RE = /(?<=\burl\(\s*["']?)(?![\s"'#/)]|[a-z][\w+.-]*:)(?:\.\.?\/)*/gi;

/**
 * Deals the stylesheets of each entry out to the files that the layout names, and adds RTL twins. It runs
 * before the minimizers. `planned` holds the features' entries by their names in webpack.
 * Gives the files of each entry.
 */
export function layOutStylesheets(
	compilation: Compilation,
	layout: Layout,
	planned: ReadonlyMap<string, Entry>,
): Map<string, string[]> {
	const files = new Map<string, Map<string, Code>>();
	const filesByEntry = new Map<string, string[]>();
	const spent = new Set<string>();

	for (const [name, entrypoint] of compilation.entrypoints) {
		const entry = planned.get(name);
		const assets = entrypoint.chunks.flatMap((chunk) => [...chunk.files]);
		const own = new Set<string>();
		if (entry?.kind === 'stylesheet') {
			for (const script of entrypoint.getEntrypointChunk().files) if (SCRIPT_ASSET_RE.test(script)) spent.add(script);
		}
		for (const asset of assets.filter((file) => STYLE_ASSET_RE.test(file))) {
			// A name with a hash in it is the user's own scheme.
			if (!entry && compilation.getAsset(asset)?.info.immutable) continue;
			const base = entry?.name ?? withoutExtension(withoutQuery(asset));
			const { hoisted, segments } = splitAtMarks(readCode(compilation, asset));
			for (const { source, code } of segments) {
				const isWhole = entry?.kind === 'stylesheet' && !entry.splitsStylesheets;
				const file = isWhole || !source ? `${base}.css` : layout.stylesheetFile(base, source);
				const parts = files.get(file) ?? new Map<string, Code>();
				// It is not known whose these were, so every file gets them.
				if (hoisted) parts.set(hoisted, { text: hoisted });
				files.set(file, parts.set(source ?? asset, moveUrls(code, asset, file)));
				own.add(file);
			}
			spent.add(asset);
		}
		filesByEntry.set(name, [...own]);
	}

	for (const asset of spent) if (!files.has(asset)) compilation.deleteAsset(asset);
	const others = [...compilation.chunks]
		.flatMap((chunk) => [...chunk.files])
		.filter((file) => STYLE_ASSET_RE.test(file) && !spent.has(file));
	const results = [
		...Array.from(files, ([file, parts]) => [file, joinStylesheets([...parts.values()])] as const),
		...others.map((file) => [file, withoutMarks(readCode(compilation, file))] as const),
	];
	for (const [file, code] of results) {
		writeAsset(compilation, file, code);
		if (layout.rtl) writeAsset(compilation, rtlStylesheet(withoutQuery(file)), toRtl(code));
	}
	return filesByEntry;
}

/** Keeps relative URLs right in text that moves to another folder. */
function moveUrls(code: Code, from: string, to: string): Code {
	const step = path.posix.relative(path.posix.dirname(`/${to}`), path.posix.dirname(`/${from}`));
	if (step === '') return code;
	const edits = Array.from(code.text.matchAll(RELATIVE_URL_RE), ({ 0: upwards, index }) => {
		return { start: index, end: index + upwards.length, text: path.posix.join(encodeURI(step), upwards, '/') };
	});
	return editCode(code, edits);
}

// Each CSS pipeline of the family joins an entry's stylesheets into one file. A comment at the end of each
// source, of the kind that Sass and PostCSS keep, lets us take that file apart again.

const MARK_RE = /\/\*! stylesheet-end (\S+) \*\/\n?/g;
const HOISTED_RE = /^(?:\s*@(?:charset|import)\b(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;"'(])*;)+\n?/;

export interface Segment {
	/** Nothing for text that no mark follows. */
	source: string | undefined;
	code: Code;
}

export function markStylesheet(text: string, source: string): string {
	// sass-loader compresses in production, and would drop the plain form of these comments.
	return `${text.replace(/\/\*(?=\s*rtl:)/g, '/*!')}\n/*! stylesheet-end ${encodeURIComponent(source)} */\n`;
}

function withoutMarks(code: Code): Code {
	const marks = code.text.matchAll(new RegExp(String.raw`${MARK_RE.source}|(?<=/\*)!(?=\s*rtl:)`, 'g'));
	return editCode(
		code,
		Array.from(marks, ({ 0: mark, index }) => ({ start: index, end: index + mark.length, text: '' })),
	);
}

/** The stylesheets in a joined file, and the rules that the pipeline moved to its top. */
function splitAtMarks(code: Code): { hoisted: string; segments: Segment[] } {
	const { text } = code;
	const slice = (start: number, end: number): Code => {
		const cuts = [
			{ start: 0, end: start, text: '' },
			{ start: end, end: text.length, text: '' },
		];
		const edits = cuts.filter((cut) => cut.start < cut.end);
		return withoutMarks(editCode(code, edits));
	};
	const hoisted = HOISTED_RE.exec(text)?.[0] ?? '';
	const segments: Segment[] = [];
	let start = hoisted.length;
	for (const { 0: mark, 1: source = '', index } of text.matchAll(MARK_RE)) {
		segments.push({ source: decodeURIComponent(source), code: slice(start, index) });
		start = index + mark.length;
	}
	if (text.slice(start).trim() !== '') segments.push({ source: undefined, code: slice(start, text.length) });
	return { hoisted, segments };
}
