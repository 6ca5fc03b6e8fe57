import type { Part } from '@unplugin-wordpress/core';
import type { BuildResults } from '../results.ts';

export interface RegisterOptions {
	wordpress?: string | undefined;
}

export function registerPart(_options: RegisterOptions, _results: BuildResults): Part {
	return { name: 'register', plan: () => ({}) };
}
