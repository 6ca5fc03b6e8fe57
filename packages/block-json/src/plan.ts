import path from 'node:path';
import {
	type Entry,
	isFile,
	isInside,
	type PartContext,
	type Plan,
	printJson,
	realPath,
	relativePath,
	resolvePath,
	resolveTarget,
	wholeFile,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';
import { type BlockOptions, DEFAULT_MANIFEST, DEFAULT_SOURCE } from './options.ts';
import { copyFiles } from './output/copy.ts';
import { emitBlocks } from './output/emit.ts';
import { createManifest, type Manifest, manifestFiles } from './output/manifest.ts';
import { findBlockFiles, noBlocksFound, readBlocks } from './sources/find.ts';
import { inspectBlocks } from './sources/inspect.ts';
import type { SourceBlock } from './sources/resolve.ts';

/** How the part fits with others in `wordpress()`. */
export interface BlockWiring {
	/** A project without blocks is nothing to warn of, unless the options say where they should be. */
	optional?: boolean;
	onRead?(blocks: readonly SourceBlock[]): void;
	/** `file` is the PHP manifest's path in the output folder, if it is written. */
	onManifest?(manifest: Manifest, file: string | undefined): void;
}

export function planBlocks(context: PartContext, options: BlockOptions, wiring: BlockWiring): Plan {
	const { project, diagnostics } = context;
	const source = resolvePath(project.root, options.source ?? DEFAULT_SOURCE);
	const { version } = resolveTarget(project.root, options.wordpress);
	const blockProject = { root: project.root, source, entries: context.otherEntries };
	const blocks = inspectBlocks(readBlocks(source, diagnostics), blockProject, version, diagnostics);
	wiring.onRead?.(blocks);

	context.watchFolder(source);
	const files = blocks.flatMap((block) => block.files);
	// A folder is not watched through links.
	const documents = new Map(blocks.map(({ document }) => [realPath(document.file), document]));
	for (const file of documents.keys()) context.watchFile(file);
	for (const file of files) if (file.action === 'copy') context.watchFile(file.source);

	const isExpected = !wiring.optional || options.source !== undefined;
	if (isExpected && blocks.length === 0 && findBlockFiles(source).length === 0) {
		diagnostics.push(noBlocksFound(source, 'Name the folder that holds the blocks in the option "source".'));
	}

	return {
		entries: files.flatMap((file): Entry[] => {
			if (file.action !== 'build' || file.kind === 'php') return [];
			return [{ name: withoutExtension(file.output), source: file.source, kind: file.kind }];
		}),
		// Scripts import their block.json, and no bundler reads comments or UTF-16.
		jsonFiles: new Map(Array.from(documents, ([file, document]) => [file, () => printJson(document.exactValue())])),
		async finish(output) {
			const { outDir } = project;
			if (blocks.length > 0 && isInside(realPath(outDir), realPath(source))) {
				const message = 'The output folder holds the source folder, so the build could overwrite sources.';
				diagnostics.push(
					diagnose('block/output-in-source', wholeFile(outDir), message, 'Build into a folder of its own.'),
				);
				return;
			}
			const manifest = createManifest(emitBlocks(blocks, output, outDir, diagnostics), outDir);
			await copyFiles([options.copy ?? []].flat(), source, output, outDir);

			const name = typeof options.manifest === 'string' ? options.manifest : DEFAULT_MANIFEST;
			const file = relativePath(outDir, resolvePath(outDir, name));
			// PHP that requires the manifest must not fail because the last block was removed.
			const isWanted =
				options.manifest !== false && (blocks.length > 0 || isExpected || isFile(path.join(outDir, file)));
			if (isWanted)
				for (const [manifestFile, content] of manifestFiles(manifest, file)) output.emit(manifestFile, content);
			wiring.onManifest?.(manifest, isWanted ? file : undefined);
		},
	};
}
