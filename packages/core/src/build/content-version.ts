import { withoutMapComment } from '../code/source-map.ts';
import { contentText, hashContents } from '../files/hash.ts';
import { type BuildOutput, rtlTwin } from './output.ts';

/**
 * A hash of the final bytes of some scripts and stylesheets, with the RTL twins of the latter. Source maps
 * do not count. Fonts and images do, through the content hashes in the names by which the code refers to them.
 */
export function contentVersion(output: Pick<BuildOutput, 'read'>, files: readonly string[], length: number): string {
	const contents = files
		.flatMap((file) => (file.endsWith('.css') ? [file, rtlTwin(file)] : [file]))
		.map((file) => withoutMapComment(contentText(output.read(file) ?? '')));
	return hashContents(contents, length);
}
