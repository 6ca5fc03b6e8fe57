import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, isInside, type Project, readJson, valueAt, withoutQuery } from '@unplugin-wordpress/core';
import type { AcceptedPlugin, Plugin, ProcessOptions } from 'postcss';

/** The configs that can be functions, in the order in which they are looked for. */
const CONFIG_FILES = ['.postcssrc', 'postcss.config'].flatMap((name) =>
	['js', 'cjs', 'mjs'].map((type) => `${name}.${type}`),
);

/** The files that postcss-load-config looks for, beside package.json. */
export const POSTCSS_CONFIG_FILES: readonly string[] = [
	...['', '.json', '.yaml', '.yml'].map((ending) => `.postcssrc${ending}`),
	...['.postcssrc', 'postcss.config'].flatMap((name) => ['ts', 'cts', 'mts'].map((type) => `${name}.${type}`)),
	...CONFIG_FILES,
];

/** The nearest folder with a PostCSS config, from `folder` up to `top`. Most projects have none, and need no loader. */
export function findPostcssConfig(folder: string, top: string): string | undefined {
	const manifest = path.join(folder, 'package.json');
	const hasKey = isFile(manifest) && valueAt(readJson(manifest, [])?.value, ['postcss']) !== undefined;
	if (hasKey || POSTCSS_CONFIG_FILES.some((name) => isFile(path.join(folder, name)))) return folder;
	return isInside(folder, top) || path.dirname(folder) === folder
		? undefined
		: findPostcssConfig(path.dirname(folder), top);
}

/** The config in a folder that `findPostcssConfig()` gave, with the empty context that Vite passes. */
export async function loadPostcssConfig(folder: string): Promise<ProcessOptions & { plugins: AcceptedPlugin[] }> {
	const { default: loadConfig } = await import('postcss-load-config');
	const { options, plugins } = await loadConfig({}, folder);
	return { ...options, plugins };
}

/** The plugins of the project's PostCSS config, if it has one. */
export async function loadPostcssPlugins({ root, mode }: Project, file?: string): Promise<AcceptedPlugin[]> {
	const { default: loadConfig } = await import('postcss-load-config');
	// Without `env`, the loader would set `NODE_ENV` to development for the whole process.
	const context = { env: process.env['NODE_ENV'] || mode, mode, ...(file !== undefined && { file }) };
	try {
		return (await loadConfig(context, root)).plugins;
	} catch (error) {
		if (error instanceof Error && error.message.startsWith('No PostCSS Config found')) return [];
		throw error;
	}
}

/**
 * postcss-loader calls a config that is a function for each stylesheet, with `file` and `mode`, and other tools call it
 * once, without them. For a config that reads either, this gives a plugin that runs it as postcss-loader does.
 */
export function perFilePostcss(project: Project): Plugin | undefined {
	if (!readsLoaderContext(project)) return undefined;
	return {
		postcssPlugin: 'unplugin-wordpress:postcss-config',
		async Once(root, { result, postcss }) {
			const { from = '' } = result.opts;
			const plugins = await loadPostcssPlugins(project, withoutQuery(from));
			const { messages } = await postcss(plugins).process(root, { from, to: from, map: false });
			result.messages.push(...messages);
		},
	};
}

function readsLoaderContext({ root, mode }: Project): boolean {
	const file = CONFIG_FILES.map((name) => path.join(root, name)).find(isFile);
	if (file === undefined) return false;
	let isRead = false;
	const context = {
		cwd: process.cwd(),
		env: mode,
		get file() {
			isRead = true;
			return path.join(root, 'style.css');
		},
		get mode() {
			isRead = true;
			return mode;
		},
	};
	try {
		const exported = createRequire(file)(file);
		const config: unknown = exported?.default ?? exported;
		if (typeof config === 'function') config(context);
	} catch {
		// Whatever loads the config next reports this.
	}
	return isRead;
}
