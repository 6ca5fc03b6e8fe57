import path from 'node:path';
import {
	type Code,
	formatForTerminal,
	type Layout,
	lazy,
	rtlStylesheet,
	STYLESHEET_RE,
	stylesheetOutputs,
	withoutExtension,
	withoutQuery,
} from '@unplugin-wordpress/core';
import {
	diagnoseSyntax,
	encodePath,
	isRelativeUrl,
	joinStylesheets,
	replaceUrls,
	toRtl,
} from '@unplugin-wordpress/stylesheets';
import type { Chunk, Compilation, Compiler, sources } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { putAsset, readCode, SCRIPT_ASSET_RE, STYLE_ASSET_RE, textOf, toSource } from '../assets.ts';
import { fileOf as fileOfModule } from '../externals.ts';
import type { Pass } from '../pass.ts';
import { hoistedRules, splitAtBoundaries, withoutBoundaries } from './boundaries.ts';

/** A slice of one of the bundler's assets, and the file that it goes to. A file takes each id once. */
interface Slice {
	file: string;
	id: string;
	code: Code;
}

/** What one compilation made, so that a rebuild redoes only the stylesheets that have changed. */
interface Results {
	slices: Map<string, { key: string; slices: Slice[] }>;
	files: Map<string, { sheets: Code[]; assets: [string, sources.Source][] }>;
}

const earlierResults = new WeakMap<Compiler, Results>();

/**
 * Moves the stylesheets of each entry to the files that the layout names, and adds RTL stylesheets. This has to run
 * before the minimizers. Returns the files of each entry.
 */
export function layOutStylesheets(
	compilation: Compilation,
	layout: Layout,
	{ planned, build }: Pass,
): Map<string, string[]> {
	const earlier = earlierResults.get(compilation.compiler);
	const results: Results = { slices: new Map(), files: new Map() };
	if (compilation.compiler.watchMode) earlierResults.set(compilation.compiler, results);
	const files = new Map<string, Map<string, Code>>();
	const filesByEntry = new Map<string, string[]>();
	const spent = new Set<string>();

	/** Cuts an asset into slices. `fileOf` gives the file for a source, and without it the asset stays whole. */
	function slicesOf(asset: string, chunk: Chunk, variant: string, fileOf?: (source?: string) => string): Slice[] {
		const id = `${asset} ${variant}`;
		// The text stays the same when only lines of a source move, but the chunk's hash covers source maps too.
		const key = JSON.stringify(chunk.contentHash) + textOf(compilation, asset);
		const known = earlier?.slices.get(id);
		const modules = lazy(() =>
			Array.from(compilation.chunkGraph.getChunkModulesIterable(chunk), (module) =>
				module.type.startsWith('css') ? String(module.originalSource()?.source() ?? '') : '',
			),
		);
		const slices = known?.key === key ? known.slices : split(readCode(compilation, asset), asset, fileOf, modules);
		results.slices.set(id, { key, slices });
		return slices;
	}

	for (const [name, entrypoint] of compilation.entrypoints) {
		const entry = planned().get(name);
		const isWhole = entry?.kind === 'stylesheet' && !entry.splitsStylesheets;
		const own = new Set<string>();
		if (entry?.kind === 'stylesheet') {
			for (const script of entrypoint.getEntrypointChunk().files) if (SCRIPT_ASSET_RE.test(script)) spent.add(script);
		}
		for (const [asset, chunk] of stylesheetsOf(entrypoint.chunks)) {
			// A name with a hash in it is the user's own scheme.
			if (!entry && compilation.getAsset(asset)?.info.immutable) continue;
			const base = entry?.name ?? withoutExtension(withoutQuery(asset));
			const fileOf = (source?: string): string =>
				isWhole || !source ? `${base}.css` : layout.stylesheetFile(base, source);
			const slices = slicesOf(asset, chunk, `${base} ${isWhole}`, fileOf);
			const misplaced = slices.some(({ id }) => id === asset) && findMisplaced(compilation, chunk, slices, fileOf);
			if (misplaced) {
				const effect = `The rules of ${path.basename(misplaced)} are in ${fileOf()}, and not in ${fileOf(misplaced)}.`;
				reportLapsedPatch(build(), effect, 'Name the loaders of stylesheets in `module.rules`, and not in an import.');
			}
			for (const { file, id, code } of slices) {
				files.set(file, (files.get(file) ?? new Map<string, Code>()).set(id, code));
				own.add(file);
			}
			spent.add(asset);
		}
		filesByEntry.set(name, [...own]);
	}

	for (const [asset, chunk] of stylesheetsOf(compilation.chunks)) {
		if (!spent.has(asset)) files.set(asset, new Map(slicesOf(asset, chunk, '').map(({ id, code }) => [id, code])));
	}
	for (const asset of spent) if (!files.has(asset)) compilation.deleteAsset(asset);
	for (const [file, slices] of files) {
		const sheets = [...slices.values()];
		const known = earlier?.files.get(file);
		const isKnown = known?.sheets.length === sheets.length && known.sheets.every((sheet, at) => sheet === sheets[at]);
		const assets = isKnown ? known.assets : toAssets(compilation, file, slices, layout.rtl);
		if (assets.length > 0) results.files.set(file, { sheets, assets });
		const outputs = stylesheetOutputs(withoutQuery(file), (one) => files.has(one));
		for (const [asset, source] of assets.slice(0, outputs.length)) putAsset(compilation, asset, source);
	}
	return filesByEntry;
}

/** A stylesheet of the chunk whose file has got no slice, because its boundary is missing. */
function findMisplaced(
	compilation: Compilation,
	chunk: Chunk,
	slices: readonly Slice[],
	fileOf: (source: string) => string,
): string | undefined {
	const sources = [...compilation.chunkGraph.getChunkModulesIterable(chunk)].flatMap((one) => fileOfModule(one) ?? []);
	return sources.find((source) => STYLESHEET_RE.test(source) && !slices.some(({ file }) => file === fileOf(source)));
}

function stylesheetsOf(chunks: Iterable<Chunk>): [string, Chunk][] {
	return [...chunks].flatMap((chunk) =>
		[...chunk.files].filter((file) => STYLE_ASSET_RE.test(file)).map((file): [string, Chunk] => [file, chunk]),
	);
}

/** `modules` gives the CSS of each module that is in the asset. */
function split(
	code: Code,
	asset: string,
	fileOf: ((source?: string) => string) | undefined,
	modules: () => string[],
): Slice[] {
	if (!fileOf) return [{ file: asset, id: asset, code: withoutBoundaries(code) }];
	const { hoisted, segments } = splitAtBoundaries(code);
	const rules = hoisted ? hoistedRules(hoisted, modules()) : [];
	return segments.flatMap(({ source, code: own }) => {
		const file = fileOf(source);
		const first = rules
			.filter(({ sources }) => source === undefined || (sources?.includes(source) ?? true))
			.map(({ text }) => ({ file, id: text, code: { text } }));
		return [...first, { file, id: source ?? asset, code: moveUrls(own, asset, file) }];
	});
}

/** Returns none for CSS that cannot be parsed, which fails the build. */
function toAssets(
	compilation: Compilation,
	file: string,
	slices: ReadonlyMap<string, Code>,
	rtl: boolean,
): [string, sources.Source][] {
	const asset = (name: string, content: Code): [string, sources.Source] => [name, toSource(compilation, name, content)];
	try {
		const code = joinStylesheets([...slices.values()]);
		return [asset(file, code), ...(rtl ? [asset(rtlStylesheet(withoutQuery(file)), toRtl(code))] : [])];
	} catch (error) {
		const { context, webpack } = compilation.compiler;
		const faults = [...slices].flatMap(([id, code]) => diagnoseSyntax(code, path.resolve(context, id)) ?? []);
		if (faults.length === 0) throw error;
		for (const fault of faults)
			compilation.errors.push(new webpack.WebpackError(formatForTerminal({ ...fault, severity: 'error' }, context)));
		return [];
	}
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
