import path from 'node:path';
import { type BuildOutput, type Entry, type Project, rtlStylesheet } from '@unplugin-wordpress/core';
import { literal, paragraphs, pathFromDir, php, type Section, table } from '../print.ts';

export function blocksSection({ manifests }: BuildOutput, { outDir, devServer }: Project, isPlugin: boolean): Section {
	const registrations = Array.from(manifests, ([file, manifest]) => {
		const blocks = pathFromDir(outDir, manifest.folder);
		if (manifest.blocks.size === 0) return undefined;
		// A manifest may lie outside the output folder, where a dev server writes nothing.
		return file === undefined || devServer
			? php('blocks-from-folders', { blocks, folders: literal([...manifest.blocks.keys()]) })
			: php('blocks-from-manifest', { blocks, manifest: pathFromDir(outDir, path.join(outDir, file)) });
	});
	const code = paragraphs(registrations);
	return { onInit: isPlugin || code === '' ? code : php('theme-blocks', {}, code) };
}

/** WordPress gives a block's stylesheets the suffix of its own, and so finds an RTL file only for those that it inlines. */
export function blockRtlSection(output: BuildOutput, named: ReadonlySet<string>): Section | undefined {
	const hasRtl = (file: string): boolean => file.endsWith('.css') && output.read(rtlStylesheet(file)) !== undefined;
	return [...named].some(hasRtl) ? { helpers: [php('file-of')], onInit: php('block-rtl') } : undefined;
}

/** The handles are registered already, as those of any stylesheet entry are. */
export function blockStylesheetsSection(output: BuildOutput, entries: readonly Entry[]): Section | undefined {
	const rows = output.stylesheets.flatMap(({ name, file }) => {
		const block = entries.find((entry) => entry.kind === 'stylesheet' && entry.name === name && entry.block)?.block;
		if (block === undefined || output.read(file) === undefined) return [];
		const rtlFile = output.read(rtlStylesheet(file)) === undefined ? file : rtlStylesheet(file);
		return [[block, [output.handles.of(name), file, rtlFile]] as const];
	});
	return rows.length > 0 ? { onInit: php('block-stylesheets', { block_stylesheets: table(rows) }) } : undefined;
}
