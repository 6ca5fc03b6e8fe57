import { valueAt } from '../json/value.ts';
import { blockFiles, type SourceBlock } from '../project/blocks.ts';
import { blockAssetHandle, projectSlug } from '../project/handles.ts';
import { scriptSizes } from '../wordpress/facts.ts';
import { NEWEST_VERSION } from '../wordpress/versions.ts';
import { declaredDependencies } from './entries.ts';
import type { FeatureContext } from './feature.ts';
import { type BuildOutput, type BuiltScript, type ScriptFormat, scriptHandles } from './output.ts';

/** What a build holds, in WordPress's terms, for the build's summary and the dev server's page. */
export interface Overview {
	blocks: OverviewItem[];
	/** The entries that no block names. */
	entries: OverviewItem[];
}

/** A block or an entry. */
export interface OverviewItem {
	name: string;
	title: string | undefined;
	assets: OverviewAsset[];
	/** The size of all that a visitor loads for a block. An entry has none, since the project's PHP decides where it loads. */
	frontEndBytes?: () => number;
}

/** A script or stylesheet that WordPress registers. */
export interface OverviewAsset {
	file: string;
	kind: ScriptFormat | 'stylesheet';
	/** Missing where the project's own PHP chooses it. */
	handle: string | undefined;
	dependencies: string[];
	/** The absolute paths of a script's source files. */
	sources: readonly string[];
}

export function projectName({ project, header }: Pick<FeatureContext, 'project' | 'header'>): string {
	return header?.field(header.kind === 'theme' ? 'Theme Name' : 'Plugin Name') ?? projectSlug(project.root, header);
}

export function describeOutput({ blocks, registration, otherEntries }: FeatureContext, output: BuildOutput): Overview {
	const scripts = new Map(output.scripts.map((script) => [script.file, script]));

	function assetOf(file: string, handle: string | undefined, declared: readonly string[] = []): OverviewAsset {
		const script = scripts.get(file);
		if (!script) return { file, kind: 'stylesheet', handle, dependencies: [...declared], sources: [] };
		return { file, kind: script.format, handle, dependencies: dependenciesOf(script, output), sources: script.sources };
	}

	function blockItem(block: SourceBlock): OverviewItem {
		const { document, files } = block;
		const [name, title] = [valueAt(document.value, ['name']), valueAt(document.value, ['title'])];
		const assets = files.flatMap((file) => {
			if (file.kind === 'php' || !('output' in file) || output.read(file.output) === undefined) return [];
			const [field, index = 0] = file.path;
			return assetOf(file.output, blockAssetHandle(String(name), String(field), Number(index)));
		});
		return {
			name: String(name),
			title: typeof title === 'string' ? title : undefined,
			assets,
			frontEndBytes: () => frontEndBytes(block, output),
		};
	}

	const named = blockFiles(blocks);
	const entries = new Map<string, Set<string>>();
	const add = (name: string, files: readonly string[]): void =>
		void entries.set(name, new Set([...(entries.get(name) ?? []), ...files]));
	for (const { name, role, file, stylesheets } of output.scripts) {
		if (role === 'entry' && !named.has(file)) add(name, [file, ...stylesheets]);
	}
	for (const { name, file } of output.stylesheets) if (!named.has(file)) add(name, [file]);

	return {
		blocks: blocks.map(blockItem).sort(byName),
		entries: Array.from(entries, ([name, files]) => ({
			name,
			title: undefined,
			assets: Array.from(files, (file) =>
				assetOf(file, registration && output.handles.of(name), declaredDependencies(otherEntries, name, 'stylesheet')),
			),
		})).sort(byName),
	};
}

function dependenciesOf(script: BuiltScript, { assetRecords }: BuildOutput): string[] {
	const { dependencies = [], module_dependencies: modules = [] } = assetRecords.get(script) ?? {};
	return [...dependencies, ...modules].map((item) => (typeof item === 'string' ? item : item.id));
}

function byName(a: OverviewItem, b: OverviewItem): number {
	return a.name < b.name ? -1 : 1;
}

/** In units of 1000, as Vite prints sizes. */
export function formatSize(bytes: number): string {
	if (bytes < 1000) return `${bytes} B`;
	return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1_000_000).toFixed(2)} MB`;
}

const SCRIPT_FIELDS = ['script', 'viewScript', 'viewScriptModule'];
const FIELDS = [...SCRIPT_FIELDS, 'style', 'viewStyle'];

/** The files and handles that a page loads for a block, without lazy chunks. */
export interface FrontEnd {
	/** The build's scripts and stylesheets. */
	files: ReadonlySet<string>;
	scripts: readonly BuiltScript[];
	/** The scripts that block.json names by their handles. */
	handles: readonly { handle: string; field: string }[];
}

export function frontEndOf(block: SourceBlock, output: BuildOutput): FrontEnd {
	const named = block.files.flatMap((file) =>
		FIELDS.includes(String(file.path[0])) && 'output' in file ? file.output : [],
	);
	const own = output.scripts.filter(({ file }) => named.includes(file));
	const files = new Set([...named, ...own.flatMap(({ needs }) => needs)]);
	const handles = SCRIPT_FIELDS.flatMap((field) =>
		[valueAt(block.document.value, [field])]
			.flat()
			.flatMap((handle) => (typeof handle === 'string' && !handle.startsWith('file:') ? { handle, field } : [])),
	);
	return { files, scripts: output.scripts.filter(({ file }) => files.has(file)), handles };
}

/** The size of all that a visitor loads for a block, WordPress's own scripts included. */
export function frontEndBytes(block: SourceBlock, output: BuildOutput): number {
	const { files, scripts, handles } = frontEndOf(block, output);
	// A module's asset file lists no classic script, and lists the modules of `import()` as objects.
	const listed = scripts.flatMap((script) => [
		...scriptHandles(script),
		...(output.assetRecords.get(script)?.dependencies ?? []),
	]);
	const { bytes } = wordPressScripts([
		...handles.map(({ handle }) => handle),
		...listed.filter((item) => typeof item === 'string'),
	]);
	return [...files].reduce((sum, file) => sum + Buffer.byteLength(output.read(file) ?? ''), bytes);
}

/** All that the newest known WordPress loads for some handles or module ids, and the size of what is its own. */
export function wordPressScripts(wanted: readonly string[]): { handles: ReadonlySet<string>; bytes: number } {
	const handles = new Set(wanted);
	let bytes = 0;
	for (const handle of handles) {
		const script = scriptSizes(NEWEST_VERSION)[handle];
		bytes += script?.bytes ?? 0;
		for (const dependency of script?.dependencies ?? []) handles.add(dependency);
	}
	return { handles, bytes };
}
