import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { callbackify } from 'node:util';
import {
	type Build,
	type BuiltScript,
	checkEmptying,
	type Diagnostic,
	type FileContent,
	type FinishedBuild,
	isError,
	isFolder,
	lazy,
	type PendingWrite,
	relativePath,
	withoutScannedFiles,
} from '@unplugin-wordpress/core';
import type { Compilation, Compiler, OutputFileSystem } from 'webpack';
import { checkBundle } from '../shared/output-guard.ts';
import { fileOf, writeAsset } from './compilation.ts';
import { PLUGIN_NAME } from './pass.ts';
import { withholdServerFiles } from './patches/withheld-assets.ts';
import { report } from './reporting.ts';

export interface Finished extends FinishedBuild {
	scripts: BuiltScript[];
	bundled: Map<string, FileContent>;
}

/** A build that is being written. It has no `finished` if the compilation has failed. */
export interface Writing {
	build: Build;
	finished?: Finished;
}

/** Checks and reports each build, and swaps its files into place. */
export function setUpWriting(compiler: Compiler, writing: () => Writing | undefined): void {
	const { hooks, options } = compiler;
	let write: PendingWrite | undefined;
	/** What other plugins write before or after the bundler's own files goes straight to the disk. */
	let isEmitting = false;
	let hasFailed = false;
	let withheld: [string, FileContent][] = [];
	const giveUp = (): void => {
		isEmitting = false;
		write?.staging.discard();
		writing()?.build.sourceFiles.rollBack();
	};

	// `afterCompile` would be too late: up to 2.2.0, Rspack calls that hook after it has written its files.
	hooks.shouldEmit.tap({ name: PLUGIN_NAME, stage: Number.MIN_SAFE_INTEGER }, (compilation) => {
		const { build, finished } = writing() ?? {};
		if (!build) return undefined;
		write = finished && checkWrite(compilation, build, finished);
		report(compilation, build);
		if (compilation.errors.length > 0) giveUp();
		// With `emitOnErrors`, the bundler would write over the very files that an error is about.
		return build.settledDiagnostics().some(isOverwriting) ? false : undefined;
	});

	let disk: Compiler['outputFileSystem'];
	hooks.initialize.tap(PLUGIN_NAME, () => {
		const staged = (file: string): string =>
			isEmitting && write ? write.staging.pathFor(relativePath(compiler.outputPath, file)) : file;
		// Rspack goes on to `afterEmit` after a write has failed.
		disk = compiler.outputFileSystem &&= redirected(compiler.outputFileSystem, staged, () => (hasFailed = true));
	});
	hooks.emit.tap({ name: PLUGIN_NAME, stage: Number.MAX_SAFE_INTEGER }, (compilation) => {
		[isEmitting, hasFailed] = [true, false];
		const { build, finished } = writing() ?? {};
		// A dev server has put a file system of its own in the place of ours.
		const isServed = compiler.outputFileSystem !== disk && !options.output.clean;
		withheld = isServed && build && finished ? withholdServerFiles(compilation, build, finished.files) : [];
	});
	hooks.afterEmit.tap({ name: PLUGIN_NAME, stage: -1 }, (compilation) => {
		isEmitting = false;
		if (!write || hasFailed) return giveUp();
		write.commit(withheld);
		writing()?.build.sourceFiles.keep();
		for (const [file, content] of withheld) writeAsset(compilation, file, content);
	});
	hooks.failed.tap(PLUGIN_NAME, giveUp);
}

/**
 * An `outputFileSystem` that writes where `redirect` says. The bundler truncates a file before it fills it, so a running
 * site could read half of one, and a kill would leave half a build.
 */
function redirected(disk: OutputFileSystem, redirect: (file: string) => string, onError: () => void): OutputFileSystem {
	return Object.assign(Object.create(disk), {
		writeFile: callbackify(async (file: string, content: Buffer, options?: object) => {
			try {
				writeFileSync(redirect(file), content, options);
			} catch (error) {
				onError();
				throw error;
			}
		}),
		// On each rebuild Rspack compares every file with the one on disk, which is far slower through Node's thread pool.
		mkdir: callbackify(async (folder: string, options?: object) =>
			isFolder(folder) ? undefined : mkdirSync(folder, options),
		),
		stat: callbackify(async (file: string, options?: object) => statSync(file, options)),
		readFile: callbackify(async (file: string, options?: object) => readFileSync(file, options)),
	});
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
