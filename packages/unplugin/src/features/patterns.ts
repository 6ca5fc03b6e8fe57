import path from 'node:path';
import { escapeRegExp, type FeatureContext, isDependency, isInside } from '@unplugin-wordpress/core';

/** `**` followed by a name that starts with `*` is one wildcard, which matches a path. */
const WILDCARD_RE = /\*\*\/\*|\*\*\/?|\*/g;
const TOKEN_RE = new RegExp(String.raw`(${WILDCARD_RE.source}|\{[^{}]*,[^{}]*\})`);
const SOURCES: Readonly<Record<string, string>> = { '**/*': '(.+)', '**/': '((?:.+/)?)', '**': '(.+)', '*': '([^/]+)' };

export function isPattern(text: string): boolean {
	return TOKEN_RE.test(text);
}

export function countWildcards(pattern: string): number {
	return pattern.match(WILDCARD_RE)?.length ?? 0;
}

/** Puts what the wildcards of one pattern matched in the place of another's. */
export function fillPattern(pattern: string, values: readonly string[]): string {
	let index = 0;
	return path.posix.normalize(
		pattern.replace(WILDCARD_RE, (wildcard) => (values[index++] ?? '') + (wildcard.endsWith('/') ? '/' : '')),
	);
}

export interface Match {
	/** An absolute path. */
	file: string;
	/** The file's path from the last folder that the pattern names in full. */
	name: string;
	/** What each wildcard matched. */
	values: string[];
}

/** The files that match a pattern, in order and outside the output folder. The build runs again when more appear. */
export async function matchFiles(
	pattern: string,
	from: string,
	context: FeatureContext,
	{ dot = false }: { dot?: boolean } = {},
): Promise<Match[]> {
	const start = pattern.lastIndexOf('/', pattern.search(TOKEN_RE)) + 1;
	const [folder, rest] = [path.resolve(from, pattern.slice(0, start)), pattern.slice(start)];
	const { outDir } = context.project;
	// Watching a folder that holds the output would start a build after each build.
	if (!isInside(folder, outDir) && !isDependency(folder + path.sep)) context.watchFolder(folder);

	const { glob } = await import('tinyglobby');
	const options = { cwd: folder, dot, expandDirectories: false, ignore: ['**/node_modules/**', '**/.git/**'] };
	const names = await glob(rest.replace(/[()[\]!?|]/g, '\\$&'), options);
	const capture = new RegExp(`^${rest.split(TOKEN_RE).map(regExpSource).join('')}$`);
	return names
		.sort()
		.map((name) => ({ file: path.join(folder, name), name, values: capture.exec(name)?.slice(1) ?? [] }))
		.filter(({ file }) => !isInside(outDir, file) || isInside(outDir, folder));
}

/** Text and wildcards alternate in a split pattern. */
function regExpSource(piece: string, index: number): string {
	if (index % 2 === 0) return escapeRegExp(piece);
	return SOURCES[piece] ?? `(?:${piece.slice(1, -1).split(',').map(escapeRegExp).join('|')})`;
}

/** Whether a normalised path leaves the folder that it starts from. */
export function leadsOutside(file: string): boolean {
	return /^(?:\.\.(?:\/|$)|\/|[a-z]:)/i.test(file);
}
