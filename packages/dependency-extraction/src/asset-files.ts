import path from 'node:path';
import {
	ASSET_VERSION_LENGTH,
	type AssetRecord,
	type BuildOutput,
	type BuiltScript,
	contentVersion,
	type ModuleDependency,
	neededScripts,
	phpLiteral,
	relativePath,
	resolvePath,
	scriptHandles,
	sorted,
} from '@unplugin-wordpress/core';
import type { ResolvedDependencyOptions } from './options.ts';

/** Writes the asset files, in the forms that the official webpack plugin's options name. */
export function emitAssetFiles(
	records: ReadonlyMap<BuiltScript, AssetRecord>,
	output: BuildOutput,
	outDir: string,
	options: ResolvedDependencyOptions,
): void {
	const format = options.outputFormat;
	const emit = (file: string, content: string): void =>
		output.emit(relativePath(outDir, resolvePath(outDir, file)), content);
	const print = (data: object): string =>
		format === 'php' ? `<?php return ${phpLiteral(data)};\n` : JSON.stringify(data);

	if (options.combineAssets) {
		const combined = Object.fromEntries(Array.from(records, ([{ file }, record]) => [file, record]));
		emit(options.combinedOutputFile, print(combined));
	} else {
		for (const [script, record] of records) {
			const file =
				customName(script, record.version, options.outputFilename) ??
				script.file.replace(/(?:\.[cm]?js)?$/, `.asset.${format}`);
			emit(file, print(record));
		}
	}

	if (options.externalizedReport) {
		const requests = new Set(output.scripts.flatMap((script) => script.externals.map(({ request }) => request)));
		const file = options.externalizedReport === true ? 'externalized-dependencies.json' : options.externalizedReport;
		emit(file, JSON.stringify([...requests].sort()));
	}
}

function customName(
	script: BuiltScript,
	version: string,
	option: ResolvedDependencyOptions['outputFilename'],
): string | undefined {
	const { name, file } = script;
	const template =
		typeof option === 'function' ? option({ chunk: { name }, filename: file, contentHash: version }) : option;
	const { dir, base, ext } = path.posix.parse(file);
	const values = new Map(
		Object.entries({ name, file, base, ext, path: dir && `${dir}/`, query: '', contenthash: version }),
	);
	return template?.replace(/\[(\w+)(?::(\d+))?\]/g, (placeholder, key: string, length: string | undefined) => {
		return values.get(key)?.slice(0, length ? Number(length) : undefined) ?? placeholder;
	});
}

export function assetRecord(script: BuiltScript, output: BuildOutput, injectPolyfill: boolean): AssetRecord {
	const files = [script.file, ...script.stylesheets, ...script.chunks.map(({ file }) => file)];
	const version = contentVersion(output, files, ASSET_VERSION_LENGTH);
	const modules = moduleDependencies(script);
	if (script.format === 'module') return { dependencies: modules, version, type: 'module' };

	const needed = neededScripts(script, output).map((other) => output.handles.ofScript(other));
	const polyfill = injectPolyfill || script.marked ? ['wp-polyfill'] : [];
	return {
		dependencies: sorted([...scriptHandles(script), ...polyfill, ...needed]),
		...(modules.length > 0 && { module_dependencies: modules }),
		version,
		...(script.role === 'shared' && { handle: output.handles.ofScript(script) }),
	};
}

function moduleDependencies(script: BuiltScript): ModuleDependency[] {
	const ids = (isDynamic: boolean): string[] =>
		sorted(
			script.externals.flatMap(({ external, dynamic }) =>
				external.kind === 'module' && dynamic === isDynamic ? [external.id] : [],
			),
		);
	const statics = ids(false);
	const dynamics = ids(true).filter((id) => !statics.includes(id));
	return [...statics, ...dynamics.map((id): ModuleDependency => ({ id, import: 'dynamic' }))];
}
