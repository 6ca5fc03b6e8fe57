import { diagnoseBuild, type Diagnostic, locateImport } from '@unplugin-wordpress/core';

/** A package that a script imports, and that nothing provides. */
export function unresolvedImport(request: string, importer: string, hint: string = generalHint(request)): Diagnostic {
	const message = `"${request}" is neither bundled nor provided by the page, so the script could not run.`;
	return diagnoseBuild('build/unresolved-import', locateImport(importer, request), message, hint);
}

function generalHint(request: string): string {
	const option = `externals: { '${request}': { global: '…', handle: '…' } }`;
	return `Install the package, or correct its name. If another plugin provides it, declare it in wordpress({ dependencies }) or dependencyExtraction(): ${option}`;
}
