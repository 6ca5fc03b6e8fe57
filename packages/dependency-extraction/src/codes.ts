import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const DEPENDENCY_CODES = {
	'dependencies/unknown-package': 'error',
	'dependencies/module-in-script': 'error',
	'dependencies/script-in-module': 'error',
	'dependencies/missing-export': 'warning',
	'dependencies/undeclared-global': 'warning',
	'dependencies/too-new': 'warning',
	'dependencies/removed-package': 'warning',
	'dependencies/needs-script-debug': 'warning',
	'dependencies/private-apis': 'warning',
	'dependencies/react-version': 'warning',
	'dependencies/editor-on-front-end': 'warning',
	'dependencies/unregistered-handle': 'warning',
} as const;

export type DependencyCode = keyof typeof DEPENDENCY_CODES;

export const diagnose: Diagnose<DependencyCode> = diagnoser(DEPENDENCY_CODES);
