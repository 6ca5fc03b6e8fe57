import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { FILE_CLOCK_LAG_MS, hashContents, memoised } from '@unplugin-wordpress/core';

/** All on disk that a compiled stylesheet depends on. */
export interface SassInputs {
	/** The files that Sass loaded, without the stylesheet itself. */
	files: string[];
	/** The paths at which Sass looked before it found one of those. */
	tried: string[];
}

/** What Sass adds to the last step of an import's path. */
const AFFIXES_RE = /^_|(?:\.import)?\.(?:s[ac]ss|css)$/g;

/**
 * A hash of the files' contents, and of the names of all files that one of the imports could mean. So it changes with
 * an edit or a deletion, and with a new file that Sass would prefer or find ambiguous.
 */
export function fingerprint(inputs: SassInputs): string {
	return hashContents([...inputs.files.map(contentHash), ...candidates(inputs)], 32);
}

/** Whether an input may have changed after `time`, so that it is not known which content Sass has read. */
export function isChangedSince(inputs: SassInputs, time: number): boolean {
	return [...inputs.files, ...candidates(inputs)].some(
		(file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) > time - FILE_CLOCK_LAG_MS,
	);
}

function candidates({ files, tried }: SassInputs): string[] {
	// An index file is found by the name of its folder.
	const folders = files.filter((file) => stem(path.basename(file)) === 'index').map((file) => path.dirname(file));
	return [...new Set([...files, ...folders, ...tried])].flatMap((place) => [
		...(sassFilesIn(path.dirname(place)).get(stem(path.basename(place))) ?? []),
		...(files.includes(place) ? [] : (sassFilesIn(place).get('index') ?? [])),
	]);
}

function stem(name: string): string {
	return name.toLowerCase().replace(AFFIXES_RE, '');
}

/** Many stylesheets share their partials. A watcher reports a change in a later turn of the event loop at the earliest. */
function forOneTurn<Value>(read: (file: string) => Value): (file: string) => Value {
	let current: typeof read | undefined;
	return (file) => {
		if (!current) setImmediate(() => (current = undefined));
		return (current ??= memoised(read))(file);
	};
}

const contentHash = forOneTurn((file) => {
	try {
		return hashContents([readFileSync(file)], 32);
	} catch {
		return 'unreadable';
	}
});

/** The stylesheets in a folder, by their names without affixes. */
const sassFilesIn = forOneTurn((folder) => {
	const byStem = new Map<string, string[]>();
	try {
		for (const name of readdirSync(folder)
			.filter((file) => /\.(?:s[ac]ss|css)$/i.test(file))
			.sort()) {
			byStem.set(stem(name), [...(byStem.get(stem(name)) ?? []), path.join(folder, name)]);
		}
	} catch {
		// Most of the places that Sass tries do not exist.
	}
	return byStem;
});
