import path from 'node:path';
import {
	checkEmptying,
	type FileContent,
	lazy,
	type PendingWrite,
	relativePath,
	withoutScannedFiles,
} from '@unplugin-wordpress/core';
import { checkBundle } from '../shared/check-bundle.ts';
import type { Driver } from './driver.ts';
import type { FinalOutputOptions, HostContext, HostPlugin, OutputBundle } from './host.ts';
import { outputKey } from './linking/linking.ts';
import { readBundle } from './linking/plugin.ts';
import { sourceFiles } from './module-graph.ts';
import { report } from './report.ts';

/** A write whose files the bundler is putting into the staging folder. */
interface Writing {
	key: unknown;
	outDir: string;
	write: PendingWrite;
	/** The files that the bundler is not given. */
	own: [string, FileContent][];
	/** The files as they were when they were compared with those on disk. */
	compared: ReadonlyMap<string, FileContent>;
	/** The final name of each file in the bundle, by its temporary one. */
	names: Map<string, string>;
}

/** Replaces the bundler's chunks with the linked files, adds those of the features, and swaps them all into place. */
export function outputPlugins(driver: Driver): HostPlugin[] {
	/** A config may have several outputs. */
	const writings: Writing[] = [];
	let cleansDir = false;

	/** The bundler truncates a file before it fills it, so it is given temporary names to write to. */
	function stage(options: FinalOutputOptions, bundle: OutputBundle): void {
		const writing = writings.findLast(({ key }) => key === outputKey(options));
		if (!writing || writing.names.size > 0) return;
		const { unchanged, staging } = writing.write;
		for (const item of Object.values(bundle)) {
			const content = unchanged.has(item.fileName) ? (item.type === 'chunk' ? item.code : item.source) : undefined;
			// A later plugin may have changed it, and bytes can be changed in place.
			if (typeof content === 'string' && content === writing.compared.get(item.fileName)) staging.keep(item.fileName);
			const temporary = relativePath(writing.outDir, staging.pathFor(item.fileName));
			writing.names.set(temporary, item.fileName);
			item.fileName = temporary;
		}
	}

	function giveUp(): void {
		for (const { write } of writings.splice(0)) write.staging.discard();
		driver.rollBack();
	}

	async function generate(
		context: HostContext,
		options: FinalOutputOptions,
		bundle: OutputBundle,
		isWrite: boolean,
	): Promise<void> {
		const { build, traits } = driver;
		const linked = readBundle(bundle, options, driver);
		const { scripts, stylesheets, files: code, assets } = driver.rebuilds?.complete(linked) ?? linked;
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
		checkBundle(build, { scripts, bundled: code, inputs, parse: (text) => context.parse(text) }, write);
		report(context, build);
		const isPartial = driver.rebuilds?.isPartial;
		driver.rebuilds?.keep(linked, build.entries);

		// Bundlers refuse to write outside their folder, and PHP keeps its compiled copy of a file that is left alone.
		const isOwn = (file: string): boolean =>
			Boolean(
				traits.writesItself ||
				file.startsWith('../') ||
				(write?.unchanged.has(file) && (isPartial || (finished.files.has(file) && file.endsWith('.php')))),
			);
		const compared = new Map([...bundled, ...finished.files]);
		const all = [...compared];
		replaceBundle(bundle, new Map(all.filter(([file]) => !isOwn(file))), context);

		const own = all.filter(([file]) => isOwn(file));
		if (write && isWrite)
			writings.push({ key: outputKey(options), outDir: build.project.outDir, write, own, compared, names: new Map() });
		else write?.commit(own);
		if (!isWrite) build.sourceFiles.keep();
	}

	const output: HostPlugin = {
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
				const items = Object.values(bundle);
				const index = writings.findIndex(({ names }) => !items[0] || names.has(items[0].fileName));
				for (const { write, own, names } of writings.splice(Math.max(index, 0), 1)) {
					write.commit(own);
					for (const item of items) item.fileName = names.get(item.fileName) ?? item.fileName;
				}
				driver.build.sourceFiles.keep();
			},
		},
	};

	const name = 'unplugin-wordpress:stage';
	const last: HostPlugin = {
		name,
		generateBundle: { order: 'post', handler: async (options, bundle) => stage(options, bundle) },
	};
	// Other plugins have to see the final names. Under Vite some may follow ours, and nowhere else does this hook run.
	let isMoved = false;
	const inPlace: HostPlugin = {
		name,
		options: (options) => ((isMoved = true), { ...options, plugins: [options.plugins, last] }),
		generateBundle: { order: 'post', handler: async (options, bundle) => void (isMoved || stage(options, bundle)) },
	};
	return [output, inPlace];
}

/** The modules, and what plugins have asked the bundler to watch. */
function inputsOf(context: HostContext): string[] {
	return sourceFiles([...context.getModuleIds(), ...withoutScannedFiles(context.getWatchFiles?.() ?? [])]);
}

/** The files behind images and fonts. */
function originalsOf(bundle: OutputBundle, cwd: string): string[] {
	const names = Object.values(bundle).flatMap((item) => (item.type === 'asset' ? item.originalFileNames : []));
	return names.map((name) => path.resolve(cwd, name));
}

function replaceBundle(bundle: OutputBundle, files: ReadonlyMap<string, FileContent>, context: HostContext): void {
	const existing = new Map(Object.entries(bundle));
	for (const file of existing.keys()) if (!files.has(file)) delete bundle[file];
	for (const [fileName, source] of files) {
		const item = existing.get(fileName);
		if (!item) context.emitFile({ type: 'asset', fileName, source });
		else if (item.type === 'chunk') item.code = String(source);
		else if (item.source !== source) item.source = source;
	}
}
