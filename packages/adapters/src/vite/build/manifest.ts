import path from 'node:path';
import {
	type BuiltScript,
	contentText,
	type FileContent,
	hashContents,
	relativePath,
	scriptHandles,
} from '@unplugin-wordpress/core';
import type { Manifest, ManifestChunk, ResolvedConfig } from 'vite';
import type { Driver } from '../../rollup-family/driver.ts';
import type { LinkedBundle } from '../../rollup-family/plugin-api.ts';

type Files = Map<string, FileContent>;

/**
 * Vite makes its manifest from the chunks before they are linked, and never sees our stylesheets. This keeps what it
 * says of images and fonts, and lists the final scripts and stylesheets. They load their own chunks, so none has `imports`.
 */
export function completeManifest(
	files: Files,
	{ scripts, stylesheets }: Pick<LinkedBundle, 'scripts' | 'stylesheets'>,
	driver: Driver,
	{ root, build }: ResolvedConfig,
	forLaravel: boolean,
): void {
	if (!build.manifest) return;
	const fileName = typeof build.manifest === 'string' ? build.manifest : '.vite/manifest.json';
	const before: Manifest = JSON.parse(contentText(files.get(fileName) ?? '{}'));
	const isScript = ({ file }: ManifestChunk): boolean => scripts.some((script) => script.file === file);
	const isAsset = (item: ManifestChunk): boolean =>
		files.has(item.file) && !isScript(item) && !item.isDynamicEntry && item.src !== undefined;
	const manifest: Manifest = Object.fromEntries(Object.entries(before).filter(([, item]) => isAsset(item)));

	const entryOf = (name: string, isStylesheet: boolean): { src: string | undefined; isLaravels: boolean } => {
		const entry = driver.entries().find((item) => item.name === name && (item.kind === 'stylesheet') === isStylesheet);
		const isLaravels = forLaravel && entry !== undefined && !driver.build.entries.includes(entry);
		return { src: entry && relativePath(root, entry.source), isLaravels };
	};

	for (const script of scripts) {
		const { name, file, stylesheets: css } = script;
		const own = Object.values(before).find((item) => item.file === file);
		const entry = entryOf(name, false);
		const src = own?.src ?? entry.src ?? `_${file}`;
		const named = (output: string): string => (entry.isLaravels ? addHashedCopy(files, output) : output);
		const lazy = lazyItems(script, before, root);
		Object.assign(manifest, lazy);
		manifest[src] = {
			file: named(file),
			name,
			src,
			isEntry: true,
			...(Object.keys(lazy).length > 0 && { dynamicImports: Object.keys(lazy) }),
			...(css.length > 0 && { css: css.map(named) }),
			...(own?.assets && { assets: own.assets }),
		};
		if (entry.isLaravels) {
			// Sage's PHP enqueues these handles before it prints the script.
			const list = `${name}.deps.json`;
			files.set(list, JSON.stringify(scriptHandles(script)));
			manifest[list] = { file: list, src: list };
		}
	}
	for (const { name, file } of stylesheets) {
		const { src = `_${file}`, isLaravels } = entryOf(name, true);
		manifest[src] = { file: isLaravels ? addHashedCopy(files, file) : file, name, src, isEntry: true };
	}
	const sorted = Object.entries(manifest).sort(([a], [b]) => (a < b ? -1 : 1));
	files.set(fileName, JSON.stringify(Object.fromEntries(sorted), undefined, 2));
}

/** The targets of `import()` that a script loads, by their sources. */
function lazyItems({ chunks }: BuiltScript, before: Manifest, root: string): Manifest {
	const items = Object.entries(before).flatMap(([key, { src, name, isDynamicEntry, isEntry, assets }]) => {
		const source = src !== undefined && isDynamicEntry && !isEntry ? path.resolve(root, src) : '';
		const file = chunks.find(({ sources }) => sources.includes(source))?.file;
		const css = chunks.filter((chunk) => chunk.file === file?.replace(/\.js$/, '.css')).map((chunk) => chunk.file);
		return file ? [[key, { file, name, src, isDynamicEntry, assets, ...(css.length > 0 && { css }) }]] : [];
	});
	return Object.fromEntries(items);
}

/** Laravel prints URLs without a version, so the name has to change with the content. Asset files go by the plain one. */
function addHashedCopy(files: Files, file: string): string {
	const content = files.get(file) ?? '';
	const copy = file.replace(/\.\w+$/, `-${hashContents([content], 8)}$&`);
	files.set(copy, content);
	return copy;
}
