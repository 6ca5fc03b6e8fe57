import path from 'node:path';
import {
	type BuildConfig,
	type Diagnostic,
	type Entry,
	type Project,
	realPath,
	Session,
	STYLESHEET_RE,
	stylesheetEntryFile,
} from '@unplugin-wordpress/core';
import { BundleOutline } from './bundle-outline.ts';
import type { BundlerConfig } from './bundler-config.ts';
import { findModule } from './source-graph.ts';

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

	const outline = new BundleOutline(build, bundler, session.settings.layout);
	const entries = config.buildsScripts ? [...own, ...build.entries] : [];
	const scripts = entries.flatMap((entry) =>
		entry.kind === 'stylesheet' ? [] : [outline.addScript(entry, entry.kind)],
	);
	const stylesheets = entries.flatMap((entry) => {
		if (entry.kind !== 'stylesheet') return [];
		const file = stylesheetEntryFile(entry, session.settings.layout);
		outline.addStylesheet(file, entry.source);
		return [{ name: entry.name, file }];
	});
	await build.finish({ name: undefined, scripts, stylesheets, read: (file) => outline.files.get(file) });
	return { project: session.project, planned, bundled: build.diagnostics };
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
