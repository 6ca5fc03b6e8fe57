import {
	didYouMean,
	isAtLeast,
	knownVersions,
	memoised,
	nearest,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { LATEST_SCHEMA, migrate, RENAMED_SETTINGS } from '../layers/migrate.ts';
import { schemaOf } from '../layers/schema.ts';
import { mediaQueries } from '../layers/viewports.ts';
import { at, isList, isTree, type Path, type Tree, type Value } from '../php/tree.ts';
import { EXPERIMENTAL_HINT } from '../read/locate.ts';
import { releaseFor } from '../versions/release.ts';
import { type Branch, branch, type Shape } from '../versions/shapes.ts';
import { checkBlockNames, siteWithNamedBlocks } from './block-names.ts';
import { isComment, type Subject } from './subject.ts';

const SECTIONS = ['settings', 'styles'];
/** WordPress's own Font Library and theme exports write these. */
const HARMLESS_KEYS: readonly string[] = ['preview'];

/** Reports every key of `settings` and `styles` that the target WordPress drops. */
export function checkKeys(subject: Subject): void {
	const { tree, report, target } = subject;
	checkBlockNames(subject);
	const rootShape = memoised((version: WordPressVersion) => fileShape(subject, version));
	const shapeFor = (version: WordPressVersion, path: Path): Shape | undefined =>
		path.reduce<Shape | undefined>(innerShape, rootShape(version));

	const visit = (value: Value | undefined, path: Path, shape: Shape | undefined, version: WordPressVersion): void => {
		if (shape === 'any' || shape === undefined || value === undefined || value === null) return;
		if (
			shape === 'flag'
				? typeof value !== 'boolean'
				: !isTree(value) || (value.size > 0 && isList(value) && !shape.items)
		) {
			const wanted = shape === 'flag' ? 'true or false' : shape.items ? 'a list' : 'an object';
			const hint = shape === 'flag' || shape.items ? `Write ${wanted}.` : `Its keys include ${someKeys(shape)}.`;
			return report('theme/invalid-value', path, `"${path.at(-1)}" must be ${wanted}, so WordPress ignores it.`, hint);
		}
		if (shape === 'flag' || !isTree(value)) return;
		for (const [key, item] of value) {
			const own = [...path, key];
			const inner = innerShape(shape, key);
			if (inner) visit(item, own, inner, version);
			else if (!isComment(key) && !HARMLESS_KEYS.includes(key)) {
				const since = knownVersions().find((later) => !isAtLeast(version, later) && shapeFor(later, own));
				if (since === undefined) reportUnknown(own, shape, subject);
				else {
					const message = `"${key}" needs WordPress ${since} here, so ${target} ignores it.`;
					report('theme/newer-key', own, message, `Require WordPress ${since}, or do without it.`, 'key');
					visit(item, own, shapeFor(since, own), since);
				}
			}
		}
	};
	const migrated = tree.has('version') ? migrate(tree) : tree;
	for (const key of SECTIONS) visit(migrated.get(key), [key], shapeFor(target, [key]), target);
}

function innerShape(shape: Shape | undefined, key: string): Shape | undefined {
	if (typeof shape !== 'object') return undefined;
	return shape.items && /^\d+$/.test(key) ? shape.items : shape.get(key);
}

/** The keys that a version keeps of the file, given that all blocks and block styles which it names exist. */
function fileShape(subject: Subject, version: WordPressVersion): Branch {
	const { sheet } = subject;
	const site = siteWithNamedBlocks(subject, releaseFor(version));
	const schema = schemaOf(site, [...mediaQueries(sheet.tree, site.release.has).keys()]);
	// A shared style may land on any block, so it gets the states of the one that has the most.
	const shared: Branch = { get: () => schema.blockStyle('core/button'), keys: () => [] };
	const styles = branch([['variations', shared]], schema.styles);
	return branch([
		['settings', schema.settings],
		['styles', styles],
	]);
}

function reportUnknown(path: Path, parent: Branch, { report }: Subject): void {
	const [group, key = ''] = path.slice(-2);
	const renamed = RENAMED_SETTINGS.find((entry) => entry[0] === group && entry[1] === key)?.[2];
	const keys = [...parent.keys()];
	// A key may be the end of the right one, as `input` is of `textInput`.
	const longer = keys.find((other) => other.endsWith(key.replace(/^./, (first) => first.toUpperCase())) && key !== '');
	const otherwise = longer ? `Did you mean "${longer}"?` : `Remove it. The keys here include ${someKeys(parent)}.`;
	const hint = renamed ? `Since schema version 2 it is called "${renamed}".` : didYouMean(key, keys, otherwise);
	report('theme/unknown-key', path, `WordPress ignores "${key}" in ${path.slice(0, -1).join('.')}.`, hint, 'key');
}

function someKeys(shape: Branch): string {
	return [...shape.keys()].slice(0, 16).join(', ');
}

const LISTS: readonly string[] = ['blockTypes', 'customTemplates', 'patterns', 'templateParts'];
const TOP_LEVEL_KEYS: readonly string[] = [...LISTS, 'description', 'settings', 'slug', 'styles', 'title', 'version'];

/** Checks a file's top level. Returns false if WordPress takes nothing from the file. */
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

/** The experimental format filed settings and styles under `global`, `defaults`, `root` or the name of a block. */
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
		// Other tools keep keys of their own here, so only a mistake is reported.
		const isShared = key === 'blocks' || key === 'elements';
		const homes = [rootSettings.get(key) && '"settings"', (isShared || rootStyle.get(key)) && '"styles"'].filter(
			Boolean,
		);
		const meant = nearest(key, TOP_LEVEL_KEYS);
		const hint = homes.length > 0 ? `Move it into ${homes.join(' or ')}.` : meant && `Did you mean "${meant}"?`;
		if (hint) report('theme/unknown-key', [key], `WordPress ignores "${key}" at the top level.`, hint, 'key');
	}
}
