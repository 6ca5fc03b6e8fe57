import { nearest } from '@unplugin-wordpress/core';
import { LATEST_SCHEMA } from '../layers/migrate.ts';
import { at, isTree, type Tree } from '../php/tree.ts';
import { EXPERIMENTAL_HINT } from '../read/locate.ts';
import type { Subject } from './subject.ts';

const LISTS: readonly string[] = ['blockTypes', 'customTemplates', 'patterns', 'templateParts'];
const TOP_LEVEL_KEYS: readonly string[] = [...LISTS, 'description', 'settings', 'slug', 'styles', 'title', 'version'];

/** Checks a file's top level. Gives false if WordPress takes nothing from the file. */
export function checkFormat(subject: Subject, isPartial: boolean): boolean {
	const { tree, role, report } = subject;
	const version = at(tree, 'version');
	if (version === undefined && isExperimental(tree)) {
		const message = 'This is the experimental format from before WordPress 5.8, which WordPress ignores.';
		report('theme/experimental-format', [], message, EXPERIMENTAL_HINT);
		return false;
	}
	checkTopLevelKeys(subject);
	if (version === undefined && !isPartial) {
		const code = role === 'theme' ? 'theme/missing-version' : 'theme/ignored-file';
		report(code, [], 'There is no "version", so WordPress ignores the file.', `Add "version": ${LATEST_SCHEMA}.`);
		return false;
	}
	if (version !== undefined && ![1, 2, LATEST_SCHEMA].includes(Number(version))) {
		const message = `The schema versions are 1 to ${LATEST_SCHEMA}. WordPress reads any other as ${LATEST_SCHEMA}.`;
		report('theme/unknown-version', ['version'], message, `Write "version": ${LATEST_SCHEMA}.`);
	}
	return true;
}

/** Its settings and styles were filed under `global`, `defaults`, `root` or the name of a block. */
function isExperimental(tree: Tree): boolean {
	const isContext = (key: string): boolean => /^(?:global|defaults|root|core\/.*)$/.test(key);
	return [tree, tree.get('settings'), tree.get('styles')].some(
		(level) => isTree(level) && [...level.keys()].some(isContext),
	);
}

function checkTopLevelKeys({ tree, sheet, report }: Subject): void {
	const { rootSettings, rootStyle } = sheet.release.shapes;
	for (const [key, value] of tree) {
		if (LISTS.includes(key) && value !== null && !isTree(value)) {
			report('theme/invalid-value', [key], `"${key}" must be a list.`, 'Put its entries between "[" and "]".');
		}
		if (TOP_LEVEL_KEYS.includes(key)) continue;
		// Other tools keep keys of their own here, so only a slip is reported.
		const isShared = key === 'blocks' || key === 'elements';
		const homes = [rootSettings.get(key) && '"settings"', (isShared || rootStyle.get(key)) && '"styles"'].filter(
			Boolean,
		);
		const meant = nearest(key, TOP_LEVEL_KEYS);
		const hint = homes.length > 0 ? `Move it into ${homes.join(' or ')}.` : meant && `Did you mean "${meant}"?`;
		if (hint) report('theme/unknown-key', [key], `WordPress ignores "${key}" at the top level.`, hint, 'key');
	}
}
