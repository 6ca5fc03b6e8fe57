import { existsSync } from 'node:fs';
import path from 'node:path';
import {
	type Build,
	type BuiltScript,
	checkEmptying,
	type Diagnostic,
	type FileContent,
	type FinishedBuild,
	isError,
	lazy,
	type PendingWrite,
	relativePath,
	withoutScannedFiles,
} from '@unplugin-wordpress/core';
import type { Compilation, Compiler } from 'webpack';
import { checkBundle } from '../shared/check-bundle.ts';
import { reportLapsedPatch } from '../shared/lapsed-patch.ts';
import { writeAsset } from './assets.ts';
import { report } from './errors.ts';
import { fileOf } from './externals.ts';
import { PLUGIN_NAME } from './pass.ts';
import { redirectWrites } from './patches/staged-writes.ts';
import { withholdAssets } from './patches/withheld-assets.ts';

export interface Finished extends FinishedBuild {
	scripts: BuiltScript[];
	bundled: Map<string, FileContent>;
}

/** A build that is being written. */
export interface Writing {
	build: Build;
	/** Absent if the compilation has failed. */
	finished?: Finished;
	write?: PendingWrite;
	hasFailed?: boolean;
	/** The features' files that the bundler is not given. */
	withheld?: [string, FileContent][];
}

/** Checks and reports each build, and swaps its files into place. */
export function setUpWriting(compiler: Compiler, writing: () => Writing | undefined): void {
	const { hooks, options } = compiler;
	const first = { name: PLUGIN_NAME, stage: Number.MIN_SAFE_INTEGER };
	const last = { name: PLUGIN_NAME, stage: Number.MAX_SAFE_INTEGER };
	/** What other plugins write before or after the bundler's own files goes straight to the disk. */
	let emitting: Writing | undefined;
	const giveUp = (): void => {
		emitting = undefined;
		writing()?.write?.staging.discard();
		writing()?.build.sourceFiles.rollBack();
	};

	// `afterCompile` would be too late: up to 2.2.0, Rspack calls that hook after it has written its files.
	hooks.shouldEmit.tap(first, (compilation) => {
		const current = writing();
		if (!current) return undefined;
		if (current.finished) current.write = checkWrite(compilation, current.build, current.finished);
		report(compilation, current.build);
		if (compilation.errors.length > 0) giveUp();
		// With `emitOnErrors`, the bundler would write over the very files that an error is about.
		return current.build.settledDiagnostics().some(isOverwriting) ? false : undefined;
	});

	let disk: Compiler['outputFileSystem'];
	hooks.initialize.tap(PLUGIN_NAME, () => {
		const staged = (file: string): string =>
			emitting?.write?.staging.pathFor(relativePath(compiler.outputPath, file)) ?? file;
		// Rspack goes on to `afterEmit` after a write has failed.
		disk = redirectWrites(compiler, staged, () => void (emitting && (emitting.hasFailed = true)));
	});
	hooks.emit.tap(last, (compilation) => {
		const current = (emitting = writing());
		if (!current?.finished || options.output.clean || compiler.outputFileSystem === disk) return;
		// A dev server keeps its files in memory or truncates them, and a site may be reading those that PHP needs.
		const serverFiles = [...current.finished.files].filter(([file]) => /\.(?:php|json)$/.test(file));
		if (!serverFiles.some(([file]) => existsSync(path.join(current.build.project.outDir, file)))) return;
		current.withheld = serverFiles;
		const names = serverFiles.map(([file]) => file);
		if (!withholdAssets(compilation, names)) warnOfPlainWrites(compilation, current.build);
	});
	hooks.afterEmit.tap({ name: PLUGIN_NAME, stage: -1 }, (compilation) => {
		emitting = undefined;
		const { write, withheld = [], build, hasFailed } = writing() ?? {};
		if (!write || hasFailed) return giveUp();
		if (build && compiler.outputFileSystem === disk) checkStaged(compilation, build, write);
		write.commit(withheld);
		build?.sourceFiles.keep();
		for (const [file, content] of withheld) writeAsset(compilation, file, content);
	});
	hooks.failed.tap(PLUGIN_NAME, giveUp);
}

/** Warns if the bundler has written PHP files, and none through `redirectWrites()`. */
function checkStaged(compilation: Compilation, build: Build, { unchanged, staging }: PendingWrite): void {
	const changed = Object.keys(compilation.assets).filter((name) => name.endsWith('.php') && !unchanged.has(name));
	if (changed.length > 0 && !changed.some((name) => staging.has(name))) warnOfPlainWrites(compilation, build);
}

/** The other diagnostics have been reported by the time that files are written. */
function warnOfPlainWrites(compilation: Compilation, build: Build): void {
	const effect = 'Files are not swapped in whole, so a running site may read half of one.';
	reportLapsedPatch(build, effect);
	const added = build.settledDiagnostics().filter(({ message }) => message === effect);
	report(compilation, build, added);
}

function isOverwriting(diagnostic: Diagnostic): boolean {
	return isError(diagnostic) && diagnostic.code.startsWith('build/overwrites');
}

function checkWrite(
	compilation: Compilation,
	build: Build,
	{ scripts, bundled, prepareWrite }: Finished,
): PendingWrite {
	const { compiler, options } = compilation;
	const sources = (): string[] =>
		scripts.flatMap((script) => [script, ...script.chunks]).flatMap((built) => built.sources);
	const inputs = lazy(() =>
		[...sources(), ...filesRead(compilation, build.project.outDir)].filter((file) => file !== build.header?.file),
	);
	const write = prepareWrite({
		bundled,
		inputs,
		isWatching: compiler.watchMode,
		entryNames: String(options.output.filename),
	});
	// With `keep`, the user has said which files to spare.
	if (options.output.clean && !(typeof options.output.clean === 'object' && options.output.clean.keep)) {
		build.diagnostics.push(...checkEmptying([...build.ownInputs(), ...inputs()], build.project, 'output.clean'));
	}
	checkBundle(build, { scripts, bundled, inputs }, write);
	return write;
}

/** A module whose exports were all inlined is in no script's sources. Listing the modules is slow on Rspack. */
function filesRead(compilation: Compilation, outDir: string): string[] {
	const files = [...compilation.fileDependencies];
	const isAtRisk = files.some((file) => file.startsWith(outDir + path.sep));
	return [
		...withoutScannedFiles(files),
		...(isAtRisk ? [...compilation.modules].flatMap((module) => fileOf(module) ?? []) : []),
	];
}
