import path from 'node:path';
import { type FileContent, type Session, withoutExtension, withoutQuery } from '@unplugin-wordpress/core';
import { portablePath } from '../shared/files.ts';
import type { ChunkInfo } from './plugin-api.ts';
import { ENTRY_PIECE_RE } from './linking/split-modules.ts';

export interface FileNames {
	entryFileNames: string;
	chunkFileNames(chunk: ChunkInfo): string;
	assetFileNames(asset: { names: string[]; source: FileContent }): string;
}

/** Scripts get names that last from build to build, because translations are looked up by them. */
export function defaultFileNames({ project, settings }: Session): FileNames {
	return {
		entryFileNames: '[name].js',
		chunkFileNames(chunk) {
			if (ENTRY_PIECE_RE.test(chunk.name)) return '[name].js';
			const source = withoutQuery(chunk.facadeModuleId ?? chunk.moduleIds.at(-1) ?? '');
			if (!path.isAbsolute(source)) return 'chunks/[name].js';
			const name = withoutExtension(portablePath(project.root, source)).replace(/^src\//, '');
			// The usual lines of a .gitignore or a .distignore would drop these folders from a release.
			return `chunks/${name.replace(/[^\w/-]/g, '_').replace(/(?<=^|\/)(src|dist|vendor|node_modules)\//g, '$1-')}.js`;
		},
		assetFileNames({ names: [name = ''], source }) {
			if (settings.compat?.filePattern.test(name)) return settings.compat.fileName(name, source);
			return `${settings.layout?.assetFolder(name) ?? 'assets'}/[name].[hash][extname]`;
		},
	};
}
