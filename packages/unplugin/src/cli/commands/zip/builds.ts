import path from 'node:path';
import {
	type Diagnostic,
	listFiles,
	type ProjectHeader,
	readOutputRecord,
	readProjectHeader,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';

export interface BuildFolder {
	folder: string;
	isDevelopment: boolean;
	/** The absolute paths of the files that a site may load. */
	files: readonly string[];
}

const SKIPPED_FOLDER_RE = /^(?:\.|(?:node_modules|vendor)$)|\.dev$/;
/** A build makes these for tools, so a release may leave them out. */
const FOR_TOOLS_RE = /\.(?:map|d\.ts|scss)$|(?:^|\/)i18n-map\.json$/;

/** The project's output folders, wherever its configs put them. */
export function findBuilds(root: string): BuildFolder[] {
	const find = (name: RegExp): string[] =>
		listFiles(root, name, SKIPPED_FOLDER_RE).filter((file) => !isInOtherProject(path.dirname(file), root));
	// `listFiles` follows no symlink, and the usual output folder may be one.
	const folders = new Set([path.join(root, 'build'), ...find(/^\.?unplugin-wordpress\.json$/).map(path.dirname)]);
	const recorded = [...folders].flatMap((folder) => {
		const records = readOutputRecord(folder).builds;
		const names = records.flatMap(({ files }) => [...files.keys()]).filter((name) => !FOR_TOOLS_RE.test(name));
		const isDevelopment = records.some(({ development }) => development);
		return records.length > 0 ? { folder, isDevelopment, files: names.map((name) => path.resolve(folder, name)) } : [];
	});
	if (recorded.length > 0) return recorded;
	// `dependencyExtraction()` alone keeps no record, so its asset files stand for the build.
	return find(/\.asset\.php$/).map((file) => ({ folder: path.dirname(file), isDevelopment: false, files: [file] }));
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
	return builds
		.filter(({ isDevelopment }) => isDevelopment)
		.map(({ folder }) => {
			const message = `${path.basename(folder)}/ holds a development build.`;
			const hint = 'Stop any watcher or dev server, delete the folder, and build in production mode.';
			return diagnose('zip/development-build', wholeFile(folder), message, hint);
		});
}
