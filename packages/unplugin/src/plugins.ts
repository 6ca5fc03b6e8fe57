import { PluginGroup } from '@unplugin-wordpress/adapters';
import type { BlockOptions } from '@unplugin-wordpress/block-json';
import { validateOptions } from '@unplugin-wordpress/core';
import type { ThemeOptions } from '@unplugin-wordpress/theme-json';
import { type PluginCalls, resolveConfig } from './config.ts';
import type { DependencyOptions, Options } from './options.ts';

/** A plugin of ours. webpack configs may call it with `new`. */
export interface PluginFunction<Options, Plugin> {
	(options?: Options): Plugin;
	new (options?: Options): Plugin;
}

/** Builds a WordPress plugin or theme. It also carries the single plugins, since it is all that `require()` gives. */
export interface Plugins<Plugin> extends PluginFunction<Options, Plugin> {
	default: Plugins<Plugin>;
	/** Turns WordPress imports into globals, and writes an `*.asset.php` for each entry. */
	dependencyExtraction: PluginFunction<DependencyOptions, Plugin>;
	/** Builds every block, and writes the manifest. */
	blockJson: PluginFunction<BlockOptions, Plugin>;
	/** Compiles theme.json to the CSS that WordPress would print. */
	themeJson: PluginFunction<ThemeOptions, Plugin>;
}

/** The public plugins for one bundler. */
export function createPlugins<Plugin>(adapter: (name: string, group: PluginGroup) => Plugin): Plugins<Plugin>;
// TypeScript has no way to write a function that can be called both with and without `new`.
export function createPlugins(adapter: (name: string, group: PluginGroup) => unknown): object {
	const define = (key: keyof PluginCalls, name: string): object =>
		function (options: unknown = {}) {
			if (typeof options !== 'object' || options === null || Array.isArray(options))
				validateOptions(`${key}()`, options, {});
			return adapter(name, new PluginGroup({ [key]: options }, { resolveConfig }));
		};
	const wordpress = define('wordpress', 'unplugin-wordpress');
	return Object.assign(wordpress, {
		default: wordpress,
		dependencyExtraction: define('dependencyExtraction', 'unplugin-wordpress:dependency-extraction'),
		blockJson: define('blockJson', 'unplugin-wordpress:block-json'),
		themeJson: define('themeJson', 'unplugin-wordpress:theme-json'),
	});
}
