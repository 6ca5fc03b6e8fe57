import path from 'node:path';
import { type Feature, isInside, languagesFolder, listFiles } from '@unplugin-wordpress/core';

/** Compiles the project's .po files into the output folder. A project without any never loads the gettext library. */
export function poFilesFeature(): Feature {
	return {
		name: 'po-files',
		plan(context) {
			const { root, outDir, devServer } = context.project;
			const buildDir = devServer?.buildDir ?? outDir;
			const named = languagesFolder(context);
			// A project that loads the compiled files by itself may give their folder as its Domain Path.
			const folder = isInside(buildDir, named) ? path.join(root, 'languages') : named;
			const files = listFiles(folder, /^[^.].*\.po$/, /^/);
			files.forEach(context.watchFile);
			// Watching a folder that holds the output would start a rebuild after each build.
			if (!isInside(folder, buildDir)) context.watchFolder(folder);
			if (files.length === 0) return {};
			return { finish: async (output) => (await import('./compile.ts')).compile(files, context, output) };
		},
	};
}
