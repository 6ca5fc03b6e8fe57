import path from 'node:path';
import { isDependency } from '../files/find-package.ts';
import { isFolder, isInside, listFiles, relativePath } from '../files/paths.ts';
import { readIfThere } from '../files/swap-file.ts';
import { fingerprintConfigs } from './earlier-builds.ts';
import type { Project } from './feature.ts';
import { type BuildRecord, fingerprint, isAsWritten } from './output-record.ts';

/** A build only checks these, or reads a name from them, so they count only where it has copied them. */
const NOT_COMPILED_RE = /\.(?:php|html|md|txt)$|[\\/]package\.json$/;
/** A build finds these files by itself, so a new one changes the output though no other file has changed. */
const DISCOVERED_RE = /^block\.json$|^[^.].*\.po$/;

/**
 * Fingerprints the project's files that a build has read and the folders that it has searched, by their paths from the
 * output folder. Times would not do, since a checkout or a restored cache changes them.
 */
export function fingerprintInputs(
	read: { files: Iterable<string>; folders: Iterable<string> },
	written: BuildRecord['files'],
	{ root, namedOutDir: outDir }: Project,
): Record<string, string> {
	const isOwn = (file: string): boolean => isInside(root, file) && !isDependency(file.slice(root.length));
	const copied = new Set(written.values());
	const prints: Record<string, string> = {};
	for (const file of [...new Set(read.files)].filter((one) => path.isAbsolute(one) && isOwn(one))) {
		const name = relativePath(outDir, file);
		const bytes = written.has(name) ? undefined : readIfThere(file);
		const print = bytes && fingerprint(bytes);
		if (print && (copied.has(print) || !NOT_COMPILED_RE.test(file))) prints[name] = print;
	}
	for (const folder of [...read.folders].filter(isOwn))
		prints[`${relativePath(outDir, folder) || '.'}/`] = fingerprintFolder(folder, outDir);
	return Object.fromEntries(Object.entries(prints).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The files and folders that are no longer as a build has read them. One that is absent with its folder does not count. */
export function changedInputs({ inputs = {}, identity }: BuildRecord, outDir: string, root: string): string[] {
	const changed = Object.entries(inputs).flatMap(([name, print]) => {
		const file = path.resolve(outDir, name);
		if (name.endsWith('/')) return isFolder(file) && fingerprintFolder(file, outDir) !== print ? file : [];
		const bytes = readIfThere(file);
		return (bytes ? !isAsWritten(bytes, print) : isFolder(path.dirname(file))) ? file : [];
	});
	const configs = Object.entries(fingerprintConfigs(root))
		.filter(([name, print]) => print !== (identity?.configs[name] ?? print))
		.map(([name]) => path.join(root, name));
	return [...configs, ...changed];
}

function fingerprintFolder(folder: string, outDir: string): string {
	const files = listFiles(folder, DISCOVERED_RE, /^(?:\.|(?:node_modules|vendor)$)|\.dev$/);
	const names = files.filter((file) => !isInside(outDir, file)).map((file) => relativePath(folder, file));
	return fingerprint(names.sort().join('\n'));
}
