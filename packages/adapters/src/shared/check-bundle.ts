import type { Build, FileContent, PendingWrite } from '@unplugin-wordpress/core';
import { checkFileNames, checkOutput, checkSassFunctions, type GuardedOutput } from './output-guard.ts';
import { checkSourceEncodings } from './source-encodings.ts';

/** What a bundler has made. */
export interface Bundle extends Omit<GuardedOutput, 'files'> {
	/** The bundler's own files, by path in the output folder. */
	bundled: ReadonlyMap<string, FileContent>;
}

/**
 * Runs every check before writing, and adds the results to the build's diagnostics. `write` is what
 * `FinishedBuild.prepareWrite()` gave. A bundle that is not written has none, and is checked all the same.
 */
export function checkBundle(build: Build, bundle: Bundle, write: PendingWrite | undefined): void {
	const { outDir } = build.project;
	const changed = [...bundle.bundled].filter(([file]) => !write?.unchanged.has(file));
	build.diagnostics.push(
		...checkOutput({ ...bundle, files: changed }, outDir),
		...(build.header?.kind === 'plugin' ? checkFileNames(bundle.bundled.keys(), outDir) : []),
	);
	checkCode(build, bundle.bundled, () => bundle.inputs());
}

/** The checks that also apply to what a dev server serves. */
export function checkCode(build: Build, files: Bundle['bundled'], inputs: Bundle['inputs']): void {
	build.diagnostics.push(
		...checkSassFunctions(files, build.project.outDir),
		...checkSourceEncodings(files, () => [...build.inputs, ...inputs()]),
	);
}
