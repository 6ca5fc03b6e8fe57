import { existsSync } from 'node:fs';
import { configFileNames, SASS_RE } from '@unplugin-wordpress/core';
import { readSassSources } from '@unplugin-wordpress/stylesheets';
import type { Compilation, Compiler } from 'webpack';
import { StartupSettings } from '../shared/settings.ts';
import type { LoaderTask } from './loader.ts';
import { type Pass, processAssets } from './pass.ts';
import { use } from './rule-set.ts';

/** Has the watcher follow the features' inputs, and say when a setting needs a restart. */
export function watchInputs(compiler: Compiler, { session, build }: Pass): void {
	const settings = new StartupSettings(
		session.project.root,
		configFileNames(['rspack' in compiler ? 'rspack' : 'webpack']),
	);
	const watch = ({ fileDependencies, contextDependencies, missingDependencies, warnings }: Compilation): void => {
		const { watchedFiles, watchedFolders } = build();
		for (const file of [...watchedFiles, ...(compiler.watchMode ? settings.files : [])])
			(existsSync(file) ? fileDependencies : missingDependencies).add(file);
		for (const folder of watchedFolders) (existsSync(folder) ? contextDependencies : missingDependencies).add(folder);
		if (compiler.watchMode)
			warnings.push(...settings.warnings().map((text) => new compiler.webpack.WebpackError(text)));
	};
	processAssets(compiler, watch, compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT);
}

/** sass-loader names no partial of a stylesheet that has failed, and never a new file that would shadow one. */
export function watchSassImports(compiler: Compiler, { session }: Pass): void {
	const task: LoaderTask = (_, context) => {
		const { texts, missing } = readSassSources(context.resourcePath, session.project.root);
		for (const file of texts.keys()) context.addDependency(file);
		for (const file of missing) context.addMissingDependency(file);
		return undefined;
	};
	const include = (): boolean => compiler.watchMode;
	compiler.options.module.rules.push({ enforce: 'pre', test: SASS_RE, include, use: use('sass-imports', task) });
}
