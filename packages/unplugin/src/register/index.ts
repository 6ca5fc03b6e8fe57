import type { Part } from '@unplugin-wordpress/core';
import type { BuildResults } from '../results.ts';
import { type RegisterOptions, validateRegisterOptions } from './options.ts';

export { REGISTER_CODES } from './codes.ts';
export type { RegisterOptions } from './options.ts';

/** Writes register.php, the one file that a plugin or theme needs to require. */
export function registerPart(options: RegisterOptions, results: BuildResults): Part {
	validateRegisterOptions(options);
	return {
		name: 'register',
		configure: (project) => ({ serve: async () => (await import('../dev/serving.ts')).createServing(project) }),
		plan: async (context) => (await import('./plan.ts')).planRegistration(context, options, results),
	};
}
