import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Compilation, Module } from 'webpack';
import type { Build } from '../../build/session.ts';
import { type Diagnostic, isError } from '../../diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../../diagnostics/format.ts';
import { SASS_RE } from '../../stylesheets/kinds.ts';
import { SCRIPT_RE } from '../file-kinds.ts';
import { missingCompiler } from '../missing-compiler.ts';
import { fileOf } from './externals.ts';

/** Adds the cause and the remedy to those of the bundler's errors that we can explain. */
export function explainErrors(compilation: Compilation, build: Build): void {
	for (const error of compilation.errors) {
		const module =
			'module' in error && error.module instanceof compilation.compiler.webpack.Module ? error.module : undefined;
		const diagnostic = module && explain(error.message, module, compilation, build);
		if (diagnostic) build.diagnostics.push(diagnostic);
	}
}

function explain(message: string, module: Module, compilation: Compilation, build: Build): Diagnostic | undefined {
	const file = fileOf(module);
	if (file === undefined) return undefined;
	const request = /Can't resolve '(.+?)' in/.exec(stripVTControlCharacters(message))?.[1];
	if (request !== undefined) return build.explainUnresolved(request, file);

	const loaders = module.identifier().split('!').slice(0, -1);
	if (!message.includes('Module parse failed') || loaders.some((loader) => !loader.includes('unplugin-wordpress-')))
		return undefined;
	if (SASS_RE.test(file)) return missingCompiler(file, 'Sass', 'sass-loader');
	if (!SCRIPT_RE.test(file)) return undefined;
	const loader = 'rspack' in compilation.compiler ? 'builtin:swc-loader' : 'swc-loader (or babel-loader)';
	if (/ts/.test(path.extname(file))) return missingCompiler(file, 'TypeScript', loader);
	return /<[\w>]/.test(message) ? missingCompiler(file, 'JSX', loader) : undefined;
}

export function report(compilation: Compilation, build: Build): void {
	for (const finding of build.findings()) {
		const problem = new compilation.compiler.webpack.WebpackError(formatDiagnostic(finding, build.project.root));
		// The fault is in the user's files, so our own call stack would only bury it.
		Object.assign(problem, { code: finding.code, stack: '', hideStack: true });
		(isError(finding) ? compilation.errors : compilation.warnings).push(problem);
	}
}
