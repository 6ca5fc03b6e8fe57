import {
	type Build,
	type BuiltScript,
	type Layout,
	oneSourceEach,
	type ScriptFormat,
	type Session,
	stylesheetEntryFile,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { Compilation, Compiler } from 'webpack';
import { writeAsset } from './compilation.ts';
import { describeOwnEntries, entriesByFormat, type PassEntries, readOwnEntries } from './entries.ts';
import { type Pass, PLUGIN_NAME, type SetUpPass } from './pass.ts';
import { explainErrors } from './reporting.ts';
import { type Merge, prepareSecondCompiler } from './second-compiler.ts';
import { shareRuntime } from './shared-script.ts';
import { type Finished, setUpWriting, type Writing } from './write.ts';

/** One build or rebuild. */
interface Run extends Writing {
	entries: Record<ScriptFormat, PassEntries>;
	second?: Promise<Merge>;
}

/**
 * Has the features plan before each build, finish after it, and writes the result. The user's compiler builds one script
 * format, and a second compiler the other. `setUpPass` is called for each of them. Returns the pass of the user's.
 */
export function runBuilds(compiler: Compiler, session: Session, setUpPass: SetUpPass): Pass {
	const { options } = compiler;
	const { layout, isModuleEntry } = session.settings;
	const runSecondCompiler = prepareSecondCompiler(compiler, setUpPass);
	const main: ScriptFormat = options.output.module ? 'module' : 'classic';
	const other: ScriptFormat = main === 'module' ? 'classic' : 'module';
	const ownEntryOption = options.entry;

	let current: Run | undefined;
	const run = (): Run => {
		if (!current) throw new Error('The build has not started.');
		return current;
	};
	const build = (): Build => run().build;

	async function start(): Promise<void> {
		const own = await readOwnEntries(ownEntryOption, !layout);
		const ownEntries = describeOwnEntries(own, compiler.context, (name) =>
			isModuleEntry ? session.formatOf(name) : main,
		);
		const started = await session.start(ownEntries, { isWatching: compiler.watchMode });
		current = {
			build: started,
			entries: entriesByFormat(own, ownEntries, started.entries, { main, laysOut: layout !== undefined }),
		};
		shareRuntime(current.entries.classic.descriptions, started);
	}
	compiler.hooks.beforeRun.tapPromise(PLUGIN_NAME, start);
	compiler.hooks.watchRun.tapPromise(PLUGIN_NAME, start);
	// The bundler enables only the library types that it finds in static entries.
	const ownTypes = Object.values(typeof ownEntryOption === 'function' ? {} : ownEntryOption).flatMap(
		({ library }) => library?.type ?? [],
	);
	const enabledTypes = options.output.enabledLibraryTypes ?? ['...'];
	options.output.enabledLibraryTypes = [...enabledTypes, ...ownTypes, ...(layout ? ['window'] : [])];
	// An `entry` that is a function is read again for every rebuild.
	options.entry = async () => run().entries[main].descriptions;

	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		const entries = run().entries[other];
		if (Object.keys(entries.descriptions).length === 0) return;
		run().second = runSecondCompiler(compilation, entries, { ...pass, format: other });
		// A failure is handled where the result is awaited.
		run().second?.catch(() => {});
	});

	const pass: Pass = {
		session,
		format: main,
		build,
		planned: () => run().entries[main].planned,
		async finish(compilation, scripts) {
			const merged = (await run().second)?.() ?? [];
			explainErrors(compilation, build());
			// What a failed compilation lacks would only lead to more diagnostics.
			if (compilation.errors.length > 0) return;
			try {
				run().finished = await finishBuild(compilation, [...scripts, ...merged], run(), layout);
			} catch (error) {
				// A file may have been deleted since the build began, and a hook that throws would end the watcher.
				if (!compiler.watchMode || !(error instanceof Error)) throw error;
				compilation.errors.push(new compiler.webpack.WebpackError(error.message));
			}
		},
	};
	setUpPass(compiler, pass);
	setUpWriting(compiler, () => current);
	return pass;
}

async function finishBuild(
	compilation: Compilation,
	scripts: BuiltScript[],
	{ build, entries }: Run,
	layout: Layout | undefined,
): Promise<Finished> {
	// With `getAssets()`, Rspack would also copy the info of each out of native code.
	const bundled = new Map(
		Object.entries(compilation.assets).map(([name, source]) => [
			withoutQuery(name.replace(/#.*/, '')),
			source.source(),
		]),
	);
	const planned = [...entries.classic.planned.values(), ...entries.module.planned.values()];
	const finished = await build.finish({
		name: compilation.compiler.name,
		scripts,
		stylesheets: planned
			.filter(({ kind }) => kind === 'stylesheet')
			.flatMap(oneSourceEach)
			.map((entry) => ({ name: entry.name, file: stylesheetEntryFile(entry, layout) })),
		read: (file) => bundled.get(file),
	});
	// Minimizers also take assets that are added after they ran, and the features' files are final.
	for (const [file, content] of finished.files) writeAsset(compilation, file, content, { minimized: true });
	return { ...finished, scripts, bundled };
}
