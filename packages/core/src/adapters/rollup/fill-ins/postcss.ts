import path from 'node:path';
import postcss, { type AcceptedPlugin, type Result } from 'postcss';
import postcssImport from 'postcss-import';
import loadPostcssConfig from 'postcss-load-config';
import { type Code, toSourceMap } from '../../../code/source-map.ts';
import { hashContents } from '../../../files/hash.ts';
import { CSS_MODULE_RE } from '../../../stylesheets/kinds.ts';
import { portablePath } from '../../portable-path.ts';
import type { HostContext } from '../host.ts';
import { emitUrls } from './asset-urls.ts';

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
	{ root, plugins, context }: { root: string; plugins: readonly AcceptedPlugin[]; context: HostContext },
): Promise<ProcessedStylesheet> {
	let classes: ProcessedStylesheet['classes'];
	const all = [postcssImport({ root }), ...plugins];
	if (CSS_MODULE_RE.test(file)) {
		const { default: postcssModules } = await import('postcss-modules');
		all.push(
			postcssModules({
				getJSON: (_, json) => void (classes = json),
				generateScopedName: (name, from, css) => `${name}_${hashContents([portablePath(root, from), css], 8)}`,
			}),
		);
	}
	const map = { inline: false, annotation: false, prev: input.map && JSON.stringify(input.map) };
	const result = await postcss([...all, emitUrls(context, file)]).process(input.text, { from: file, to: file, map });
	const absolute = (source: string): string => path.resolve(path.dirname(file), decodeURI(source));
	return { code: { text: result.css, map: toSourceMap(result.map.toJSON(), absolute) }, classes, result };
}
