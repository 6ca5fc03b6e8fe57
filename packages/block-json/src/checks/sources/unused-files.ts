import path from 'node:path';
import {
	contentText,
	isFile,
	relativePath,
	type SourceBlock,
	valueAt,
	withoutMapComment,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';

const RENDER_FILE = 'render.php';

/** The field for the stylesheet of a script, by the script's own field. */
const STYLE_FIELDS: Readonly<Record<string, string>> = {
	editorScript: 'editorStyle',
	viewScript: 'viewStyle',
	viewScriptModule: 'viewStyle',
};

/** Reports a stylesheet that a block's script imports, and that nothing loads. `named` holds the output of all blocks. */
export function checkUnusedStylesheets(block: SourceBlock, built: BuiltBlocks, named: ReadonlySet<string>): void {
	const { context, output, sources } = built;
	const cssOf = (file: string): string => withoutMapComment(contentText(output.read(file) ?? '')).trim();
	// Two scripts of a block may import one stylesheet, and then either copy will do.
	const isLoadedAnyway = (stylesheet: string): boolean =>
		cssOf(stylesheet) === '' ||
		block.files.some(
			(file) => file.kind === 'stylesheet' && 'output' in file && cssOf(file.output).includes(cssOf(stylesheet)),
		);
	for (const file of block.files) {
		for (const stylesheet of ('output' in file ? built.script(file.output)?.stylesheets : undefined) ?? []) {
			if (named.has(stylesheet) || isLoadedAnyway(stylesheet)) continue;
			if (sources.php.mayName(path.join(context.project.outDir, stylesheet))) continue;
			const isFrontEnd = path.posix.basename(stylesheet).startsWith('style-');
			const field = (isFrontEnd ? undefined : STYLE_FIELDS[String(file.path[0])]) ?? 'style';
			const target = path.posix.relative(`/${block.folder}`, `/${stylesheet}`).replace(/^(?!\.\.\/)/, './');
			const message = `The stylesheets that this script imports are built to ${stylesheet}, which no field of block.json and no PHP names, so it never loads.`;
			const hint = `Add "file:${target}" to "${field}".`;
			built.report(diagnose('block/unused-stylesheet', block.document.locate(file.path), message, hint));
		}
	}
}

/** Reports a render.php beside a block.json that nothing runs. */
export function checkUnusedRenderFile(block: SourceBlock, built: BuiltBlocks, named: ReadonlySet<string>): void {
	const { document, folder } = block;
	const output = folder === '' ? RENDER_FILE : `${folder}/${RENDER_FILE}`;
	if (named.has(output)) return;
	const file = path.join(path.dirname(document.file), RENDER_FILE);
	// Where "render" names a missing file, that diagnostic suggests this one.
	const isMisspelt = valueAt(document.value, ['render']) && !block.files.some(({ kind }) => kind === 'php');
	if (isMisspelt || !isFile(file)) return;
	const { root, outDir } = built.context.project;
	if ([file, path.join(outDir, output)].some((name) => built.sources.php.mayName(name))) return;
	const message = `No field of block.json and no PHP names ${relativePath(root, file)}, so it never runs.`;
	const hint = `Add "render": "file:./${RENDER_FILE}", or delete the file.`;
	built.report(diagnose('block/unused-render-file', document.locate(['render']), message, hint));
}
