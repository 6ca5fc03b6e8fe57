import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type Diagnostic,
	formatSize,
	isError,
	isFolder,
	projectSlug,
	readIfThere,
	readProjectHeader,
	realPath,
	relativePath,
	settleDiagnostics,
	type SeverityOverrides,
	swapFile,
	UsageError,
} from '@unplugin-wordpress/core';
import { zipSync } from 'fflate';
import type { Result } from '../../command.ts';
import { checkBuilds, findBuilds } from './builds.ts';
import { listContents } from './contents.ts';
import { checkNeededFiles } from './needed-files.ts';

export interface ZipOptions {
	output: string | undefined;
	folder: string | undefined;
	checks: SeverityOverrides;
}

/** The most that a zip file holds without the Zip64 extension. */
const MAX_FILES = 0xffff;
const LARGEST_FILES = 5;

/** Writes the archive, unless a diagnostic is an error. */
export function zip(root: string, options: ZipOptions): Result {
	const header = readProjectHeader(root);
	if (!header) throw new UsageError(`${root} has no plugin's main file and no theme's style.css. Name their folder.`);
	const slug = projectSlug(root, header);
	const { folder = slug } = options;
	if (!/^[^./\\:][^/\\:]*$/.test(folder))
		throw new UsageError(`"${folder}" cannot name the archive's folder. Pass a name such as --root-folder acme.`);
	const output = realPath(path.resolve(options.output ?? path.join(root, `${slug}.zip`)));
	if (isFolder(output) || (readIfThere(output)?.toString('latin1', 0, 2) || 'PK') !== 'PK')
		throw new UsageError(`${output} exists and is no zip file. Pass another file to --output.`);

	const diagnostics: Diagnostic[] = [];
	const builds = findBuilds(root);
	const contents = listContents(root, builds, output, diagnostics);
	diagnostics.push(...checkBuilds(builds, header));
	if (builds.length > 0) diagnostics.push(...checkNeededFiles(contents, builds, header));
	if (settleDiagnostics(diagnostics, options.checks, root).some(isError)) return { text: '', diagnostics };
	if (contents.files.size > MAX_FILES)
		throw new UsageError(`A zip file holds at most ${MAX_FILES} files. Leave some folders out in .distignore.`);

	const files = Array.from(contents.files, (file) => [relativePath(root, file), readFileSync(file)] as const);
	// A zip file stores local time, so this date gives the same bytes in every time zone.
	const fixed = { mtime: new Date(1980, 1, 1), os: 3, attrs: 0o100644 << 16 };
	const archive = zipSync(Object.fromEntries(files.map(([name, bytes]) => [`${folder}/${name}`, bytes])), fixed);
	swapFile(output, archive);

	const largest = files.toSorted(([, a], [, b]) => b.length - a.length).slice(0, LARGEST_FILES);
	const lines = [
		`${relativePath(process.cwd(), output)}: ${formatSize(archive.length)}, ${files.length} files in ${folder}/`,
		'\nThe largest files, before compression:',
		...largest.map(([name, bytes]) => `${formatSize(bytes.length).padStart(11)}  ${name}`),
		...(contents.skipped.length > 0 ? [`\nLeft out by default: ${contents.skipped.join(', ')}`] : []),
	];
	return { text: `${lines.join('\n')}\n`, diagnostics };
}
