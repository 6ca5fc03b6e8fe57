import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
	type Code,
	type Compat,
	CSS_MODULE_RE,
	findNodeModules,
	hashContents,
	isFile,
	toSourceMap,
} from '@unplugin-wordpress/core';
import { decodePercents, encodePath, replaceUrls, splitUrl, written } from '@unplugin-wordpress/stylesheets';
import type { AcceptedPlugin, Plugin, Result } from 'postcss';
import { portablePath } from '../../shared/files.ts';
import { OUT_DIR_URL } from '../driver.ts';
import type { PluginContext } from '../plugin-api.ts';

export interface ProcessedStylesheet {
	code: Code;
	/** The class names of a CSS module. */
	classes: Record<string, string> | undefined;
	result: Result;
}

/** Inlines `@import`, runs the project's plugins, scopes a CSS module, and emits what `url()` names. */
export async function runPostcss(
	input: Code,
	file: string,
	{
		root,
		plugins,
		context,
		compat,
	}: { root: string; plugins: readonly AcceptedPlugin[]; context: PluginContext; compat: Compat | undefined },
): Promise<ProcessedStylesheet> {
	const [{ default: postcss }, { default: postcssImport }] = await Promise.all([
		import('postcss'),
		import('postcss-import'),
	]);
	let classes: ProcessedStylesheet['classes'];
	const all = [postcssImport({ root }), ...plugins];
	if (CSS_MODULE_RE.test(file)) {
		const { default: postcssModules } = await import('postcss-modules');
		all.push(
			postcssModules({
				getJSON: (_, json) => void (classes = json),
				generateScopedName: (name, from, css) =>
					compat?.className(name, from) ?? `${name}_${hashContents([portablePath(root, from), css], 8)}`,
			}),
		);
	}
	// PostCSS reads a map's sources as URLs.
	const prev =
		input.map && toSourceMap(input.map, (source) => (path.isAbsolute(source) ? pathToFileURL(source).href : source));
	const map = { inline: false, annotation: false, prev: prev && JSON.stringify(prev) };
	const result = await postcss([...all, emitUrls(context, file)]).process(input.text, { from: file, to: file, map });
	const absolute = (source: string): string =>
		source.startsWith('file:') ? fileURLToPath(source) : path.resolve(path.dirname(file), decodePercents(source));
	const own = toSourceMap(result.map.toJSON(), absolute);
	// PostCSS gives a Sass file the compiled CSS as its content.
	const original = (source: string): string | undefined => input.map?.sourcesContent[input.map.sources.indexOf(source)];
	const sourcesContent = own.sources.map((source, index) => original(source) ?? own.sourcesContent[index] ?? '');
	return { code: { text: result.css, map: { ...own, sourcesContent } }, classes, result };
}

const NOT_A_FILE_RE = /^(?:[a-z][\w+.-]+:|\/\/|#|$)/i;

/** Stands for a file's URL, whose name is not known until the bundle is generated. */
const PLACEHOLDER_RE = /^__ASSET\[(.+?)\]__/;

export function emitAsset(context: PluginContext, file: string): string {
	context.addWatchFile(file);
	return context.emitFile({ type: 'asset', name: path.basename(file), source: readFileSync(file) });
}

/** Emits the files that `url()` names, and lists them as dependencies. */
function emitUrls(context: PluginContext, stylesheet: string): Plugin {
	return {
		postcssPlugin: 'unplugin-wordpress:urls',
		OnceExit(root, { result }) {
			root.walkDecls((declaration) => {
				// A comment in the value may be an RTL directive.
				const value = written(declaration.value, declaration.raws.value);
				const { text } = replaceUrls({ text: value }, (url) => {
					if (NOT_A_FILE_RE.test(url.text)) return undefined;
					const { file: request, suffix } = splitUrl(url.text);
					const file = findFile(request, declaration.source?.input.file ?? stylesheet);
					if (file) result.messages.push({ type: 'dependency', file });
					return file && `__ASSET[${emitAsset(context, file)}]__${suffix}`;
				});
				if (text !== value) declaration.value = text;
			});
		},
	};
}

function findFile(request: string, stylesheet: string): string | undefined {
	const folder = path.dirname(stylesheet);
	const inPackage = request.replace(/^~/, '');
	return [path.resolve(folder, request), path.resolve(findNodeModules(inPackage, folder) ?? folder, inPackage)].find(
		isFile,
	);
}

export function resolveAssetUrls(stylesheet: Code, context: PluginContext): Code {
	return replaceUrls(stylesheet, ({ text }) => {
		const [placeholder, reference = ''] = PLACEHOLDER_RE.exec(text) ?? [];
		return placeholder && OUT_DIR_URL + encodePath(context.getFileName(reference)) + text.slice(placeholder.length);
	});
}
