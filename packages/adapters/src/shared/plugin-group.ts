import type { BuildConfig } from '@unplugin-wordpress/core';
import { listPlugins } from './plugin-list.ts';

interface Resolver<Call> {
	resolveConfig(calls: readonly Call[]): BuildConfig;
}

/**
 * This is stored in a plugin's `api`, where our other plugins in the config can find it. `Call` holds the user's
 * options.
 */
export class PluginGroup<Call = unknown> {
	readonly call: Call;
	readonly #resolver: Resolver<unknown>;

	/** It resolves the options at once, so that a wrong one is reported from the line that has it. */
	constructor(call: Call, resolver: Resolver<Call>) {
		this.call = call;
		this.#resolver = resolver;
		resolver.resolveConfig([call]);
	}

	/** Plugins of ours in one config are one build. The first of them is given its config, and the others nothing. */
	lead(plugins: unknown): BuildConfig | undefined {
		const members = [...new Set([...listPlugins(plugins).map(({ api }) => api), this])].filter(
			(api) => api instanceof PluginGroup,
		);
		return members[0] === this ? this.#resolver.resolveConfig(members.map(({ call }) => call)) : undefined;
	}
}

export function areAllOurs(plugins: unknown): boolean {
	return listPlugins(plugins).every(({ api }) => api instanceof PluginGroup);
}
