import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
	type Build,
	type Diagnostic,
	findNodeModules,
	formatForTerminal,
	isError,
	relativePath,
	SASS_RE,
	SCRIPT_RE,
} from '@unplugin-wordpress/core';
import { explainMissingPackage } from '@unplugin-wordpress/stylesheets';
import type { Compilation, Compiler, Module } from 'webpack';
import { missingCompiler } from '../shared/files.ts';
import { summarise } from '../shared/summary.ts';
import { unresolvedImport } from '../shared/unresolved-import.ts';
import { fileOf } from './compilation.ts';
import { PLUGIN_NAME } from './pass.ts';
import { explainUrl } from './stylesheets/partial-urls.ts';

/** Adds the cause and the remedy to those of the bundler's errors that we can explain. */
export function explainErrors(compilation: Compilation, build: Build): void {
	for (const error of compilation.errors) {
		const module = 'module' in error && isModule(error.module) ? error.module : undefined;
		const diagnostic = module && explain(error.message, module, compilation, build);
		if (diagnostic) build.diagnostics.push(diagnostic);
	}
}

/** Rspack 2.0 gives modules that are no instances of its own `Module`. */
function isModule(value: unknown): value is Module {
	return value instanceof Object && 'nameForCondition' in value;
}

function explain(message: string, module: Module, compilation: Compilation, build: Build): Diagnostic | undefined {
	const file = fileOf(module);
	if (file === undefined) return undefined;
	const request = /Can't resolve '(.+?)' in/.exec(stripVTControlCharacters(message))?.[1];
	if (request !== undefined) {
		const isPackage =
			SCRIPT_RE.test(file) && /^@?\w[^:!]*$/.test(request) && !findNodeModules(request, path.dirname(file));
		const url = SASS_RE.test(file) ? explainUrl(request, file, build.project.root) : undefined;
		return url ?? build.explainUnresolved(request, file) ?? (isPackage ? unresolvedImport(request, file) : undefined);
	}

	const missingPackage = SASS_RE.test(file) ? explainMissingPackage(message, file) : undefined;
	if (missingPackage) return missingPackage;

	const loaders = module.identifier().split('!').slice(0, -1);
	if (!message.includes('Module parse failed') || loaders.some((loader) => !/unplugin-wordpress[-:]/.test(loader)))
		return undefined;
	if (SASS_RE.test(file)) return missingCompiler(file, 'Sass', 'sass-loader');
	if (!SCRIPT_RE.test(file)) return undefined;
	const loader = 'rspack' in compilation.compiler ? 'builtin:swc-loader' : 'swc-loader (or babel-loader)';
	if (/ts/.test(path.extname(file))) return missingCompiler(file, 'TypeScript', loader);
	return /<[\w>]/.test(message) ? missingCompiler(file, 'JSX', loader) : undefined;
}

/** Matches the start of a diagnostic, with or without colour. */
const OWN_PLACE_RE = /^.*:\d+:\d+\S* \S*(?:error|warning)\S* \S*\[[\w-]+\//;

export function report(
	compilation: Compilation,
	build: Build,
	isWanted: (diagnostic: Diagnostic) => boolean = () => true,
): void {
	// The stats keep `file` and `loc` for programs. Printed, they would repeat the position that the message has.
	compilation.hooks.statsPrinter.tap(PLUGIN_NAME, ({ hooks }) => {
		for (const field of ['error.file', 'error.loc'])
			hooks.print
				.for(field)
				.tap({ name: PLUGIN_NAME, stage: -1 }, (_, { error }) =>
					OWN_PLACE_RE.test(error?.message ?? '') ? '' : undefined,
				);
	});
	for (const diagnostic of build.settledDiagnostics().filter(isWanted)) {
		const { code, file, line, column, frame } = diagnostic;
		const problem = new compilation.compiler.webpack.WebpackError(formatForTerminal(diagnostic, build.project.root));
		const place = { id: file, file: relativePath(build.project.root, file), loc: { start: { line, column } }, frame };
		// The problem is in the user's files, so our call stack would only distract from it.
		Object.assign(problem, place, { code, stack: '', hideStack: true });
		(isError(diagnostic) ? compilation.errors : compilation.warnings).push(problem);
	}
}

/** Whether `stats` is what the bundler's command line makes of it where the user has set nothing. */
export function hasStatsOfCli(compiler: Compiler): boolean {
	// Rspack 2.0 leaves `logging` unset.
	const given = JSON.stringify(compiler.options.stats, (key, value) =>
		key === 'colors' || (key === 'logging' && !value) ? undefined : value,
	);
	const own = 'rspack' in compiler ? { preset: 'errors-warnings', timings: true } : { preset: 'normal' };
	return given === JSON.stringify(own);
}

/** Prints the summary in place of the lists of assets and modules. Stats as JSON stay whole. */
export function printSummary(compiler: Compiler, build: () => Build): void {
	if (!hasStatsOfCli(compiler)) return;
	let builds = 0;

	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		const [current, isRebuild] = [build(), builds++ > 0];
		compilation.hooks.statsNormalize.tap(PLUGIN_NAME, (options, { forToString }) => {
			if (forToString) Object.assign(options, { assets: false, entrypoints: false, modules: false });
		});
		compilation.hooks.statsPrinter.tap(PLUGIN_NAME, (printer) => {
			printer.hooks.result.for('compilation').tap(PLUGIN_NAME, (text, { type }) => {
				// The stats of a child compiler have a longer type.
				const summary = type === 'compilation' && compilation.errors.length === 0 && summarise(current, isRebuild);
				return summary ? `${text}\n${summary}` : text;
			});
		});
	});
}
