import { pathToFileURL } from 'node:url';
import type * as Sass from 'sass-embedded';

// The worker loads this file too, and should not wait for the rest of the package.

export type SassOptions = Omit<Sass.StringOptions<'async'>, 'importer'>;

export interface SassJob {
	source: string;
	file: string;
	options: SassOptions;
}

/** Asks for an import that is not relative to its importer, in one of the two ways to find such imports. */
export type Question = [by: 'packages' | 'bundler', url: string, containingUrl: string | undefined];
export type Find = (...question: Question) => Promise<string | null>;

export interface SassResult extends Pick<Sass.CompileResult, 'css' | 'sourceMap'> {
	loadedUrls: string[];
	logs: string[];
}

export async function runJob(compiler: Sass.AsyncCompiler, job: SassJob, find: Find): Promise<SassResult> {
	const { source, file, options } = job;
	const logs: string[] = [];
	const importer = (by: Question[0]): Sass.FileImporter<'async'> => ({
		async findFileUrl(url, { containingUrl }) {
			const found = await find(by, url, containingUrl?.href);
			return found === null ? null : pathToFileURL(found);
		},
	});
	const { css, sourceMap, loadedUrls } = await compiler.compileStringAsync(source, {
		charset: false,
		quietDeps: true,
		logger: sassLogger((text) => logs.push(text)),
		...options,
		url: pathToFileURL(file),
		importers: [...(options.importers ?? []), importer('packages'), importer('bundler')],
	});
	return { css, sourceMap, loadedUrls: loadedUrls.map(String), logs };
}

/** Formats what Sass has to say as Sass would print it. */
export function sassLogger(print: (text: string) => unknown): Sass.Logger {
	return {
		debug: (message, { span }) => void print(`${span.url?.pathname}:${span.start.line + 1} DEBUG: ${message}`),
		warn(message, { deprecation, stack = '' }) {
			const title = deprecation ? 'DEPRECATION WARNING' : 'WARNING';
			print(`${title}: ${message}\n${stack.trimEnd().replace(/^(?=.)/gm, '    ')}\n`);
		},
	};
}
