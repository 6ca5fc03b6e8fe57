import path from 'node:path';
import {
	blankCssComments,
	type Build,
	type BuildConfig,
	type BuiltScript,
	type Bundled,
	type Diagnostic,
	type Entry,
	type ExternalUse,
	type Layout,
	memoised,
	type Project,
	readSource,
	realPath,
	type ScriptFormat,
	Session,
	STYLESHEET_RE,
	stylesheetEntryFile,
} from '@unplugin-wordpress/core';
import type { BundlerConfig } from './bundler-config.ts';
import { findModule, type KeptImport, keptImports, resolveImport, type Target } from './source-graph.ts';

/** The diagnostics of a build, before the user's overrides. */
export interface DryRun {
	project: Project;
	/** The diagnostics from reading the project. */
	planned: Diagnostic[];
	/** The diagnostics that depend on what the scripts import. */
	bundled: Diagnostic[];
}

/**
 * Runs the features as a build does, and writes nothing. Running the bundler would let its other plugins write and
 * delete files, so the bundle is an outline that is made by following imports.
 */
export async function dryRun(
	config: BuildConfig,
	bundler: BundlerConfig,
	check: Project['check'] = {},
): Promise<DryRun> {
	const session = new Session(config, { root: bundler.root, outDir: bundler.outDir, mode: 'production' });
	session.project.check = check;
	const own = ownEntries(bundler, session);
	const build = await session.start(own, { readOnly: true });
	const planned = build.diagnostics.splice(0);

	const entries = config.buildsScripts ? [...own, ...build.entries] : [];
	await build.finish(outlineBundle(entries, build, bundler, session.settings.layout));
	return { project: session.project, planned, bundled: build.diagnostics };
}

/** The files that a bundler would make. A script holds only its reads of globals, and a stylesheet only its sources' names. */
function outlineBundle(entries: readonly Entry[], build: Build, bundler: BundlerConfig, layout?: Layout): Bundled {
	const files = new Map<string, string>();
	const importsOf = memoised(keptImports);

	function addStylesheet(file: string, source: string): string {
		const isEmpty = blankCssComments(readSource(source), !source.endsWith('.css')).trim() === '';
		files.set(file, `${files.get(file) ?? ''}${isEmpty ? '' : `@import ${JSON.stringify(source)};`}`);
		return file;
	}

	function addScript({ name, source, list = [source] }: Entry, format: ScriptFormat): BuiltScript {
		const [eager, lazy] = [new Set(list.filter((item) => path.isAbsolute(item))), new Set<string>()];
		const uses = new Map<string, ExternalUse>();
		const reads: string[] = [];
		let [hasPackage, isPartial] = [eager.size < list.length, false];

		function follow(importer: string, { request, names }: KeptImport, dynamic: boolean): void {
			const external = build.resolveExternal(request, format);
			if (external) {
				const earlier = uses.get(request) ?? { dynamic, importers: [] };
				const importers = [...earlier.importers, importer];
				uses.set(request, { request, external, importers, dynamic: dynamic && earlier.dynamic });
				if (external.kind === 'global') reads.push(...names.map((key) => `${external.expression}.${key};`));
				return;
			}
			const target: Target = build.virtualModule(request)
				? { kind: 'package' }
				: resolveImport(request, importer, bundler);
			if (target.kind === 'file' && !eager.has(target.file)) (dynamic ? lazy : eager).add(target.file);
			hasPackage ||= target.kind === 'package';
			if (target.kind !== 'unknown') return;
			isPartial = true;
			const diagnostic = bundler.resolvesEverything && build.explainUnresolved(request, importer);
			if (diagnostic) build.diagnostics.push(diagnostic);
		}
		for (const importer of eager) for (const item of importsOf(importer)) follow(importer, item, item.isDynamic);
		for (const importer of lazy) for (const item of importsOf(importer)) follow(importer, item, true);

		const fileFor = (stylesheet: string): string => layout?.stylesheetFile(name, stylesheet) ?? `${name}.css`;
		const imported = [...eager].filter((one) => STYLESHEET_RE.test(one));
		const stylesheets = [...new Set(imported.map((one) => addStylesheet(fileFor(one), one)))];
		// An import that was not followed may bring stylesheets, so no stylesheet can be reported as missing.
		if (hasPackage || isPartial) for (const one of ['style.css', 'other.css']) addStylesheet(fileFor(one), '');
		const file = `${name}.js`;
		files.set(file, reads.join('\n'));
		const chunks = lazy.size > 0 ? [{ file, sources: [...lazy] }] : [];
		const contents = { sources: [...eager], stylesheets, chunks, externals: [...uses.values()] };
		return { name, format, role: 'entry', file, needs: [], marked: false, isPartial, ...contents };
	}

	const scripts = entries.flatMap((entry) => (entry.kind === 'stylesheet' ? [] : addScript(entry, entry.kind)));
	const stylesheets = entries
		.filter(({ kind }) => kind === 'stylesheet')
		.map((entry) => ({ name: entry.name, file: addStylesheet(stylesheetEntryFile(entry, layout), entry.source) }));
	return { name: undefined, scripts, stylesheets, read: (file) => files.get(file) };
}

function ownEntries({ entries, root, isModule }: BundlerConfig, session: Session): Entry[] {
	return [...(entries ?? [])].flatMap(([name, sources]): Entry[] => {
		const list = sources.map((source) => path.resolve(root, source)).map((file) => realPath(findModule(file) ?? file));
		const format = isModule && !session.settings.isModuleEntry ? 'module' : session.formatOf(name);
		const kind = list.every((source) => STYLESHEET_RE.test(source)) ? 'stylesheet' : format;
		const source = list.at(-1);
		return source === undefined ? [] : [{ name, source, kind, ...(list.length > 1 && { list }) }];
	});
}
