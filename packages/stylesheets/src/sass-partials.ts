import path from 'node:path';
import { blankCssComments, CSS_TOKENS, isFile, readSource } from '@unplugin-wordpress/core';
import { findSassImport } from './sass-importer.ts';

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
