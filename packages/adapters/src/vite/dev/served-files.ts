import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type Build,
	type BuiltScript,
	type BuiltStylesheet,
	contentText,
	type Entry,
	type ExternalUse,
	type FileContent,
	fingerprint,
	type FolderChanges,
	isError,
	isFile,
	isInside,
	lazy,
	oneSourceEach,
	phpLiteral,
	relativePath,
	type ScriptFormat,
	stylesheetEntryFile,
	stylesheetOutputs,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { DevEnvironment } from 'vite';
import { checkCode } from '../../shared/output-guard.ts';
import type { Lapses } from '../patches/lapses.ts';
import type { ViteStylesheets } from '../stylesheets/index.ts';
import { externalRequest } from './externals.ts';
import { type ImportOrder, loadGraph, type Module, reachable } from './graph.ts';
import type { Planner } from './planner.ts';
import { isPageStylesheet, type ServedStylesheets } from './stylesheets.ts';
import { absoluteUrl, moduleUrl } from './urls.ts';

/** What the dev server's plugins have learnt of the project. */
export interface Sources {
	planner: Planner;
	imports: ImportOrder;
	stylesheets: ServedStylesheets;
	css: ViteStylesheets;
	lapses: Lapses;
}

/** Stands in for a bundle. */
export interface Served {
	scripts: BuiltScript[];
	stylesheets: BuiltStylesheet[];
	files: Map<string, string>;
	/** By each script's file, the code that the file imports from the server. */
	code: Map<string, () => string>;
	/** The ids of the stylesheets that only a lazy import leads to. */
	lazyStylesheets: Set<string>;
}

/** Lays the entries out as a build does: real stylesheets, and scripts that import their sources from the server. */
export async function describeServed(sources: Sources, environment: DevEnvironment): Promise<Served> {
	const { planner, imports } = sources;
	const { project, settings } = planner.session;
	const config = environment.getTopLevelConfig();
	const entries = planner.entries().flatMap(oneSourceEach);
	const roots = await loadGraph(
		entries.map(({ source }) => moduleUrl(source, config)),
		environment,
		imports,
	);

	const { diagnostics } = planner.build;
	const served: Served = {
		scripts: [],
		stylesheets: [],
		files: new Map(),
		code: new Map(),
		lazyStylesheets: new Set(),
	};
	const sheets = new Map<string, Set<string>>();
	const addSheet = (file: string, id: string): string => {
		sheets.set(file, (sheets.get(file) ?? new Set<string>()).add(id));
		return file;
	};

	function addScript(entry: Entry, format: ScriptFormat, root: Module): void {
		const { name, source } = entry;
		const [statics, all] = [new Set(reachable(root, false)), reachable(root, true)];
		const stylesheets = new Set<string>();
		for (const { id } of [...statics].filter((module) => isPageStylesheet(module.id))) {
			stylesheets.add(addSheet(settings.layout?.stylesheetFile(name, withoutQuery(id)) ?? `${name}.css`, id));
		}
		for (const module of all)
			if (!statics.has(module) && isPageStylesheet(module.id)) served.lazyStylesheets.add(module.id);

		const file = `${name}.js`;
		served.files.set(
			file,
			printStub(entry, absoluteUrl(moduleUrl(source, config), config), root, project.devServer?.clientUrl),
		);
		const scripts = all.filter(({ id }) => !isPageStylesheet(id) && !id.startsWith('/@'));
		served.code.set(
			file,
			lazy(() => scripts.map(({ code }) => code).join('\n')),
		);
		served.scripts.push({
			name,
			format,
			role: 'entry',
			file,
			sources: filesOf(all),
			needs: [],
			stylesheets: [...stylesheets].sort(),
			chunks: [],
			externals: externalUses(all, statics, planner),
			marked: false,
		});
	}

	const loaded = entries.flatMap((entry, index) => (roots[index] ? [{ entry, root: roots[index] }] : []));
	for (const { entry, root } of loaded) if (entry.kind !== 'stylesheet') addScript(entry, entry.kind, root);
	// A stylesheet entry comes after the stylesheets that a script of the same name imports.
	for (const { entry, root } of loaded.filter(({ entry: { kind } }) => kind === 'stylesheet')) {
		served.stylesheets.push({ name: entry.name, file: addSheet(stylesheetEntryFile(entry, settings.layout), root.id) });
	}
	for (const [file, ids] of sheets) {
		for (const id of ids) diagnostics.push(...sources.stylesheets.diagnose(id, file, planner.build));
		const printed = sources.stylesheets.print(file, ids, project.outDir, settings.layout?.rtl ?? false);
		const names = stylesheetOutputs(file, (other) => sheets.has(other));
		for (const [name, text] of printed) if (names.includes(name)) served.files.set(name, text);
	}
	return served;
}

function printStub({ kind, global }: Entry, url: string, root: Module, clientUrl: string | undefined): string {
	const source = JSON.stringify(url);
	const lines = [
		// Our client imports Vite's own, which defines the constants.
		`import ${JSON.stringify(clientUrl)};`,
		global ? `import * as all from ${source};\nwindow[${JSON.stringify(global)}] = all;` : `export * from ${source};`,
		...(kind === 'module' && root.hasDefaultExport ? [`export { default } from ${source};`] : []),
	];
	return `${lines.join('\n')}\n`;
}

function externalUses(all: readonly Module[], statics: ReadonlySet<Module>, planner: Planner): ExternalUse[] {
	return all.flatMap((module) => {
		const request = externalRequest(module.id);
		const external = request === undefined ? undefined : planner.external(request);
		if (request === undefined || !external) return [];
		const importers = all.filter((other) => other.static.includes(module) || other.dynamic.includes(module));
		return [{ request, external, dynamic: !statics.has(module), importers: filesOf(importers) }];
	});
}

function filesOf(modules: readonly Module[]): string[] {
	return modules.map(({ id }) => path.normalize(withoutQuery(id))).filter(isFile);
}

/** Lets the features finish, and keeps the dev server's folder equal to the result. */
export class ServedWriter {
	#written = new Map<string, string>();

	/** With an error among the build's diagnostics, nothing changes. */
	async write(build: Build, { scripts, stylesheets, files, code }: Served): Promise<FolderChanges> {
		// The features' checks read the code that runs, as they do in a build.
		const read = (file: string): string | undefined => code.get(file)?.() ?? files.get(file);
		const readForVersion = (file: string): string | undefined => (code.has(file) ? files.get(file) : undefined);
		const finished = await build.finish({ name: undefined, scripts, stylesheets, read, readForVersion });
		const texts = new Map([...files, ...Array.from(code, ([file, text]) => [file, text()] as const)]);
		checkCode(build, texts, () => scripts.flatMap(({ sources }) => sources));
		if (build.settledDiagnostics().some(isError)) return { written: [], removed: [] };

		requireSources(finished.files, build);
		// What lies outside the folder belongs to the last build.
		const all = [...files, ...finished.files].filter(([file]) => !file.startsWith('../'));
		const before = this.#written;
		const written = new Map(all.map(([file, content]) => [file, fingerprint(content)]));
		const changed = all.filter(([file]) => before.get(file) !== written.get(file));
		finished.prepareWrite({ bundled: files, inputs: () => [], isWatching: true }).commit(changed);
		this.#written = written;
		return { written: changed.map(([file]) => file), removed: [...before.keys()].filter((file) => !written.has(file)) };
	}
}

/** A use of the file's own place, other than to name another PHP source. That may mean a file that only the output has. */
const OWN_PLACE_RE = /__FILE__|__DIR__(?!\s*\.\s*(['"])[^'"$]*(?<!\.asset)\.php\1)/i;

/**
 * Replaces the copy of each render file with PHP that requires its source. PHP's errors, stack traces and debuggers then
 * name the file that the user edits.
 */
function requireSources(files: Map<string, FileContent>, { blocks, project }: Build): void {
	for (const file of blocks.flatMap((block) => block.files)) {
		if (file.action !== 'copy' || !file.output.endsWith('.php') || !isInside(project.root, file.source)) continue;
		const copy = contentText(files.get(file.output) ?? '');
		// A copy differs from its source where the build has removed a byte order mark.
		if (OWN_PLACE_RE.test(copy) || copy !== readFileSync(file.source, 'utf8')) continue;
		const source = relativePath(path.join(project.outDir, file.output, '..'), file.source);
		// PHP does not read past `__halt_compiler()`. The text there makes this file change with its source, so pages reload.
		files.set(file.output, `<?php\nreturn require __DIR__ . ${phpLiteral(`/${source}`)};\n__halt_compiler();\n${copy}`);
	}
}
