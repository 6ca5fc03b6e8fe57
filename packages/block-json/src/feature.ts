import path from 'node:path';
import {
	type Entry,
	type Feature,
	type FeatureContext,
	findBlockFiles,
	FolderCache,
	isFile,
	isInside,
	isRegistrable,
	type Plan,
	printJson,
	readBlockJson,
	realPath,
	relativePath,
	resolvePath,
	resolveTarget,
	wholeFile,
	withoutExtension,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { checkBlockSources } from './checks/sources/index.ts';
import { diagnose, noBlocksFound } from './codes.ts';
import type { ResolvedBlockOptions } from './options.ts';
import { copyFiles, emitBlocks } from './output/emit.ts';
import { createManifest, manifestFiles } from './output/manifest.ts';
import { inspectBlocks } from './sources.ts';

/** Builds every block of the source folder, and writes the manifest. */
export function blocksFeature(options: ResolvedBlockOptions, wordpress: string | undefined): Feature {
	return {
		name: 'blocks',
		removesStaleFiles: true,
		configure: () => ({ jsonFilter: /[\\/]block\.json$/ }),
		plan: (context) => planBlocks(context, options, resolveTarget(context.header, wordpress).version),
	};
}

function planBlocks(context: FeatureContext, options: ResolvedBlockOptions, version: WordPressVersion): Plan {
	const { project, diagnostics } = context;
	const source = resolvePath(project.root, options.source);
	const found = project.check?.blockFiles;
	const disk = new FolderCache();
	const { root } = project;
	const blockProject = { root, disk, source, entries: context.otherEntries, hasUnknownBuild: Boolean(found) };
	const read = (found ?? findBlockFiles(source, disk)).flatMap((file) => readBlockJson(file, diagnostics) ?? []);
	const blocks = inspectBlocks(read, blockProject, version, diagnostics);
	// WordPress registers nothing from the others, so their files count as entries like any other.
	const registered = blocks.filter(({ document }) => isRegistrable(document.value));

	context.watchFolder(source);
	const files = blocks.flatMap((block) => block.files);
	// Watching a folder does not follow its symlinks.
	const documents = new Map(blocks.map(({ document }) => [disk.realPath(document.file), document]));
	for (const file of documents.keys()) context.watchFile(file);
	for (const file of files) if (file.action === 'copy') context.watchFile(file.source);

	if (options.expectsBlocks && blocks.length === 0 && findBlockFiles(source).length === 0) {
		diagnostics.push(noBlocksFound(source, 'Name the folder that holds the blocks in the option "source".'));
	}

	return {
		blocks: registered,
		entries: files.flatMap((file): Entry[] => {
			if (file.action !== 'build' || file.kind === 'php') return [];
			return [{ name: withoutExtension(file.output), source: file.source, kind: file.kind }];
		}),
		// Scripts import their block.json, and no bundler reads comments or UTF-16.
		jsonFiles: new Map(Array.from(documents, ([file, document]) => [file, () => printJson(document.exactValue())])),
		inspect: (output) => checkBlockSources(registered, context, output),
		async finish(output) {
			const { outDir } = project;
			// A theme may build src/blocks/ into blocks/, beside css/ and js/. Their common folder is its root.
			const isApart = ({ folder }: { folder: string }): boolean =>
				outDir === root && folder.includes('/') && !isInside(realPath(source), realPath(path.join(root, folder)));
			if (!blocks.every(isApart) && isInside(realPath(outDir), realPath(source))) {
				const message = 'The output folder holds the source folder, so the build could overwrite sources.';
				diagnostics.push(
					diagnose('block/output-in-source', wholeFile(outDir), message, 'Build into a folder of its own.'),
				);
				return {};
			}
			const built = emitBlocks(blocks, output, outDir, diagnostics);
			await copyFiles(options.copy, source, output, outDir);

			const named = options.manifest && relativePath(outDir, resolvePath(outDir, options.manifest));
			// PHP that requires the manifest must not fail because the last block was removed.
			const file =
				named && (blocks.length > 0 || options.expectsBlocks || isFile(path.join(outDir, named))) ? named : undefined;
			// Several source folders may share one manifest.
			const earlier = output.manifests.get(file);
			const others = Array.from(
				earlier?.blocks ?? [],
				([key, json]) => [path.join(earlier?.folder ?? '', key), json] as const,
			);
			const manifest = createManifest(new Map([...others, ...built]), outDir);
			for (const [name, content] of file ? manifestFiles(manifest, file) : []) output.emit(name, content);
			return { manifests: new Map(output.manifests).set(file, manifest) };
		},
	};
}
