import type { Build, BuiltScript, Entry, ScriptFormat, Session } from '@unplugin-wordpress/core';
import type { Compilation, Compiler } from 'webpack';

export const PLUGIN_NAME = 'unplugin-wordpress';

/** One compiler's share of a build. A compiler can make only one format. */
export interface Pass {
	session: Session;
	format: ScriptFormat;
	build(): Build;
	/** The features' entries, by their names in webpack. */
	planned(): ReadonlyMap<string, Entry>;
	/** Called when the compilation's assets are final. */
	finish(compilation: Compilation, scripts: BuiltScript[]): void | Promise<void>;
}

export type SetUpPass = (compiler: Compiler, pass: Pass) => void;

/** Runs a function in the `processAssets` hook of each compilation. By default that is before the minimizers. */
export function processAssets(
	compiler: Compiler,
	run: (compilation: Compilation) => void | Promise<void>,
	stage: number = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS,
): void {
	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async () => run(compilation));
	});
}
