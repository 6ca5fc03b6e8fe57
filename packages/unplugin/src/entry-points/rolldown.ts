import { rolldownPlugin } from '@unplugin-wordpress/adapters/rolldown';
import type { Plugin } from 'rolldown';
import { createPlugins, type Plugins } from '../plugins.ts';

const wordpress: Plugins<Plugin> = createPlugins(rolldownPlugin);

export const dependencyExtraction: typeof wordpress.dependencyExtraction = wordpress.dependencyExtraction;
export const blockJson: typeof wordpress.blockJson = wordpress.blockJson;
export const themeJson: typeof wordpress.themeJson = wordpress.themeJson;
export type * from '../options.ts';
export { wordpress as default, wordpress as 'module.exports' };
