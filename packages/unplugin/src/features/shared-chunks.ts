import { diagnoseBuild, type Feature, type SourceBlock, wholeFile } from '@unplugin-wordpress/core';

const NAME = 'shared-editor';

/** The editor loads the scripts of all blocks at once, so the code that they have in common can be one script. */
export function sharedChunksFeature(): Feature {
	return {
		name: 'shared-chunks',
		configure: () => ({ sharesChunks: true }),
		plan({ blocks, otherEntries, diagnostics }) {
			for (const { source } of otherEntries.filter(({ name, kind }) => name === NAME && kind !== 'stylesheet')) {
				const message = `The file would be built to ${NAME}.js, which "sharedChunks" writes.`;
				diagnostics.push(diagnoseBuild('build/entry-conflict', wholeFile(source), message, 'Rename the entry.'));
			}
			return { sharedScript: { file: `${NAME}.js`, entries: editorScripts(blocks) } };
		},
	};
}

/** The scripts that blocks name as their `editorScript`, and that none loads on the front end. */
function editorScripts(blocks: readonly SourceBlock[]): Set<string> {
	const scripts = blocks.flatMap(({ files }) =>
		files.flatMap((file) =>
			file.kind === 'classic' && 'output' in file ? { field: file.path[0], file: file.output } : [],
		),
	);
	const elsewhere = new Set(scripts.flatMap(({ field, file }) => (field === 'editorScript' ? [] : file)));
	return new Set(scripts.map(({ file }) => file).filter((file) => !elsewhere.has(file)));
}
