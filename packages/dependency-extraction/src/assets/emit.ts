import path from 'node:path';
import { type BuildOutput, type BuiltScript, phpLiteral, relativePath, resolvePath } from '@unplugin-wordpress/core';
import type { DependencyOptions } from '../options.ts';
import type { AssetRecord } from './record.ts';

/** Writes the asset files, in the forms that the official webpack plugin's options name. */
export function emitAssetFiles(
	records: ReadonlyMap<BuiltScript, AssetRecord>,
	output: BuildOutput,
	outDir: string,
	options: DependencyOptions,
): void {
	const format = options.outputFormat ?? 'php';
	const emit = (file: string, content: string): void =>
		output.emit(relativePath(outDir, resolvePath(outDir, file)), content);
	const print = (data: object): string =>
		format === 'php' ? `<?php return ${phpLiteral(data)};\n` : JSON.stringify(data);

	if (options.combineAssets) {
		const combined = Object.fromEntries(Array.from(records, ([{ file }, record]) => [file, record]));
		emit(options.combinedOutputFile ?? `assets.${format}`, print(combined));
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
	option: DependencyOptions['outputFilename'],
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
