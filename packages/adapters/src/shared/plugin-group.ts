import { inspect } from 'node:util';
import type { BuildConfig } from '@unplugin-wordpress/core';
import { originOfCall } from './config-origin.ts';

interface Resolver<Call> {
	resolveConfig(calls: readonly Call[]): BuildConfig;
}

/**
 * This is stored in a plugin's `api`, where our other plugins in the config can find it. `Call` holds the user's
 * options.
 */
export class PluginGroup<Call = unknown> {
	readonly call: Call;
	readonly #origin = originOfCall();
	readonly #resolver: Resolver<unknown>;

	/** It resolves the options at once, so that a wrong one is reported from the line that has it. */
	constructor(call: Call, resolver: Resolver<Call>) {
		this.call = call;
		this.#resolver = resolver;
		resolver.resolveConfig([call]);
	}

	/** Plugins of ours in one config are one build. The first of them is given its config, and the others nothing. */
	lead(plugins: unknown): BuildConfig | undefined {
		const members = [...new Set([...findMembers(plugins), this])];
		if (members[0] !== this) return undefined;
		const calls = members.map(({ call }) => call);
		const origin = Object.assign(this.#origin, { options: inspect(calls, { depth: 5, maxArrayLength: null }) });
		return { ...this.#resolver.resolveConfig(calls), origin };
	}

	/** For a bundler that names its config file, which is more reliable than the call stack. */
	setConfigFile(file: string): void {
		this.#origin.file = file;
	}
}

/** Whether a list of plugins, at any depth, holds only our plugins. */
export function areAllOurs(plugins: unknown): boolean {
	return Array.isArray(plugins) ? plugins.every(areAllOurs) : !plugins || findMembers(plugins).length > 0;
}

function findMembers(plugins: unknown): PluginGroup[] {
	if (Array.isArray(plugins)) return plugins.flatMap(findMembers);
	const api = typeof plugins === 'object' && plugins !== null && 'api' in plugins ? plugins.api : undefined;
	return api instanceof PluginGroup ? [api] : [];
}
