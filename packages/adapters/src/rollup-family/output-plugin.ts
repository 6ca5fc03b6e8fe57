import path from 'node:path';
import {
	checkEmptying,
	type FileContent,
	lazy,
	type PendingWrite,
	withoutScannedFiles,
} from '@unplugin-wordpress/core';
import { reportLapsedPatch } from '../shared/lapsed-patch.ts';
import { checkBundle } from '../shared/output-guard.ts';
import type { Driver } from './driver.ts';
import { outputKey } from './linking/linking.ts';
import { readBundle } from './linking/plugin.ts';
import { sourceFiles } from './module-graph.ts';
import { StagedNames } from './patches/staged-names.ts';
import type { FamilyPlugin, FinalOutputOptions, OutputBundle, PluginContext } from './plugin-api.ts';
import { report, warn } from './report.ts';

/** A write whose files the bundler is putting into the staging folder. */
interface Writing {
	key: unknown;
	outDir: string;
	write: PendingWrite;
	/** The files that the bundler is not given. */
	own: [string, FileContent][];
	/** The files as they were when they were compared with those on disk. */
	compared: ReadonlyMap<string, FileContent>;
	names: StagedNames;
}

/** Replaces the bundler's chunks with the linked files, adds those of the features, and swaps them all into place. */
export function outputPlugins(driver: Driver): FamilyPlugin[] {
	/** A config may have several outputs. */
	const writings: Writing[] = [];
	let cleansDir = false;

	function stage(options: FinalOutputOptions, bundle: OutputBundle): void {
		const writing = writings.findLast(({ key }) => key === outputKey(options));
		writing?.names.apply(bundle, writing.write, writing.outDir, writing.compared);
	}

	function giveUp(): void {
		for (const { write } of writings.splice(0)) write.staging.discard();
		driver.rollBack();
	}

	async function generate(
		context: PluginContext,
		options: FinalOutputOptions,
		bundle: OutputBundle,
		isWrite: boolean,
	): Promise<void> {
		const { build, traits } = driver;
		const linked = readBundle(bundle, options, driver);
		const { scripts, stylesheets, files: code, assets } = traits.rebuilds?.complete(linked) ?? linked;
		const bundled = new Map<string, FileContent>([...code, ...assets]);
		traits.completeFiles?.(bundled, { scripts, stylesheets });
		const finished = await build.finish({
			name: undefined,
			scripts,
			stylesheets,
			read: (file) => bundled.get(file),
		});

		const originals = originalsOf(bundle, driver.cwd);
		const inputs = lazy(() => [...inputsOf(context), ...originals]);
		const write =
			isWrite || traits.writesItself
				? finished.prepareWrite({
						bundled,
						inputs,
						isWatching: context.meta.watchMode,
						entryNames: String(options.entryFileNames),
					})
				: undefined;
		checkBundle(build, { scripts, bundled, inputs }, write);
		report(context, build);
		traits.rebuilds?.keep(linked, build.entries);

		// Bundlers refuse to write outside their folder, and PHP keeps its compiled copy of a file that is left alone.
		const skipsUnchanged = traits.skipsUnchangedFiles?.();
		const isOwn = (file: string): boolean =>
			Boolean(
				traits.writesItself ||
				file.startsWith('../') ||
				(write?.unchanged.has(file) && (skipsUnchanged || (finished.files.has(file) && file.endsWith('.php')))),
			);
		const compared = new Map([...bundled, ...finished.files]);
		const all = [...compared];
		replaceBundle(bundle, new Map(all.filter(([file]) => !isOwn(file))), context);

		const own = all.filter(([file]) => isOwn(file));
		if (write && isWrite)
			writings.push({
				key: outputKey(options),
				outDir: build.project.outDir,
				write,
				own,
				compared,
				names: new StagedNames(),
			});
		else write?.commit(own);
		if (!isWrite) build.sourceFiles.keep();
	}

	const output: FamilyPlugin = {
		name: 'unplugin-wordpress:output',
		outputOptions({ dir, cleanDir = false }) {
			cleansDir = cleanDir;
			if (cleanDir && dir !== undefined) driver.session.setOutDir(path.resolve(driver.cwd, dir));
		},
		buildEnd(error) {
			if (error) return giveUp();
			// Vite and Rolldown empty the folder before the bundle is made.
			const { emptyOutDir, write } = this.environment?.config.build ?? {};
			const option = cleansDir ? 'output.cleanDir' : emptyOutDir && write && 'build.emptyOutDir';
			const { build } = driver;
			const faults = option ? checkEmptying([...build.ownInputs(), ...inputsOf(this)], build.project, option) : [];
			build.diagnostics.push(...faults);
			if (faults.length > 0) report(this, build);
		},
		renderError: giveUp,
		closeBundle: giveUp,
		generateBundle: {
			order: 'post',
			handler(options, bundle, isWrite) {
				return driver.inOutput(options, () => generate(this, options, bundle, isWrite));
			},
		},
		writeBundle: {
			order: 'pre',
			handler(_, bundle) {
				const index = writings.findIndex(({ names }) => names.holds(bundle));
				for (const { write, own, names } of writings.splice(Math.max(index, 0), 1)) {
					if (index < 0) {
						write.staging.discard();
						const { build } = driver;
						reportLapsedPatch(build, 'The bundler has written its files in place, where a site may read half of one.');
						for (const lapse of build.diagnostics.slice(-1)) warn(this, lapse, build.project.root);
					}
					write.commit(own);
					names.restore(bundle);
				}
				driver.build.sourceFiles.keep();
			},
		},
	};

	const name = 'unplugin-wordpress:stage';
	const last: FamilyPlugin = {
		name,
		generateBundle: { order: 'post', handler: async (options, bundle) => stage(options, bundle) },
	};
	// Other plugins have to see the final names. Under Vite some may follow ours, and nowhere else does this hook run.
	let isMoved = false;
	const inPlace: FamilyPlugin = {
		name,
		options: (options) => ((isMoved = true), { ...options, plugins: [options.plugins, last] }),
		generateBundle: { order: 'post', handler: async (options, bundle) => void (isMoved || stage(options, bundle)) },
	};
	return [output, inPlace];
}

/** The modules, and what plugins have asked the bundler to watch. */
function inputsOf(context: PluginContext): string[] {
	return sourceFiles([...context.getModuleIds(), ...withoutScannedFiles(context.getWatchFiles?.() ?? [])]);
}

/** The files behind images and fonts. */
function originalsOf(bundle: OutputBundle, cwd: string): string[] {
	const names = Object.values(bundle).flatMap((item) => (item.type === 'asset' ? item.originalFileNames : []));
	return names.map((name) => path.resolve(cwd, name));
}

function replaceBundle(bundle: OutputBundle, files: ReadonlyMap<string, FileContent>, context: PluginContext): void {
	const existing = new Map(Object.entries(bundle));
	for (const file of existing.keys()) if (!files.has(file)) delete bundle[file];
	for (const [fileName, source] of files) {
		const item = existing.get(fileName);
		if (!item) context.emitFile({ type: 'asset', fileName, source });
		else if (item.type === 'chunk') item.code = String(source);
		else if (item.source !== source) item.source = source;
	}
}
