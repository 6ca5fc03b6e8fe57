import { vitePlugin } from '@unplugin-wordpress/core/vite';
import type { Plugin } from 'vite';
import { createPlugins, type Plugins } from '../plugins.ts';

const wordpress: Plugins<Plugin> = createPlugins(vitePlugin);

export const dependencyExtraction: typeof wordpress.dependencyExtraction = wordpress.dependencyExtraction;
export const blockJson: typeof wordpress.blockJson = wordpress.blockJson;
export const themeJson: typeof wordpress.themeJson = wordpress.themeJson;
export type * from '../option-types.ts';
export { wordpress as default, wordpress as 'module.exports' };
