import path from 'node:path';
import { type Diagnostic, settleDiagnostics } from '../diagnostics/diagnostic.ts';
import type { FileContent } from '../files/hash.ts';
import { realPath } from '../files/paths.ts';
import { mergeEntries } from './entries.ts';
import type { BuildOutput } from './output.ts';
import type { Entry, External, Part, PartContext, Plan, Project, ScriptFormat, Settings } from './part.ts';
import { OutputWriter } from './writer.ts';

/** What an adapter knows of the bundler's finished work. */
export type Bundled = Omit<BuildOutput, 'emit'>;

/** The parts of one bundler config, seen as one. It lives as long as the config does. */
export class Session {
	readonly parts: readonly Part[];
	readonly project: Project;
	readonly settings: Settings;

	/** `outDir` is the folder that the bundler's config names, if any. */
	constructor(parts: readonly Part[], bundler: { root: string; outDir?: string | undefined; mode: Project['mode'] }) {
		// Bundlers name modules by their real paths.
		const root = realPath(path.resolve(bundler.root, parts.find((part) => part.root !== undefined)?.root ?? ''));
		const outDir = bundler.outDir === undefined ? path.join(root, 'build') : path.resolve(bundler.root, bundler.outDir);
		this.parts = parts;
		this.project = { root, outDir, mode: bundler.mode };
		this.settings = Object.assign({}, ...parts.map((part) => part.configure?.(this.project)));
	}

	/** The format of an entry of the bundler's own config. */
	formatOf(entryName: string): ScriptFormat {
		return this.settings.isModuleEntry?.(entryName) ? 'module' : 'classic';
	}

	/** Reads the project for one build. `ownEntries` are those of the bundler's config. */
	async start(ownEntries: readonly Entry[]): Promise<Build> {
		const build = new Build(this);
		await build.plan(ownEntries);
		return build;
	}
}

/** One build or rebuild, from reading the project to the files to write. */
export class Build implements PartContext {
	readonly project: Project;
	readonly diagnostics: Diagnostic[] = [];
	readonly watchedFiles: Set<string> = new Set();
	readonly watchedFolders: Set<string> = new Set();
	/** The parts' entries, without those that the bundler's config has already. */
	entries: readonly Entry[] = [];
	readonly otherEntries: Entry[] = [];
	readonly #parts: readonly Part[];
	readonly #plans: Plan[] = [];

	constructor(session: Session) {
		this.project = session.project;
		this.#parts = session.parts;
	}

	watchFile = (file: string): void => void this.watchedFiles.add(file);
	watchFolder = (folder: string): void => void this.watchedFolders.add(folder);

	async plan(ownEntries: readonly Entry[]): Promise<void> {
		this.otherEntries.push(...ownEntries);
		for (const part of this.#parts) {
			const plan = await part.plan(this);
			this.#plans.push(plan);
			this.otherEntries.push(...(plan.entries ?? []));
		}
		const planned = this.#plans.flatMap((plan) => plan.entries ?? []);
		this.entries = mergeEntries(planned, ownEntries, this.diagnostics);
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

	/** The findings so far, with the user's overrides applied. */
	findings(): Diagnostic[] {
		return settleDiagnostics(this.diagnostics, Object.assign({}, ...this.#parts.map((part) => part.checks)));
	}

	/** Lets the parts add their files. Nothing is written yet. */
	async finish(bundled: Bundled): Promise<OutputWriter> {
		const emitted = new Map<string, FileContent>();
		const output: BuildOutput = {
			...bundled,
			read: (file) => emitted.get(file) ?? bundled.read(file),
			emit: (file, content) => void emitted.set(file, content),
		};
		for (const plan of this.#plans) await plan.finish?.(output);

		// Two configs may share a folder, and neither may take the other's files for stale.
		const owners = this.#parts.filter((part) => part.removesStaleFiles).map((part) => part.name);
		const owner = owners.length > 0 ? [bundled.name ?? '', ...owners.sort()].join(' ').trim() : undefined;
		return new OutputWriter(this.project.outDir, emitted, owner);
	}

	#first<Result>(ask: (plan: Plan) => Result | undefined): Result | undefined {
		for (const plan of this.#plans) {
			const result = ask(plan);
			if (result !== undefined) return result;
		}
		return undefined;
	}
}
