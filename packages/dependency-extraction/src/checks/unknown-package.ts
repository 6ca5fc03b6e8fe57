import { type Diagnostic, knownVersions, locateImport, nearest, type WordPressVersion } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { isShipped, SCOPE, shippedRequests } from '../externals/shipped.ts';
import { listVersions } from './versions.ts';

/** Published packages that WordPress leaves to be bundled. They are named here only to be suggested. */
const BUNDLED = ['admin-ui', 'dataviews', 'fields', 'icons', 'interface', 'media-fields', 'ui', 'views'];

/** Explains a `@wordpress/*` import that the target does not ship and that is not installed. */
export function explainUnknownPackage(
	request: string,
	importer: string,
	version: WordPressVersion,
): Diagnostic | undefined {
	if (!request.startsWith(SCOPE) || isShipped(request, version)) return undefined;
	const message = `WordPress ${version} does not ship "${request}", and it is not installed.`;
	return diagnose('dependencies/unknown-package', locateImport(importer, request), message, remedy(request, version));
}

function remedy(request: string, version: WordPressVersion): string {
	const [, name = ''] = request.split('/');
	const install = `npm install ${SCOPE}${name}`;
	const shippedBy = knownVersions().filter((known) => isShipped(request, known));
	if (shippedBy.length > 0) {
		return `WordPress ${listVersions(shippedBy)} ships it. Change "Requires at least" to match, or bundle it: ${install}`;
	}
	const names = [...shippedRequests(version).map((shipped) => shipped.slice(SCOPE.length)), ...BUNDLED];
	const suggestion = names.includes(name) ? undefined : nearest(request.slice(SCOPE.length), names);
	return suggestion
		? `Did you mean "${SCOPE}${suggestion}"?`
		: `If the name is right, install it to bundle it: ${install}`;
}
