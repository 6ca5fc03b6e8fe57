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
import type { Compilation, Module } from 'webpack';
import { missingCompiler } from '../shared/files.ts';
import { unresolvedImport } from '../shared/unresolved-import.ts';
import { fileOf } from './externals.ts';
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
	diagnostics: readonly Diagnostic[] = build.settledDiagnostics(),
): void {
	// The stats keep `file` and `loc` for programs. Printed, they would repeat the position that the message has.
	compilation.hooks.statsPrinter.tap('unplugin-wordpress', ({ hooks }) => {
		for (const field of ['error.file', 'error.loc'])
			hooks.print
				.for(field)
				.tap({ name: 'unplugin-wordpress', stage: -1 }, (_, { error }) =>
					OWN_PLACE_RE.test(error?.message ?? '') ? '' : undefined,
				);
	});
	for (const diagnostic of diagnostics) {
		const { code, file, line, column, frame } = diagnostic;
		const problem = new compilation.compiler.webpack.WebpackError(formatForTerminal(diagnostic, build.project.root));
		const place = { id: file, file: relativePath(build.project.root, file), loc: { start: { line, column } }, frame };
		// The problem is in the user's files, so our call stack would only distract from it.
		Object.assign(problem, place, { code, stack: '', hideStack: true });
		(isError(diagnostic) ? compilation.errors : compilation.warnings).push(problem);
	}
}
