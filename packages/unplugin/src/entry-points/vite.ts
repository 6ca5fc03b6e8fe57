import { vitePlugin } from '@unplugin-wordpress/adapters/vite';
import type { Plugin } from 'vite';
import { createPlugins, type Plugins } from '../plugins.ts';

const wordpress: Plugins<Plugin> = createPlugins(vitePlugin);

export const dependencyExtraction: typeof wordpress.dependencyExtraction = wordpress.dependencyExtraction;
export const blockJson: typeof wordpress.blockJson = wordpress.blockJson;
export const themeJson: typeof wordpress.themeJson = wordpress.themeJson;
export type * from '../options.ts';
export { wordpress as default, wordpress as 'module.exports' };
