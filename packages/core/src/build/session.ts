import path from 'node:path';
import { diagnoseBuild } from '../diagnostics/codes.ts';
import { type Diagnostic, isError } from '../diagnostics/diagnostic.ts';
import { wholeFile } from '../diagnostics/location.ts';
import { groupRepeats, settleDiagnostics } from '../diagnostics/settle.ts';
import { isDependency } from '../files/find-package.ts';
import type { FileContent } from '../files/hash.ts';
import { isFile, isInside, realPath, relativePath } from '../files/paths.ts';
import type { SourceBlock } from '../project/blocks.ts';
import { buildId, createHandles, type HandleOptions, outputUrlGlobal, projectSlug } from '../project/handles.ts';
import { type ProjectHeader, readProjectHeader } from '../project/header.ts';
import { fingerprintConfigs } from './earlier-builds.ts';
import type {
	BuildConfig,
	BuiltTheme,
	Entry,
	FeatureContext,
	Plan,
	Project,
	Settings,
	SharedScript,
} from './feature.ts';
import type { BuildIdentity } from './output-record.ts';
import { type BuildOutput, type Emitted, type External, type ScriptFormat, sorted } from './output.ts';
import { withoutScannedFiles } from './overwrites.ts';
import { SourceFiles } from './source-files.ts';
import { type Output, OutputWriter, type PendingWrite } from './writer.ts';

/** What an adapter knows of the bundler's finished work. */
export type Bundled = Omit<BuildOutput, 'emit' | 'handles' | keyof Emitted> & {
	/** The name of the bundler's config, where it has one. */
	name: string | undefined;
};

/** A build whose files are all known. */
export interface FinishedBuild {
	/** The features' files, in the order in which they were emitted. */
	files: Map<string, FileContent>;
	/**
	 * Checks what writing would do to the files on disk, and adds that to the build's diagnostics. `entryNames` is the
	 * pattern for the names of entries, where a config may have several outputs.
	 */
	prepareWrite(bundler: Pick<Output, 'bundled' | 'inputs' | 'isWatching'> & { entryNames?: string }): PendingWrite;
}

/** The features of one bundler config, seen as one. It lives as long as the config does. */
export class Session {
	readonly config: BuildConfig;
	readonly project: Project;
	readonly settings: Settings;
	readonly writer: OutputWriter;
	/** The config files as they were when the bundler read them. */
	readonly configFiles: BuildIdentity['configs'];

	/** `outDir` is the folder that the bundler's config names, if any. */
	constructor(config: BuildConfig, bundler: { root: string; outDir?: string | undefined; mode: Project['mode'] }) {
		// Bundlers name modules by their real paths.
		const folders = config.folders(bundler.root);
		const [root, themeRoot] = [realPath(folders.root), realPath(folders.themeRoot)];
		const outDir = bundler.outDir === undefined ? path.join(root, 'build') : path.resolve(bundler.root, bundler.outDir);
		this.config = config;
		this.project = {
			root,
			themeRoot,
			outDir: realPath(outDir),
			namedOutDir: asNamed(outDir, root),
			mode: bundler.mode,
		};
		this.configFiles = fingerprintConfigs(bundler.root);
		this.writer = new OutputWriter(this.project);
		// A config has each feature once, and each setting belongs to one feature, so none replaces another.
		this.settings = Object.assign({}, ...config.features.map((feature) => feature.configure?.(this.project)));
	}

	/** Some bundlers name the output folder only once they have started. PHP knows it by its real path, and so do we. */
	setOutDir(outDir: string): void {
		// A bundler may only hand back the real path that we gave it.
		if (outDir === this.project.outDir) return;
		this.project.outDir = realPath(outDir);
		this.project.namedOutDir = asNamed(outDir, this.project.root);
	}

	/** The format of an entry of the bundler's own config. */
	formatOf(entryName: string): ScriptFormat {
		return this.settings.isModuleEntry?.(entryName) ? 'module' : 'classic';
	}

	/** Reads the project for one build. `ownEntries` are those of the bundler's config. */
	async start(
		ownEntries: readonly Entry[],
		{ readOnly = false, isWatching = false }: { readOnly?: boolean; isWatching?: boolean } = {},
	): Promise<Build> {
		const build = new Build(this);
		await build.plan(ownEntries);
		if (!readOnly) build.writeSourceFiles();
		// Putting a file back would start another build, which would write it again.
		if (isWatching) build.sourceFiles.keep();
		return build;
	}
}

/** One build or rebuild, from reading the project to the files to write. */
export class Build implements FeatureContext {
	readonly project: Project;
	readonly diagnostics: Diagnostic[] = [];
	readonly watchedFiles: Set<string> = new Set();
	readonly watchedFolders: Set<string> = new Set();
	/** Files that an adapter has read beside the bundler's modules, such as Sass partials. None is written over or deleted. */
	readonly inputs: Set<string> = new Set();
	readonly sourceFiles: SourceFiles = new SourceFiles();
	/** The features' entries, without those that the bundler's config has already. */
	entries: readonly Entry[] = [];
	readonly otherEntries: Entry[] = [];
	readonly header: ProjectHeader | undefined;
	/** Set once all features have finished. */
	output: BuildOutput | undefined;
	readonly #config: BuildConfig;
	readonly #writer: OutputWriter;
	readonly #plans: Plan[] = [];
	readonly #configFiles: BuildIdentity['configs'];

	constructor({ project, config, writer, configFiles }: Session) {
		this.#configFiles = configFiles;
		this.#writer = writer;
		this.project = project;
		this.#config = config;
		this.header = readProjectHeader(project.root, this.diagnostics);
		if (this.header) this.watchFile(this.header.file);
	}

	get blocks(): SourceBlock[] {
		return this.#plans.flatMap((plan) => plan.blocks ?? []);
	}

	get theme(): BuiltTheme | undefined {
		return this.#first((plan) => plan.theme);
	}

	get registration(): HandleOptions | undefined {
		return this.#first((plan) => plan.registration);
	}

	get outputUrlGlobal(): string | undefined {
		return this.registration && outputUrlGlobal(this.#named, this.header, this.registration);
	}

	/** Its `id` sets it apart from that of any other build on a site. */
	get sharedScript(): (SharedScript & { id: string }) | undefined {
		const planned = this.#first((plan) => plan.sharedScript);
		return planned && { ...planned, id: buildId(this.#named, this.header, this.registration) };
	}

	/** The folders by which a build is told from others, alike with and without symlinks. */
	get #named(): { root: string; outDir: string } {
		return { root: this.project.root, outDir: this.project.namedOutDir };
	}

	watchFile = (file: string): void => void this.watchedFiles.add(file);
	watchFolder = (folder: string): void => void this.watchedFolders.add(folder);

	async plan(ownEntries: readonly Entry[]): Promise<void> {
		this.otherEntries.push(...ownEntries);
		for (const feature of this.#config.features) {
			const plan = (await feature.plan?.(this)) ?? {};
			this.#plans.push(plan);
			this.otherEntries.push(...(plan.entries ?? []));
		}
		const planned = this.#plans.flatMap((plan) => plan.entries ?? []);
		this.entries = mergeEntries(planned, ownEntries, this.diagnostics);
	}

	writeSourceFiles(): void {
		const files = this.#plans.flatMap((plan) => [...(plan.sourceFiles ?? [])]);
		if (files.length === 0 || this.settledDiagnostics().some(isError)) return;
		for (const [file, content] of files) this.sourceFiles.write(file, content);
	}

	resolveExternal(request: string, format: ScriptFormat): External | undefined {
		return this.#first((plan) => plan.externals?.resolve(request, format));
	}

	explainUnresolved(request: string, importer: string): Diagnostic | undefined {
		return this.#first((plan) => plan.externals?.explainUnresolved(request, importer));
	}

	virtualModule(id: string): (() => string) | undefined {
		return this.#first((plan) => plan.virtualModules?.get(id));
	}

	jsonFile(file: string): string | undefined {
		return this.#first((plan) => plan.jsonFiles?.get(path.normalize(file)))?.();
	}

	/** The diagnostics so far, with the user's overrides applied and the repeats of one cause grouped. */
	settledDiagnostics(): Diagnostic[] {
		const { root } = this.project;
		return groupRepeats(settleDiagnostics(this.diagnostics, this.#config.checks, root), root);
	}

	/** Lets the features add their files. Nothing is written yet. */
	async finish(bundled: Bundled): Promise<FinishedBuild> {
		const emitted = new Map<string, FileContent>();
		let output: BuildOutput = {
			...bundled,
			handles: createHandles(
				projectSlug(this.project.root, this.header),
				this.registration,
				bundled.name,
				this.sharedScript,
			),
			assetRecords: new Map(),
			manifests: new Map(),
			read: (file) => emitted.get(file) ?? bundled.read(file),
			emit: (file, content) => void emitted.set(file, content),
		};
		for (const plan of this.#plans) output = { ...output, ...(await plan.finish?.(output)) };
		this.output = output;
		for (const plan of this.#plans) await plan.inspect?.(output);

		return {
			files: emitted,
			prepareWrite: (bundler) => {
				const identity = this.#identity([bundled.name, bundler.entryNames].filter(Boolean).join(' '));
				const inputs = (): string[] => [...this.ownInputs(), ...bundler.inputs()];
				const write = this.#writer.prepare({ ...bundler, emitted, identity, inputs, folders: this.watchedFolders });
				this.diagnostics.push(...write.diagnostics);
				return write;
			},
		};
	}

	/** The files that the features and the adapter have read. A theme may build the style.css that has its header. */
	ownInputs(): string[] {
		const watched = [...this.watchedFiles].filter((file) => file !== this.header?.file);
		return [...watched, ...withoutScannedFiles(this.inputs), ...this.otherEntries.map(({ source }) => source)];
	}

	#identity(name: string): BuildIdentity | undefined {
		const features = sorted(
			this.#config.features.flatMap((feature) => (feature.removesStaleFiles ? feature.name : [])),
		);
		if (features.length === 0) return undefined;
		// A block stands for its entries, which come and go with the fields of its block.json.
		const ofBlocks = new Set(this.#plans.flatMap((plan) => (plan.blocks && plan.entries) ?? []));
		const entries = this.otherEntries.filter((entry) => !ofBlocks.has(entry));
		const { root, outDir } = this.project;
		// The root, which is never gone, stands for a virtual module or a request that the bundler has yet to resolve.
		const sourceOf = ({ list, source }: Entry): string => [list?.[0] ?? source].find(isFile) ?? root;
		const sources = new Map([
			...entries.map((entry) => [outputOf(entry), sourceOf(entry)] as const),
			...this.blocks.map(({ folder, document }) => [path.posix.join(folder, 'block.json'), document.file] as const),
			...this.#plans.flatMap((plan) => [...(plan.copies ?? [])]),
		]);
		// It stands for a source outside the project too, whose path would differ from one machine to the next.
		const pathOf = (source = ''): string =>
			relativePath(outDir, isInside(root, source) && !isDependency(source) ? source : root) || '.';
		const paths = sorted(sources.keys()).map((output) => [output, pathOf(sources.get(output))]);
		return { name, features, sources: Object.fromEntries(paths), configs: this.#configFiles };
	}

	#first<Result>(ask: (plan: Plan) => Result | undefined): Result | undefined {
		for (const plan of this.#plans) {
			const result = ask(plan);
			if (result !== undefined) return result;
		}
		return undefined;
	}
}

/** The planned entries that still need building, once each. Two that would write one file are reported. */
function mergeEntries(planned: readonly Entry[], own: readonly Entry[], diagnostics: Diagnostic[]): Entry[] {
	const byOutput = new Map(own.map((entry) => [outputOf(entry), entry]));
	const explicit = planned.filter((entry) => !entry.implicit);
	const sources = new Set([...own, ...explicit].map((entry) => entry.source));
	const merged: Entry[] = [];

	for (const entry of [...explicit, ...planned.filter(({ implicit, source }) => implicit && !sources.has(source))]) {
		const output = outputOf(entry);
		const other = byOutput.get(output);
		if (!other) {
			byOutput.set(output, entry);
			merged.push(entry);
		} else if (!entry.implicit && (other.source !== entry.source || other.kind !== entry.kind)) {
			const message =
				other.source === entry.source
					? `The file would be built to ${output} both as a classic script and as a module.`
					: `The file would be built to ${output}, and so would ${other.source}.`;
			const hint = 'Give each entry a file and a name of its own.';
			diagnostics.push(diagnoseBuild('build/entry-conflict', wholeFile(entry.source), message, hint));
		}
	}
	return merged;
}

function outputOf(entry: Entry): string {
	return `${entry.name}${entry.kind === 'stylesheet' ? '.css' : '.js'}`;
}

/** Resolves only the symlinks on the way to the project, since its sources are known by their real paths. */
function asNamed(outDir: string, root: string): string {
	let base = outDir;
	while (!isInside(realPath(base), root) && base !== path.dirname(base)) base = path.dirname(base);
	return path.join(realPath(base), path.relative(base, outDir));
}
