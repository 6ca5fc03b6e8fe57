import path from 'node:path';
import { escapeRegExp, ProjectPhp, STYLESHEET_RE } from '@unplugin-wordpress/core';
import { type Advice, listSome } from '../advice.ts';
import type { EntryDescription } from '../webpack/description.ts';
import { type Builds, copiedFiles, textOf } from './builds.ts';

/** A site never loads these files. */
const UNUSED_RE = /\.LICENSE\.txt$|\.(?:[cm]?js|css)\.map$/;
/** These files are compared by meaning, and not byte for byte. */
const COMPILED_RE = /\.(?:[cm]?js|css)$|\.asset\.(?:php|json)$|(?:^|\/)(?:block\.json|blocks-manifest\.php)$/;

/** Scripts load these files themselves, so no saved post holds their URLs. */
const LOADED_RE = /\.(?:wasm|[cm]?js)$/;

const REMEDIES = {
	version: 'The asset file of a stylesheet entry is now beside the stylesheet, with its name. Have PHP read that one.',
	stylesheet:
		'Vite writes the stylesheets of a script beside it. Enqueue them from there, or give its entry the old name as "stylesheet".',
	script:
		'Each entry is now one file, with no runtime or vendor script beside it. Stop enqueueing these, or add them to "entries".',
	asset:
		'Saved posts and PHP may hold these URLs. Give the files their old names in "build.rolldownOptions.output.assetFileNames", or keep them with "copy".',
	other: 'Add them to "copy", or add a Vite plugin that writes them.',
};

/** Reports the files that only wp-scripts wrote, or that have other contents. */
export function compareFiles(builds: Builds, advice: Advice): void {
	const { root, before, after, configs } = builds;
	const lazyFiles = new Set(configs.flatMap((config) => config.lazyFiles));
	const assets = new Map(configs.flatMap((config) => config.assets).map((asset) => [asset.file, asset]));
	const copied = copiedFiles(builds);
	const php = new ProjectPhp([root]);
	const leftovers = configs.flatMap(({ entries }) =>
		entries.filter(({ sources }) => sources.every((source) => STYLESHEET_RE.test(source))),
	);

	/** The stylesheet entry that an asset file was written for. */
	const ownerOf = (file: string): EntryDescription | undefined =>
		leftovers.find(({ script }) => script?.replace(/\.js$/, '.asset.php') === file);

	function matters(file: string, content: Buffer): boolean {
		const asset = assets.get(file);
		const ltr = file.replace(/-rtl(?=\.css$)/, '');
		if (lazyFiles.has(ltr) || (UNUSED_RE.test(file) && !copied.has(file))) return false;
		const isRenamed = (): boolean => LOADED_RE.test(file) && [...after.values()].some((other) => other.equals(content));
		// Only the code that loads such a file knows its hashed name, and it has the new one.
		const isPrivate =
			asset && path.basename(asset.source) !== path.basename(file) && (!asset.isImportedByScript || isRenamed());
		// WordPress looks for an RTL stylesheet beside the one that it replaces.
		if (ltr !== file && !before.has(ltr) && !copied.has(file)) return php.prints('-rtl');
		const owner = ownerOf(file);
		if (owner) return php.mayName(file) && php.prints(path.basename(owner.name));
		// webpack makes a script of each stylesheet entry.
		const isEmpty = content.toString().trim() === '' || leftovers.some(({ script }) => script === file);
		return isPrivate || isEmpty ? php.prints(`/${path.basename(file)}`) : true;
	}

	const expected = [...before].flatMap(([file, content]) => (after.has(file) || matters(file, content) ? file : []));
	const missing = expected.filter((file) => !after.has(file));
	advice.count('Files', expected.length, missing.length, 'are there');
	function kindOf(file: string): string {
		if (assets.has(file)) return 'asset';
		if (ownerOf(file)) return 'version';
		if (file.endsWith('.css')) return 'stylesheet';
		return /\.js$|\.asset\.php$/.test(file) ? 'script' : 'other';
	}
	for (const [kind, remedy] of Object.entries(REMEDIES)) {
		const files = missing.filter((file) => kindOf(file) === kind);
		if (files.length > 0) advice.problem(`Vite does not write ${listSome(files)}.`, remedy);
	}

	const combined = configs.map(({ extraction }) =>
		path.basename(String(extraction?.options['combinedOutputFile'] ?? 'assets.php')),
	);
	const isCompiled = (file: string): boolean =>
		COMPILED_RE.test(file) || UNUSED_RE.test(file) || (!copied.has(file) && listsDependencies(file));
	const listsDependencies = (file: string): boolean =>
		combined.includes(path.basename(file)) ||
		(/\.json$|\.php$/.test(file) && /['"]dependencies['"]|^\[/.test(textOf(before, file)));
	const changed = [...before].flatMap(([file, content]) =>
		after.get(file)?.equals(content) === false && !isCompiled(file) ? file : [],
	);
	const remedy = 'Find the loader or plugin that changed them, and add a Vite plugin that does the same.';
	if (changed.length > 0) advice.problem(`Vite writes other contents to ${listSome(changed)}.`, remedy);
	checkGlobs(builds, php, advice);
}

/** PHP that takes whatever is in the output folder would also take the files that are new there. */
function checkGlobs({ before, after }: Builds, php: ProjectPhp, advice: Advice): void {
	const added = [...after.keys()].filter((file) => !before.has(file));
	for (const call of php.calls('glob', /^glob$/)) {
		const words = call.flat().map(({ value }) => value);
		const [pattern] = words.flatMap((word) => /^\/?([\w/.-]+\/.*\*.*)/.exec(word)?.[1] ?? []);
		if (pattern === undefined || words.includes('GLOB_ONLYDIR')) continue;
		const matcher = new RegExp(`^${pattern.split(/\*+/).map(escapeRegExp).join('[^/]*')}$`);
		const taken = added.filter((file) => matcher.test(file));
		if (taken.length === 0) continue;
		const message = `The project's PHP lists ${pattern}, which now also finds ${listSome(taken)}.`;
		const remedy =
			'Narrow the pattern, or leave those files out with the options "register", "translations.map" and "blocks.manifest".';
		// WordPress skips whatever has no block.json, so a loop over `build/*` that registers blocks is safe.
		if (pattern.endsWith('*')) advice.note(message);
		else advice.problem(message, remedy);
	}
}
