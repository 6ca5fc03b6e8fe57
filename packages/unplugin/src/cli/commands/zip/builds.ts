import path from 'node:path';
import {
	type BuildRecord,
	changedInputs,
	type Diagnostic,
	escapeRegExp,
	isFolder,
	listFiles,
	OUTPUT_RECORD_FILES,
	type ProjectHeader,
	readOutputRecord,
	readProjectHeader,
	relativePath,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../../codes.ts';

export interface BuildFolder {
	folder: string;
	records: readonly BuildRecord[];
	/** The absolute paths of the files that a site may load. */
	files: readonly string[];
}

const RECORD_RE = new RegExp(`^(?:${OUTPUT_RECORD_FILES.map(escapeRegExp).join('|')})$`);
const SKIPPED_FOLDER_RE = /^(?:\.|(?:node_modules|vendor)$)|\.dev$/;
/** A build makes these for tools, so a release may leave them out. */
const FOR_TOOLS_RE = /\.(?:map|d\.ts|scss)$|(?:^|\/)i18n-map\.json$/;

/** The project's output folders, wherever its configs put them. */
export function findBuilds(root: string): BuildFolder[] {
	const find = (name: RegExp): string[] =>
		listFiles(root, name, SKIPPED_FOLDER_RE).filter((file) => !isInOtherProject(path.dirname(file), root));
	// `listFiles` follows no symlink, and the usual output folder may be one.
	const folders = new Set([path.join(root, 'build'), ...find(RECORD_RE).map(path.dirname)]);
	const recorded = [...folders].flatMap((folder) => {
		const records = readOutputRecord(folder).builds;
		const names = records.flatMap(({ files }) => [...files.keys()]).filter((name) => !FOR_TOOLS_RE.test(name));
		return records.length > 0 ? { folder, records, files: names.map((name) => path.resolve(folder, name)) } : [];
	});
	if (recorded.length > 0) return recorded;
	// `dependencyExtraction()` alone keeps no record, so its asset files stand for the build.
	return find(/\.asset\.php$/).map((file) => ({ folder: path.dirname(file), records: [], files: [file] }));
}

/** An example or a test's fixture has a header and a build of its own. */
function isInOtherProject(folder: string, root: string): boolean {
	const parent = path.dirname(folder);
	return parent.length > root.length && (readProjectHeader(parent) !== undefined || isInOtherProject(parent, root));
}

export function checkBuilds(builds: readonly BuildFolder[], header: ProjectHeader): Diagnostic[] {
	if (builds.length === 0) {
		const message = `The build is missing: neither build/ nor another folder of this ${header.kind} holds one.`;
		return [diagnose('zip/no-build', wholeFile(header.file), message, 'Build first, as with `npm run build`.')];
	}
	const root = path.dirname(header.file);
	return builds.flatMap(({ folder, records }) => {
		const name = `${relativePath(root, folder) || '.'}/`;
		if (records.some(({ development }) => development)) {
			const hint = 'Stop any watcher or dev server, delete the folder, and build in production mode.';
			return diagnose('zip/development-build', wholeFile(folder), `${name} holds a development build.`, hint);
		}
		return [...new Set(records.flatMap((record) => changedInputs(record, folder, root)))].map((file) => {
			const change = isFolder(file) ? 'has gained or lost a block.json or a .po file' : 'has changed';
			const message = `${name} is stale: ${relativePath(root, file) || '.'} ${change} since it was built.`;
			return { ...diagnose('zip/stale-build', wholeFile(file), message, 'Build again, and then pack.'), cause: name };
		});
	});
}
