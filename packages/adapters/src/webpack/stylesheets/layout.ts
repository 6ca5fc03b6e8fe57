import path from 'node:path';
import {
	type Code,
	formatForTerminal,
	type Layout,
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
import type { Chunk, Compilation, Module, sources } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import {
	fileOf,
	filesOf,
	modulesOf,
	putAsset,
	readCode,
	SCRIPT_ASSET_RE,
	STYLE_ASSET_RE,
	textOf,
	toSource,
} from '../compilation.ts';
import type { Pass } from '../pass.ts';
import { hoistedRules, splitAtBoundaries, withoutBoundaries } from './boundaries.ts';

/** A slice of one of the bundler's assets, and the file that it goes to. A file takes each id once. */
interface Slice {
	file: string;
	id: string;
	code: Code;
}

/** Gives the file for a source's rules, or for those of no known source. */
type FileFor = (source?: string) => string;

/**
 * Gives a function that moves the stylesheets of each entry to the files that the layout names, adds RTL stylesheets,
 * and returns the files of each entry. That has to run before the minimizers. A rebuild redoes only what has changed.
 */
export function stylesheetLayout(layout: Layout, pass: Pass): (compilation: Compilation) => Map<string, string[]> {
	const [reuseSlices, reuseAssets] = [reuser<Slice[]>(), reuser<[string, sources.Source][]>()];

	return (compilation) => {
		const files = new Map<string, Map<string, Code>>();
		const filesByEntry = new Map<string, string[]>();
		const spent = new Set<string>();
		// The text stays the same when only lines of a source move, but the chunk's hash covers source maps too.
		const keyOf = (asset: string, chunk: Chunk): string[] => [
			JSON.stringify(chunk.contentHash),
			textOf(compilation, asset),
		];

		for (const [name, entrypoint] of compilation.entrypoints) {
			const entry = pass.planned().get(name);
			const isWhole = entry?.kind === 'stylesheet' && !entry.splitsStylesheets;
			const own = new Set<string>();
			if (entry?.kind === 'stylesheet')
				for (const script of filesOf([entrypoint.getEntrypointChunk()], SCRIPT_ASSET_RE)) spent.add(script);
			for (const [asset, chunk] of stylesheetsOf(entrypoint.chunks)) {
				// A name with a hash in it is the user's own scheme.
				if (!entry && compilation.getAsset(asset)?.info.immutable) continue;
				const base = entry?.name ?? withoutExtension(withoutQuery(asset));
				const fileFor: FileFor = (source) => (isWhole || !source ? `${base}.css` : layout.stylesheetFile(base, source));
				const slices = reuseSlices(`${asset} ${base} ${isWhole}`, keyOf(asset, chunk), () =>
					split(compilation, chunk, asset, fileFor),
				);
				if (slices.some(({ id }) => id === asset)) checkSlices(modulesOf(compilation, chunk), slices, fileFor, pass);
				for (const { file, id, code } of slices) {
					files.set(file, (files.get(file) ?? new Map<string, Code>()).set(id, code));
					own.add(file);
				}
				spent.add(asset);
			}
			filesByEntry.set(name, [...own]);
		}

		for (const [file, chunk] of stylesheetsOf(compilation.chunks).filter(([asset]) => !spent.has(asset))) {
			const whole = (): Slice[] => [{ file, id: file, code: withoutBoundaries(readCode(compilation, file)) }];
			files.set(file, new Map(reuseSlices(file, keyOf(file, chunk), whole).map(({ id, code }) => [id, code])));
		}
		for (const asset of spent) if (!files.has(asset)) compilation.deleteAsset(asset);
		for (const [file, slices] of files) {
			try {
				const sheets = [...slices.values()];
				const assets = reuseAssets(file, sheets, () => toAssets(compilation, file, sheets, layout.rtl));
				const outputs = stylesheetOutputs(withoutQuery(file), (one) => files.has(one));
				for (const [asset, source] of assets.slice(0, outputs.length)) putAsset(compilation, asset, source);
			} catch (error) {
				if (!reportSyntaxErrors(compilation, slices)) throw error;
			}
		}
		return filesByEntry;
	};
}

/** Gives a function that makes the value for an id, unless it was last made from the same inputs. */
function reuser<Value>(): (id: string, inputs: readonly unknown[], make: () => Value) => Value {
	const made = new Map<string, { inputs: readonly unknown[]; value: Value }>();
	return (id, inputs, make) => {
		const last = made.get(id);
		if (last?.inputs.length === inputs.length && inputs.every((one, at) => one === last.inputs[at])) return last.value;
		const value = make();
		made.set(id, { inputs, value });
		return value;
	};
}

/** Warns of a stylesheet whose file has got no slice, because its boundary is missing. */
function checkSlices(modules: readonly Module[], slices: readonly Slice[], fileFor: FileFor, { build }: Pass): void {
	const misplaced = modules
		.flatMap((module) => fileOf(module) ?? [])
		.find((source) => STYLESHEET_RE.test(source) && !slices.some(({ file }) => file === fileFor(source)));
	if (misplaced === undefined) return;
	const effect = `The rules of ${path.basename(misplaced)} are in ${fileFor()}, and not in ${fileFor(misplaced)}.`;
	reportLapsedPatch(build(), effect, 'Name the loaders of stylesheets in `module.rules`, and not in an import.');
}

function stylesheetsOf(chunks: Iterable<Chunk>): [string, Chunk][] {
	return [...chunks].flatMap((chunk) => filesOf([chunk], STYLE_ASSET_RE).map((file): [string, Chunk] => [file, chunk]));
}

function split(compilation: Compilation, chunk: Chunk, asset: string, fileFor: FileFor): Slice[] {
	const { hoisted, segments } = splitAtBoundaries(readCode(compilation, asset));
	const cssOf = (module: Module): string =>
		module.type.startsWith('css') ? String(module.originalSource()?.source() ?? '') : '';
	const rules = hoisted ? hoistedRules(hoisted, modulesOf(compilation, chunk).map(cssOf)) : [];
	return segments.flatMap(({ source, code }) => {
		const file = fileFor(source);
		const first = rules
			.filter(({ sources }) => source === undefined || (sources?.includes(source) ?? true))
			.map(({ text }) => ({ file, id: text, code: { text } }));
		return [...first, { file, id: source ?? asset, code: moveUrls(code, asset, file) }];
	});
}

function toAssets(compilation: Compilation, file: string, sheets: Code[], rtl: boolean): [string, sources.Source][] {
	const asset = (name: string, content: Code): [string, sources.Source] => [name, toSource(compilation, name, content)];
	const code = joinStylesheets(sheets);
	return [asset(file, code), ...(rtl ? [asset(rtlStylesheet(withoutQuery(file)), toRtl(code))] : [])];
}

/** Fails the build for each slice that cannot be parsed. Returns whether there is one. */
function reportSyntaxErrors({ compiler, errors }: Compilation, slices: ReadonlyMap<string, Code>): boolean {
	const faults = [...slices].flatMap(([id, code]) => diagnoseSyntax(code, path.resolve(compiler.context, id)) ?? []);
	for (const fault of faults)
		errors.push(
			new compiler.webpack.WebpackError(formatForTerminal({ ...fault, severity: 'error' }, compiler.context)),
		);
	return faults.length > 0;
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
