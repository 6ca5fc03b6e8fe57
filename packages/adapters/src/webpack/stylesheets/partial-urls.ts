import path from 'node:path';
import {
	diagnoseBuild,
	type Diagnostic,
	findNodeModules,
	findUrls,
	isFile,
	MEDIA_RE,
	relativePath,
	SASS_RE,
	SVG_RE,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { encodePath, isRelativeUrl, locateUrl, readSassSources, splitUrl } from '@unplugin-wordpress/stylesheets';
import type { Compiler } from 'webpack';
import type { Pass } from '../pass.ts';

// sass-loader gives no hint of where a `url()` was written, unless a source map slows down every stylesheet. So the
// partials are read only for a request that is about to fail, and it is redirected only if they leave no doubt.

/** Rspack applies this filter in native code, so other requests cost nothing. */
const FILE_REQUEST_RE = new RegExp(
	[MEDIA_RE, SVG_RE].map(({ source }) => source.replace(/\$$/, '(?:[?#]|$)')).join('|'),
	'i',
);

/** A file that a URL names from the folder of the source that holds it. */
interface Reading {
	source: string;
	/** The URL as it is written there, unless Sass computes it. */
	url?: string;
	file: string;
}

/** Lets a `url()` that names no file from the importing stylesheet start from the Sass partial that holds it. */
export function resolveUrlsFromPartials(compiler: Compiler, { session }: Pass): void {
	const { root } = session.project;
	new compiler.webpack.NormalModuleReplacementPlugin(FILE_REQUEST_RE, (data) => {
		const stylesheet = withoutQuery(data.contextInfo.issuer);
		if (!SASS_RE.test(stylesheet) || !isRelativeUrl(data.request)) return;
		const [, request = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(data.request) ?? [];
		const folder = path.dirname(stylesheet);
		if (isFile(path.resolve(folder, request)) || mayBeModule(request, folder, compiler)) return;

		const { readings, isComplete } = readUrl(request, stylesheet, root);
		const [file, other] = new Set(readings.map((reading) => reading.file));
		if (isComplete && file !== undefined && other === undefined && isFile(file))
			data.request = `./${relativePath(folder, file)}${suffix}`;
	}).apply(compiler);
}

/** Whether the bundler has another place to look for a request. */
function mayBeModule(request: string, folder: string, { options }: Compiler): boolean {
	if (request.startsWith('.')) return false;
	const { alias, modules = [] } = options.resolve;
	const names = Array.isArray(alias) ? alias.map(({ name }) => name) : Object.keys(alias || {});
	return (
		findNodeModules(request, folder) !== undefined ||
		names.some((name) => `${request}/`.startsWith(`${name.replace(/\$$/, '')}/`)) ||
		modules.some((base) => isFile(path.resolve(options.context ?? '', base, request)))
	);
}

function readUrl(request: string, stylesheet: string, root: string): { readings: Reading[]; isComplete: boolean } {
	const { texts, isComplete } = readSassSources(stylesheet, root);
	const [written, computed]: [Reading[], Reading[]] = [[], []];
	for (const [source, text] of texts) {
		const file = path.resolve(path.dirname(source), request);
		const url = findUrls(text).find((one) => path.normalize(splitUrl(one.text).file) === path.normalize(request));
		if (url) written.push({ source, url: url.text, file });
		else if (/url\(/i.test(text) && isFile(file)) computed.push({ source, file });
	}
	return { readings: written.length > 0 ? written : computed, isComplete };
}

/** The remedy for a request of a Sass stylesheet that the bundler could not resolve, if it is that of a `url()`. */
export function explainUrl(request: string, stylesheet: string, root: string): Diagnostic | undefined {
	const { readings } = readUrl(request.replace(/[?#].*/s, ''), stylesheet, root);
	const reading = readings.find(({ file }) => !isFile(file)) ?? readings[0];
	if (!reading && request.search(FILE_REQUEST_RE) < 0) return undefined;
	const { source = stylesheet, url = request, file = '' } = reading ?? {};
	const name = path.basename(stylesheet);
	const hint = isFile(file)
		? `Write each such path from there, as in url(${encodePath(relativePath(path.dirname(stylesheet), file))}).`
		: `Correct the path. In a partial too, it may start from the folder of ${name}.`;
	const message = `url(${url}) names no file from the folder of ${name}.`;
	return diagnoseBuild('build/unresolved-import', locateUrl(url, source), message, hint);
}
