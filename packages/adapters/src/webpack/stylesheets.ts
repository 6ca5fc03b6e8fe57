import path from 'node:path';
import { type Code, type Entry, type Layout, rtlStylesheet, withoutExtension } from '@unplugin-wordpress/core';
import type { Compilation } from 'webpack';
import { withoutQuery } from '../files.ts';
import { joinStylesheets, toRtl } from '../stylesheets/process.ts';
import { encodePath, isRelativeUrl, replaceUrls } from '../stylesheets/syntax.ts';
import { readCode, SCRIPT_ASSET_RE, STYLE_ASSET_RE, writeAsset } from './assets.ts';
import { splitAtMarks, withoutMarks } from './marks.ts';

/**
 * Moves the stylesheets of each entry to the files that the layout names, and adds RTL stylesheets. It runs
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
	return replaceUrls(code, ({ text }) => {
		const [upwards = ''] = /^(?:\.\.?\/)*/.exec(text) ?? [];
		return isRelativeUrl(text)
			? path.posix.join(encodePath(step), upwards, '/') + text.slice(upwards.length)
			: undefined;
	});
}
