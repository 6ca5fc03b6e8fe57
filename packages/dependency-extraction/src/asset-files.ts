import path from 'node:path';
import {
	ASSET_VERSION_LENGTH,
	type AssetRecord,
	type BuildOutput,
	type BuiltScript,
	contentVersion,
	declaredDependencies,
	type Entry,
	type FeatureContext,
	hashContents,
	type ModuleDependency,
	neededScripts,
	phpLiteral,
	relativePath,
	resolvePath,
	scriptHandles,
	sorted,
} from '@unplugin-wordpress/core';
import type { ResolvedDependencyOptions } from './options.ts';

/** The script or stylesheet entry that one asset file describes. */
interface Subject extends Pick<BuiltScript, 'name' | 'file' | 'bundlerIds'> {
	record: AssetRecord;
}

/** Writes the asset files, in the forms that the official webpack plugin's options name. */
export function emitAssetFiles(
	records: ReadonlyMap<BuiltScript, AssetRecord>,
	output: BuildOutput,
	context: FeatureContext,
	options: ResolvedDependencyOptions,
): void {
	const { outDir } = context.project;
	const format = options.outputFormat;
	const emit = (file: string, content: string): void =>
		output.emit(relativePath(outDir, resolvePath(outDir, file)), content);
	const print = (data: object): string =>
		format === 'php' ? `<?php return ${phpLiteral(data)};\n` : JSON.stringify(data);

	const subjects: Subject[] = [
		...Array.from(records, ([script, record]) => ({ ...script, record })),
		...stylesheetSubjects(output, context),
	];
	if (options.combineAssets) {
		emit(options.combinedOutputFile, print(Object.fromEntries(subjects.map(({ file, record }) => [file, record]))));
	} else {
		const versions = sorted(subjects.map(({ record }) => record.version));
		const buildHash = hashContents(versions, ASSET_VERSION_LENGTH);
		for (const subject of subjects) {
			const file =
				customName(subject, buildHash, options.outputFilename) ??
				subject.file.replace(/(?:\.[cm]?js)?$/, `.asset.${format}`);
			emit(file, print(subject.record));
		}
	}

	if (options.externalizedReport) {
		const requests = new Set(output.scripts.flatMap((script) => script.externals.map(({ request }) => request)));
		const file = options.externalizedReport === true ? 'externalized-dependencies.json' : options.externalizedReport;
		emit(file, JSON.stringify([...requests].sort()));
	}
}

/**
 * The stylesheet entries that need an asset file of their own. One that a script shares its name with is covered by
 * the script's, and one that only a block.json names takes its version from there.
 */
function stylesheetSubjects(output: BuildOutput, { blocks, otherEntries }: FeatureContext): Subject[] {
	const scripts = new Set(output.scripts.map(({ name }) => name));
	const ofBlocks = new Set(
		blocks.flatMap(({ files }) => files.flatMap((file) => (file.action === 'build' ? file.output : []))),
	);
	return output.stylesheets
		.filter(({ name, file }) => !scripts.has(name) && !ofBlocks.has(file))
		.map(({ name }) => ({
			name,
			// wp-scripts builds an empty script for such an entry, and PHP looks the entry up by that script's name.
			file: `${name}.js`,
			record: {
				dependencies: sorted(declaredDependencies(otherEntries, name, 'stylesheet')),
				version: contentVersion(
					output,
					sorted(output.stylesheets.filter((other) => other.name === name).map(({ file }) => file)),
					ASSET_VERSION_LENGTH,
				),
			},
		}));
}

/** Fills webpack's placeholders. On other bundlers a chunk's id is its name, and its hash is its version. */
function customName(
	{ name, file, bundlerIds, record: { version } }: Subject,
	buildHash: string,
	option: ResolvedDependencyOptions['outputFilename'],
): string | undefined {
	const { id = name, chunkhash = version, fullhash = buildHash } = bundlerIds ?? {};
	const template =
		typeof option === 'function'
			? option({ chunk: { name, id, hash: chunkhash }, filename: file, contentHash: version })
			: option;
	if (typeof template !== 'string') return undefined;
	const { dir, base, ext } = path.posix.parse(file);
	const paths = { file, base, filebase: base, ext, path: dir && `${dir}/`, query: '', fragment: '' };
	const hashes = { contenthash: version, chunkhash, fullhash, hash: fullhash };
	const values = new Map(Object.entries({ name, id, ...paths, ...hashes }));
	return template.replace(/\[(\w+)(?::(\d+))?\]/g, (placeholder, key: string, length: string | undefined) => {
		return values.get(key)?.slice(0, length ? Number(length) : undefined) ?? placeholder;
	});
}

export function assetRecord(
	script: BuiltScript,
	output: BuildOutput,
	entries: readonly Entry[],
	injectPolyfill: boolean,
): AssetRecord {
	const declared = declaredDependencies(entries, script.name, script.format);
	const sameName = output.stylesheets.filter(({ name }) => name === script.name);
	const files = [script.file, ...script.stylesheets, ...[...script.chunks, ...sameName].map(({ file }) => file)];
	const version = contentVersion(output, [...new Set(files)], ASSET_VERSION_LENGTH);
	const modules = moduleDependencies(script, script.format === 'module' ? declared : []);
	if (script.format === 'module') return { dependencies: modules, version, type: 'module' };

	const needed = neededScripts(script, output).map((other) => output.handles.ofScript(other));
	const isNeeded = script.role === 'shared' || output.scripts.some(({ needs }) => needs.includes(script.file));
	const polyfill = injectPolyfill || script.marked ? ['wp-polyfill'] : [];
	return {
		dependencies: sorted([...scriptHandles(script), ...polyfill, ...needed, ...declared]),
		...(modules.length > 0 && { module_dependencies: modules }),
		version,
		// WordPress registers a block's script under this handle, which is the one that the others list.
		...(isNeeded && { handle: output.handles.ofScript(script) }),
	};
}

function moduleDependencies(script: BuiltScript, declared: readonly string[]): ModuleDependency[] {
	const ids = (isDynamic: boolean): string[] =>
		sorted(
			script.externals.flatMap(({ external, dynamic }) =>
				external.kind === 'module' && dynamic === isDynamic ? [external.id] : [],
			),
		);
	const statics = sorted([...ids(false), ...declared]);
	const dynamics = ids(true).filter((id) => !statics.includes(id));
	return [...statics, ...dynamics.map((id): ModuleDependency => ({ id, import: 'dynamic' }))];
}
