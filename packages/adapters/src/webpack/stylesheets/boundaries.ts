import { type Code, editCode, STYLESHEET_RE, type TextEdit } from '@unplugin-wordpress/core';
import { findComments, leadingImportsLength, parseStylesheet } from '@unplugin-wordpress/stylesheets';
import type { Compiler } from 'webpack';
import { portablePath } from '../../shared/files.ts';
import { virtualRequest } from '../../shared/source-hooks.ts';
import type { LoaderTask } from '../loader.ts';
import type { Pass } from '../pass.ts';
import { addExtractedBoundaries } from '../patches/extracted-boundaries.ts';
import { use } from '../rule-set.ts';

// webpack and Rspack join an entry's stylesheets into one file, which has to be taken apart again. `splitChunks` cannot
// do that, since it gives a stylesheet that two entries import to one file. So each stylesheet gets a comment as its
// boundary, once all of the user's loaders have run. Sass and PostCSS never see it, and it is gone before any minimizer.

/** A comment that a source has left open ends with the boundary, and goes with it. */
const BOUNDARY_RE = /\/\*! unplugin-wordpress:end (\S+) \*\/$/;

export interface Segment {
	/** Absent for text that no boundary follows. */
	source: string | undefined;
	code: Code;
}

/** Ends each stylesheet with its boundary. What a stylesheet imports goes where that one goes, and so gets none. */
export function addBoundaries(compiler: Compiler, { session }: Pass): void {
	const boundaryOf = ({ resourcePath, resourceQuery }: Parameters<LoaderTask>[1]): string => {
		const source = virtualRequest(resourceQuery) ?? portablePath(session.project.root, resourcePath);
		return `/*! unplugin-wordpress:end ${encodeURIComponent(source).replaceAll('*', '%2A')} */`;
	};
	const native: LoaderTask = (css, context) =>
		context._module?.type.startsWith('css') ? { text: `${css}\n${boundaryOf(context)}\n` } : undefined;

	addExtractedBoundaries(compiler, boundaryOf);
	const { rules } = compiler.options.module;
	// The first `post` rule has the last loader.
	rules.unshift({ enforce: 'post', test: STYLESHEET_RE, issuer: { not: STYLESHEET_RE }, use: use('boundary', native) });
}

function findBoundaries(css: string): { start: number; end: number; source: string }[] {
	return findComments(css).flatMap(({ start, end, text }) => {
		const [, name] = BOUNDARY_RE.exec(text) ?? [];
		return name ? [{ start, end: css[end] === '\n' ? end + 1 : end, source: decodeURIComponent(name) }] : [];
	});
}

export function withoutBoundaries(code: Code): Code {
	const edits = findBoundaries(code.text).map(({ start, end }) => ({ start, end, text: '' }));
	return editCode(code, edits);
}

/** The stylesheets in a joined file, and the rules that the pipeline moved to its top. */
export function splitAtBoundaries(code: Code): { hoisted: string; segments: Segment[] } {
	const { text } = code;
	const removal = (start: number, end: number): TextEdit[] => (start < end ? [{ start, end, text: '' }] : []);
	const slice = (start: number, end: number): Code =>
		editCode(code, [...removal(0, start), ...removal(end, text.length)]);
	const hoisted = text.slice(0, leadingImportsLength(text));
	const segments: Segment[] = [];
	let start = hoisted.length;
	for (const boundary of findBoundaries(text)) {
		segments.push({ source: boundary.source, code: slice(start, boundary.start) });
		start = boundary.end;
	}
	if (text.slice(start).trim() !== '') segments.push({ source: undefined, code: slice(start, text.length) });
	return { hoisted, segments };
}

/**
 * The rules that were moved to the top, each with the sources whose modules hold it. Where that is not certain, a rule
 * has none, and has to go into every file.
 */
export function hoistedRules(hoisted: string, modules: readonly string[]): { text: string; sources?: string[] }[] {
	return parseStylesheet(hoisted).nodes.map((node) => {
		const text = `${node.toString()};`;
		const [, url] = /^@import\s*(?:url\()?\s*["']?([^"'()\s]+)/i.exec(text) ?? [];
		const holders = modules.filter((css) => url && css.includes(url)).map((css) => findBoundaries(css).at(-1)?.source);
		const sources = holders.filter((source) => source !== undefined);
		return sources.length > 0 && sources.length === holders.length ? { text, sources } : { text };
	});
}
