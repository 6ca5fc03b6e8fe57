import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { diagnoseBuild, type Diagnostic, findNodeModules, isFile, wholeFile } from '@unplugin-wordpress/core';
import type { FileImporter } from 'sass-embedded';
import { decodePercents } from './syntax.ts';

/** Finds what webpack's sass-loader finds: packages, with or without a `~`, and paths from the project's root. */
export function sassImporter(root: string): FileImporter<'async'> {
	return {
		findFileUrl(url, { containingUrl }) {
			const found = findSassImport(url, containingFile(containingUrl) ?? path.join(root, 'index.scss'), root);
			return found === undefined ? null : pathToFileURL(found);
		},
	};
}

/** The path that an import may name, to which Sass adds the underscore and the extension. */
export function findSassImport(url: string, importer: string, root: string): string | undefined {
	if (/^\w+:|^\./.test(url)) return undefined;
	const request = decodePercents(url).replace(/^~/, '');
	return path.resolve(findNodeModules(request, path.dirname(importer)) ?? root, request);
}

export function containingFile(url: URL | string | null | undefined): string | undefined {
	return url && String(url).startsWith('file:') ? fileURLToPath(url) : undefined;
}

/** Sass's message, the line of source with the carets under it, and the place. Every bundler passes these on. */
const NOT_FOUND_RE =
	/Can't find stylesheet to import\.[^]*?\d [│|] (.*)\n[ │|]*[│|] ( *)\^[^]*?[╵']\n[ │]*(.+?) (\d+):(\d+) /;
const PACKAGE_RE = /^(?:~|pkg:)?((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/|$)/;

/** The advice for an error of Sass in `stylesheet`, if it is about a package that is not installed, or that Sass cannot read. */
export function explainMissingPackage(message: string, stylesheet: string): Diagnostic | undefined {
	const [, code = '', indent = '', shown = '', line, column] =
		NOT_FOUND_RE.exec(stripVTControlCharacters(message)) ?? [];
	const [, request = ''] = /["']([^"']+)["']/.exec(code.slice(indent.length)) ?? [];
	const [, name] = PACKAGE_RE.exec(request) ?? [];
	const file = shown.startsWith('file:') ? fileURLToPath(shown) : path.resolve(shown);
	const place = isFile(file) ? { file, line: Number(line), column: Number(column) } : wholeFile(stylesheet);
	if (name === undefined) return undefined;
	const packages = findNodeModules(name, path.dirname(place.file));
	if (packages?.includes(`.zip${path.sep}`)) {
		const message = `Sass cannot read "${request}", because Yarn's Plug'n'Play keeps ${name} in an archive.`;
		const hint = `Run "yarn unplug ${name}", or put "nodeLinker: node-modules" into .yarnrc.yml.`;
		return diagnoseBuild('build/unresolved-import', place, message, hint);
	}
	if (packages) return undefined;

	const install = `install it: npm install --save-dev ${name}`;
	const hint = /^(?:~|pkg:|@)/.test(request)
		? `The package is not installed, so ${install}`
		: `Correct the path or, if ${name} is a package, ${install}`;
	return diagnoseBuild('build/unresolved-import', place, `Sass cannot find "${request}".`, hint);
}
