import path from 'node:path';
import { findNodeModules } from '@unplugin-wordpress/core';
import type { Plugin, UserConfig } from 'vite';
import { listPlugins } from '../../shared/plugin-list.ts';
import type { Lapses } from './lapses.ts';

/** A config may be resolved again with the same plugins. */
const patched = new WeakSet<Plugin>();

/**
 * `wordpressPlugin()` of @roots/vite-plugin, which Sage has, turns `@wordpress/*` imports and JSX into globals before we
 * see them, so blocks would lose their dependencies. No option of it leaves imports alone, so its hooks for them are
 * removed. Only its HMR for the editor's stylesheet stays.
 */
export function takeOverFromRoots({ plugins, oxc, root = '' }: UserConfig, lapses: Lapses): void {
	const lapse = (): void =>
		lapses.add(
			'Scripts may lose their dependencies to @roots/vite-plugin.',
			'Remove wordpressPlugin() from the config.',
		);
	const plugin: Plugin | undefined = listPlugins(plugins).find(({ name }) => name === 'wordpress-plugin');
	const hasPragma = oxc && typeof oxc.jsx === 'object' && oxc.jsx.pragma === 'wp.element.createElement';
	if (!plugin) return hasPragma && findNodeModules('@roots/vite-plugin', path.resolve(root)) ? lapse() : undefined;
	if (hasPragma) delete oxc.jsx;
	if (patched.has(plugin)) return;
	const { transform } = plugin;
	if (typeof transform !== 'function') return lapse();

	patched.add(plugin);
	delete plugin.options;
	delete plugin.resolveId;
	delete plugin.generateBundle;
	plugin.transform = async function (code, id, ...rest) {
		const added = this.environment.mode === 'dev' ? await transform.call(this, '', id, ...rest) : undefined;
		return typeof added === 'object' && added?.code ? { code: `${code}\n${added.code}`, map: null } : null;
	};
}
