import path from 'node:path';
import {
	didYouMeanFile,
	type Entry,
	type Feature,
	type FeatureContext,
	findNodeModules,
	findSource,
	isFile,
	readSource,
	realPath,
	resolvePath,
	SCRIPT_EXTENSIONS,
	STYLESHEET_RE,
	toPosix,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import type { DeclaredEntries, DeclaredEntry } from './entry-options.ts';
import { countWildcards, fillPattern, matchFiles } from './patterns.ts';

/** Sass partials and type declarations, which make no output of their own. */
const NO_ENTRY_RE = /(?:^|\/)_[^/]*\.s[ac]ss$|\.d\.[cm]?ts$/;

/**
 * Builds the `entries` option, and the source folder's `index.js` if there is one. With `splitsStylesheets`, the files
 * of a stylesheet entry are named as if a script had imported them.
 */
export function entriesFeature(declared: DeclaredEntries, sourceFolder: string, splitsStylesheets: boolean): Feature {
	return {
		name: 'entries',
		removesStaleFiles: true,
		async plan(context) {
			const folder = resolvePath(context.project.root, sourceFolder);
			const index = !declared.has('index') && findSource(path.join(folder, 'index.js'), SCRIPT_EXTENSIONS);
			context.watchFolder(folder);

			const entries: Entry[] = [];
			const virtualModules = new Map<string, () => string>();
			const expanded = await expandPatterns(declared, context);
			for (const { sources, global, export: exported, stylesheet: _, ...rest } of expanded) {
				// Bundlers can set one property of `window` to all exports. Anything else is done by a module of ours.
				const isAssigned = rest.kind === 'classic' && (global.length > 1 || exported !== undefined);
				const entry = { ...rest, global: isAssigned ? undefined : global[0] };
				const list = sources.map((source) => locate(source, entry.name, sources.length > 1, context));
				const [first] = list;
				if (first === undefined || !list.every((source) => source !== undefined)) continue;
				if (list.length === 1 && !isAssigned) {
					entries.push({ ...entry, source: first, splitsStylesheets });
				} else {
					const id = `virtual:wordpress/entries/${entry.name}.js`;
					virtualModules.set(id, () => joinSources(list, isAssigned ? assignment(global, exported) : undefined));
					entries.push({ ...entry, source: path.join(context.project.root, `@${id}`), list, splitsStylesheets });
				}
			}
			if (index) entries.push({ name: 'index', source: realPath(index), kind: 'classic', implicit: true });
			return { entries, virtualModules };
		},
	};
}

/** One entry for each file that a pattern matches. A name that is written out takes the place of a match. */
async function expandPatterns(declared: DeclaredEntries, context: FeatureContext): Promise<DeclaredEntry[]> {
	const { project, diagnostics } = context;
	const entries: DeclaredEntry[] = [];
	for (const entry of declared.values()) {
		if (!entry) continue;
		const pattern = entry.sources.find((source) => countWildcards(source) > 0);
		if (pattern === undefined) {
			entries.push(entry);
			continue;
		}
		const matches = (await matchFiles(pattern, project.root, context)).filter(({ name }) => !NO_ENTRY_RE.test(name));
		if (matches.length === 0) {
			const message = `No file matches "${pattern}", so the entry "${entry.name}" builds nothing.`;
			diagnostics.push(diagnose('entry/no-match', wholeFile(project.root), message, 'Correct it in "entries".'));
		}
		for (const { file, values } of matches) {
			const name = fillPattern(entry.name, values);
			const sources = entry.sources.map((source) => (source === pattern ? file : fillPattern(source, values)));
			const kind = sources.every((source) => STYLESHEET_RE.test(source)) ? 'stylesheet' : entry.kind;
			if (!declared.has(name)) entries.push({ ...entry, name, sources, kind });
		}
	}
	return entries;
}

/** The real path of a source. In a list, the name of an installed package is left for the bundler to resolve. */
function locate(source: string, name: string, isInList: boolean, context: FeatureContext): string | undefined {
	const { project, diagnostics } = context;
	const file = resolvePath(project.root, source);
	const isStylesheet = STYLESHEET_RE.test(source);
	const found = findSource(file, isStylesheet ? [] : SCRIPT_EXTENSIONS);
	if (found) return realPath(found);

	const packages = /^[\w@]/.test(source) ? findNodeModules(source, project.root) : undefined;
	if (packages && isFile(path.join(packages, source))) return realPath(path.join(packages, source));
	if (packages && isInList && !isStylesheet) return source;

	context.watchFile(file);
	const hint = didYouMeanFile(file, 'Create the file, or correct its path in "entries".');
	diagnostics.push(
		diagnose('entry/missing-file', wholeFile(file), `The file of the entry "${name}" does not exist.`, hint),
	);
	return undefined;
}

/** Code that puts the namespace `last`, or one of its exports, at a path from `window`. */
function assignment(global: readonly string[], exported: string | undefined): string {
	const steps = global.map((name) => `[${JSON.stringify(name)}]`);
	const owner = steps.slice(0, -1).reduce((object, step) => `(${object}${step} ??= {})`, 'window');
	return `${owner}${steps.at(-1)} = last${exported === undefined ? '' : `[${JSON.stringify(exported)}]`};`;
}

/** A module that runs some sources in order. It has the exports of the last script, or runs `use` with them. */
function joinSources(sources: readonly string[], use: string | undefined): string {
	const last = sources.findLast((source) => !STYLESHEET_RE.test(source));
	const quote = (source: string): string => JSON.stringify(toPosix(source));
	const lines = sources.map((source) => `import ${quote(source)};`);
	if (last === undefined) return lines.join('\n');

	if (use !== undefined) return [...lines, `import * as last from ${quote(last)};`, use].join('\n');
	lines.push(`export * from ${quote(last)};`);
	// `export *` leaves the default out. Read this way, it is no error if the word turns out to be only in a string.
	if (/\b(?:export|as)\s+(?:\{\s*)?default\b/.test(readSource(last))) {
		lines.push(`import * as last from ${quote(last)};`, `export default /* @__PURE__ */ Reflect.get(last, 'default');`);
	}
	return lines.join('\n');
}
