import path from 'node:path';
import { type Compat, hashContents } from '@unplugin-wordpress/core';
import type { OutputOptions } from 'rolldown';

/** Lets the config's own `assetFileNames` name the files that scripts import, as it names those of stylesheets. */
export function withOwnNames(compat: Compat, option: OutputOptions['assetFileNames']): Compat {
	if (option === undefined) return compat;
	return {
		...compat,
		fileName(file, source) {
			const { name, base, ext } = path.parse(file);
			const asset = { type: 'asset' as const, name: base, names: [base], originalFileNames: [file], source };
			const values: Record<string, string> = { name, extname: ext, ext: ext.slice(1), hash: hashContents([source], 8) };
			const template = typeof option === 'function' ? option(asset) : option;
			return template.replace(/\[(\w+)(?::\d+)?\]/g, (placeholder, key) => values[key] ?? placeholder);
		},
	};
}
