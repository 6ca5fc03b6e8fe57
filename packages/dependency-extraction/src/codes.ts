import { type CodeTable, type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export type DependencyCode =
	| 'dependencies/unknown-package'
	| 'dependencies/module-in-script'
	| 'dependencies/script-in-module'
	| 'dependencies/missing-export'
	| 'dependencies/too-new'
	| 'dependencies/removed-package'
	| 'dependencies/needs-script-debug';

export const DEPENDENCY_CODES: CodeTable<DependencyCode> = {
	'dependencies/unknown-package': 'error',
	'dependencies/module-in-script': 'error',
	'dependencies/script-in-module': 'error',
	'dependencies/missing-export': 'warning',
	'dependencies/too-new': 'warning',
	'dependencies/removed-package': 'warning',
	'dependencies/needs-script-debug': 'warning',
};

export const diagnose: Diagnose<DependencyCode> = diagnoser(DEPENDENCY_CODES);
