import type { ResolvedConfig } from 'vite';

/** Switches off a plugin that is not ours. Returns whether the config has one of that name. */
export function disablePlugin({ plugins }: ResolvedConfig, name: string): boolean {
	const found = plugins.filter((plugin) => plugin.name === name);
	for (const plugin of found) plugin.applyToEnvironment = () => false;
	return found.length > 0;
}
