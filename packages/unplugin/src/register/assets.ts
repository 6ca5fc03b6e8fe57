import path from 'node:path';
import {
	type BuildOutput,
	type BuiltScript,
	contentVersion,
	rtlTwin,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { type AssetRecord, VERSION_LENGTH } from '@unplugin-wordpress/dependency-extraction';
import { blockFiles, type BuildResults } from '../results.ts';

/** Something to register under a handle. */
export interface Asset {
	kind: BuiltScript['format'] | 'stylesheet';
	handle: string;
	/** A stylesheet handle has none where it only stands for its dependencies. */
	file: string | false;
	dependencies: AssetRecord['dependencies'];
	version: string | false;
	rtl?: boolean;
}

/** Gives the handle of an entry, or of another file by its path without the extension. */
export type HandleOf = (name: string) => string;

/** The entries that no block names, with their shared chunks and stylesheets. */
export function listAssets(output: BuildOutput, results: BuildResults, handleOf: HandleOf): Asset[] {
	const named = blockFiles(results);
	const entries = output.scripts.filter(({ role, file }) => role === 'entry' && !named.has(file));
	const sharedBy = (users: readonly BuiltScript[]): BuiltScript[] =>
		output.scripts.filter(({ file }) => users.some(({ needs }) => needs.includes(file)));

	function scriptHandle(script: BuiltScript): string {
		const name = script.role === 'entry' ? script.name : withoutExtension(script.file);
		return results.records.get(script)?.handle ?? handleOf(name);
	}

	function scriptAsset(script: BuiltScript): Asset {
		const { file, format } = script;
		const record = results.records.get(script) ?? {
			dependencies: format === 'classic' ? sharedBy([script]).map(scriptHandle) : [],
			version: contentVersion(output, [file, ...script.chunks.map((chunk) => chunk.file)], VERSION_LENGTH),
		};
		const { dependencies, version } = record;
		return { kind: format, handle: scriptHandle(script), file, dependencies, version };
	}

	function stylesheetAsset(handle: string, file: string | undefined, dependencies: string[] = []): Asset {
		if (file === undefined) return { kind: 'stylesheet', handle, file: false, dependencies, version: false };
		const version = contentVersion(output, [file], VERSION_LENGTH);
		return { kind: 'stylesheet', handle, file, dependencies, version, rtl: output.read(rtlTwin(file)) !== undefined };
	}

	/** The entry's own handle loads all its styles, so that nobody has to know how they were split. */
	function stylesheetAssets(entry: BuiltScript): Asset[] {
		const handle = handleOf(entry.name);
		const files = new Set([...sharedBy([entry]), entry].flatMap((script) => script.stylesheets));
		const main = [...files].find((file) => file === `${entry.name}.css`);
		const frontEnd = path.posix.join(path.posix.dirname(entry.name), `style-${path.posix.basename(entry.name)}.css`);
		const others = [...files]
			.filter((file) => file !== main)
			.map((file) => stylesheetAsset(file === frontEnd ? `${handle}-style` : handleOf(withoutExtension(file)), file));
		const dependencies = others.map((other) => other.handle);
		return files.size === 0 ? [] : [...others, stylesheetAsset(handle, main, dependencies)];
	}

	const assets = [
		// A module imports its shared chunks by itself.
		...[...sharedBy(entries.filter(({ format }) => format === 'classic')), ...entries].map(scriptAsset),
		...entries.flatMap(stylesheetAssets),
		...output.stylesheets.flatMap(({ name, file }) => (named.has(file) ? [] : stylesheetAsset(handleOf(name), file))),
	];
	const unique = new Map(assets.map((asset) => [`${asset.kind} ${asset.handle} ${asset.file}`, asset]));
	return [...unique].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, asset]) => asset);
}
