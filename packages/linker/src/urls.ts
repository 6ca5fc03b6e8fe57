import path from 'node:path';

/** The variable that stands for the runtime's `Urls` from shaking until linking. */
export const URLS = '__wordpress_urls__';
export const VERSION_LENGTH = 12;

/** The URL by which one output file refers to another. */
export function relativeUrl(from: string, to: string): string {
	const relative = path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`);
	return relative.startsWith('../') ? fileUrl(relative) : `./${fileUrl(relative)}`;
}

/** The URL of a file, to append to that of the output folder. */
export function fileUrl(file: string): string {
	return file.replace(/[\s#%?]/g, encodeURIComponent);
}

/** The URL of the output folder, as seen from one of its files. */
export function outDirUrl(from: string): string {
	return '../'.repeat(from.split('/').length - 1) || './';
}

/** The file of a chunk that is loaded by another. An entry's own file would run the entry a second time. */
export function chunkFile({ file, output }: { file: string; output: { isEntry: boolean } }, suffix: string): string {
	return file.replace(/(?:\.[cm]?js)?$/, `${output.isEntry ? '.chunk' : ''}${suffix}`);
}
