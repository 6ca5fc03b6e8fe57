import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import {
	blankCssComments,
	CSS_TOKENS,
	diagnoseBuild,
	type Diagnostic,
	findNodeModules,
	isFile,
	readSource,
	wholeFile,
} from '@unplugin-wordpress/core';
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

export function containingFile(url: URL | null): string | undefined {
	return url?.protocol === 'file:' ? fileURLToPath(url) : undefined;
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

const { STRING, UNQUOTED_URL } = CSS_TOKENS;
const STRING_RE = new RegExp(STRING, 'g');
const LOAD_RE = new RegExp(
	String.raw`(?:@use|@forward|\bload-css\()\s*(${STRING})|@import\s*((?:${STRING})(?:\s*,\s*(?:${STRING}))*)|${STRING}|${UNQUOTED_URL}`,
	'g',
);
/** Sass's own modules, and the imports that it leaves to the browser. */
const NO_FILE_RE = /^(?:sass:|https?:|\/\/)/;

export interface SassSources {
	/** The stylesheet and all that it loads, each with its text without comments. */
	texts: Map<string, string>;
	/** The files that do not exist, and would be loaded if they did. */
	missing: string[];
	/** False if some import could not be followed, as with an alias or a load path. */
	isComplete: boolean;
}

/** Follows the imports of a stylesheet that another tool compiles. */
export function readSassSources(stylesheet: string, root: string): SassSources {
	const sources: SassSources = { texts: new Map(), missing: [], isComplete: true };
	const visit = (file: string): void => {
		if (sources.texts.has(file)) return;
		const text = blankCssComments(readSource(file), !file.endsWith('.css'));
		sources.texts.set(file, text);
		for (const url of importsIn(text).filter((one) => !NO_FILE_RE.test(one))) {
			const bases = [path.resolve(path.dirname(file), url), findSassImport(url, file, root) ?? []].flat();
			const candidates = bases.flatMap(fileNamesOf);
			const found = candidates.find(isFile);
			sources.missing.push(...(found === undefined ? candidates : candidates.slice(0, candidates.indexOf(found))));
			if (found === undefined) sources.isComplete = false;
			else visit(found);
		}
	};
	visit(stylesheet);
	return sources;
}

function importsIn(sass: string): string[] {
	const quoted = Array.from(sass.matchAll(LOAD_RE), ([, one, list]) => (one ?? list)?.match(STRING_RE) ?? []);
	return quoted.flat().map((string) => string.slice(1, -1));
}

function fileNamesOf(base: string): string[] {
	return [base, path.join(base, 'index')]
		.flatMap((stem) => [stem, path.join(path.dirname(stem), `_${path.basename(stem)}`)])
		.flatMap((stem) => (/\.(?:s[ac]|c)ss$/.test(stem) ? [stem] : ['.scss', '.sass', '.css'].map((end) => stem + end)));
}
