import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type Code,
	type Compat,
	CSS_MODULE_RE,
	editCode,
	findNodeModules,
	hashContents,
	isFile,
	toSourceMap,
} from '@unplugin-wordpress/core';
import postcss, { type AcceptedPlugin, type Result } from 'postcss';
import type { Plugin } from 'postcss';
import postcssImport from 'postcss-import';
import loadPostcssConfig from 'postcss-load-config';
import valueParser from 'postcss-value-parser';
import { portablePath } from '../../files.ts';
import { OUT_DIR_URL } from '../driver.ts';
import type { HostContext } from '../host.ts';

export interface ProcessedStylesheet {
	code: Code;
	/** The class names of a CSS module. */
	classes: Record<string, string> | undefined;
	result: Result;
}

/** The plugins of the project's PostCSS config, if it has one. */
export async function loadPostcssPlugins(root: string): Promise<AcceptedPlugin[]> {
	try {
		return (await loadPostcssConfig({}, root)).plugins;
	} catch (error) {
		if (error instanceof Error && error.message.startsWith('No PostCSS Config found')) return [];
		throw error;
	}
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
	}: { root: string; plugins: readonly AcceptedPlugin[]; context: HostContext; compat: Compat | undefined },
): Promise<ProcessedStylesheet> {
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
	const map = { inline: false, annotation: false, prev: input.map && JSON.stringify(input.map) };
	const result = await postcss([...all, emitUrls(context, file)]).process(input.text, { from: file, to: file, map });
	const absolute = (source: string): string => path.resolve(path.dirname(file), decodeURI(source));
	return { code: { text: result.css, map: toSourceMap(result.map.toJSON(), absolute) }, classes, result };
}

const PLACEHOLDER_RE = /__ASSET\[(.+?)\]__/g;
const NOT_A_FILE_RE = /^(?:[a-z][\w+.-]+:|\/\/|#|$)/i;

export function emitAsset(context: HostContext, file: string): string {
	context.addWatchFile(file);
	return context.emitFile({ type: 'asset', name: path.basename(file), source: readFileSync(file) });
}

/** Emits the files that `url()` names. Their names are not known yet, so placeholders stand in. */
function emitUrls(context: HostContext, stylesheet: string): Plugin {
	return {
		postcssPlugin: 'unplugin-wordpress:urls',
		OnceExit(root, { result }) {
			root.walkDecls((declaration) => {
				if (!/url\(/i.test(declaration.value)) return;
				const value = valueParser(declaration.value).walk((node) => {
					const [argument] = node.type === 'function' && node.value.toLowerCase() === 'url' ? node.nodes : [];
					if (!argument || NOT_A_FILE_RE.test(argument.value)) return;
					const [, url = '', suffix] = /^([^?#]*)(.*)$/s.exec(argument.value) ?? [];
					const file = findFile(url, declaration.source?.input.file ?? stylesheet);
					if (file) argument.value = `__ASSET[${emitAsset(context, file)}]__${suffix}`;
					// A path from the site's root may well exist there.
					else if (!url.startsWith('/')) declaration.warn(result, `url(${url}) names no file, and is left as it is.`);
				});
				declaration.value = value.toString();
			});
		},
	};
}

function findFile(url: string, stylesheet: string): string | undefined {
	const folder = path.dirname(stylesheet);
	const request = url.replace(/(?:%[\da-f]{2})+/gi, (bytes) =>
		Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
	);
	const inPackage = request.replace(/^~/, '');
	return [path.resolve(folder, request), path.resolve(findNodeModules(inPackage, folder) ?? folder, inPackage)].find(
		isFile,
	);
}

export function resolveAssetUrls(stylesheet: Code, context: HostContext): Code {
	const edits = Array.from(stylesheet.text.matchAll(PLACEHOLDER_RE), ({ 0: placeholder, 1: reference = '', index }) => {
		const url = encodeURI(context.getFileName(reference)).replace(/[()']/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
		return { start: index, end: index + placeholder.length, text: OUT_DIR_URL + url };
	});
	return editCode(stylesheet, edits);
}
