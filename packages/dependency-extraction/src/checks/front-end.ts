import {
	type BuildOutput,
	type Diagnostic,
	frontEndOf,
	locateImport,
	type SourceBlock,
	type SourceLocation,
	wordPressScripts,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';

/** Finds what makes WordPress send the block editor to the visitors of a page that shows a block. */
export function checkFrontEnd(block: SourceBlock, output: BuildOutput): Diagnostic[] {
	const report = (handle: string, subject: string, locate: () => SourceLocation): Diagnostic[] => {
		const { handles, bytes } = wordPressScripts([handle]);
		if (!handles.has('wp-block-editor')) return [];
		const message = `${subject} makes each visitor load the block editor: ${(bytes / 1e6).toFixed(1)} MB of WordPress's scripts.`;
		const hint =
			'Keep it to "editorScript". On the front end, print the data in PHP or get it with "@wordpress/api-fetch".';
		return [diagnose('dependencies/editor-on-front-end', locate(), message, hint)];
	};
	const { scripts, handles } = frontEndOf(block, output);
	return [
		...handles.flatMap(({ handle, field }) =>
			report(handle, `"${handle}" in ${field}`, () => block.document.locate([field])),
		),
		...scripts.flatMap(({ file, externals }) =>
			externals.flatMap(({ request, external, importers: [importer = file] }) =>
				external.kind === 'global'
					? report(external.handle, `Importing "${request}" in ${file}`, () => locateImport(importer, request))
					: [],
			),
		),
	];
}
