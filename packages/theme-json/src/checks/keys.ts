import { didYouMean, namespaceOf, nearest, supportedVersions, type WordPressVersion } from '@unplugin-wordpress/core';
import { blockStyleSlug, isBlockStyleFile } from '../layers/assemble.ts';
import { LATEST_SCHEMA, migrate, RENAMED_SETTINGS } from '../layers/migrate.ts';
import { type Branch, schemaOf, type Shape } from '../layers/schema.ts';
import { mediaQueries, type Sheet } from '../layers/sheet.ts';
import { at, isList, isTree, type Path, toText, type Tree, treeAt, type Value } from '../php-values.ts';
import { EXPERIMENTAL_HINT } from '../read/locate.ts';
import { type Release, releaseFor } from '../versions/release.ts';
import { isComment, type Subject } from './subject.ts';

/** A style in `styles.variations` may land on any block, so it is checked as one of the block with the most states. */
const SHARED_STYLES_BLOCK = 'core/button';
/** WordPress's own Font Library and theme exports write these. */
const HARMLESS_KEYS: readonly string[] = ['preview'];

/** Reports every key of `settings` and `styles` that the target WordPress drops. */
export function checkKeys(subject: Subject): void {
	const { tree, sheet, report, target } = subject;
	checkBlockNames(subject);
	const shapeFor = (version: WordPressVersion, path: Path): Shape | undefined =>
		shapeAt(releaseFor(version), path, sheet);

	const visit = (value: Value | undefined, path: Path, shape: Shape | undefined, version: WordPressVersion): void => {
		if (shape === 'any' || shape === undefined || value === undefined || value === null) return;
		const isObject = isTree(value) && (value.size === 0 || !isList(value));
		const fits = shape === 'flag' ? typeof value === 'boolean' : isObject || (isTree(value) && shape.items);
		if (!fits) {
			const wanted = shape === 'flag' ? 'true or false' : shape.items ? 'a list' : 'an object';
			const hint = shape === 'flag' || shape.items ? `Write ${wanted}.` : `Its keys include ${someKeys(shape)}.`;
			return report('theme/invalid-value', path, `"${path.at(-1)}" must be ${wanted}, so WordPress ignores it.`, hint);
		}
		if (shape === 'flag' || !isTree(value)) return;
		for (const [key, item] of value) {
			if (isComment(key)) continue;
			const own = [...path, key];
			const inner = shapeFor(version, own);
			// Only an object counts as a block that another plugin may register.
			const isStray = shape.named && path.at(-1) === 'blocks' && !isTree(item) && !sheet.blocks.has(key);
			if (isStray) reportUnknown(own, shape, subject);
			else if (inner) visit(item, own, inner, version);
			else if (!HARMLESS_KEYS.includes(key)) {
				const since = supportedVersions(version).find((later) => shapeFor(later, own));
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
	for (const key of ['settings', 'styles']) visit(migrated.get(key), [key], shapeFor(target, [key]), target);
}

/** The shape that a version keeps at a path, given that all blocks and block styles on the way exist. */
function shapeAt(release: Release, path: Path, { tree }: Sheet): Shape | undefined {
	const isShared = path[0] === 'styles' && path[1] === 'variations';
	let shape: Shape | undefined = schemaOf(release);
	for (const key of isShared ? path.toSpliced(1, 0, 'blocks', SHARED_STYLES_BLOCK) : path) {
		if (typeof shape !== 'object') return undefined;
		if (!shape.named && key.startsWith('@') && !mediaQueries(tree, release.has).has(key)) return undefined;
		shape = (/^\d+$/.test(key) && shape.items) || (shape.fields.get(key) ?? shape.named);
	}
	return shape;
}

function reportUnknown(path: Path, parent: Branch, { report }: Subject): void {
	const [group, key = ''] = path.slice(-2);
	const renamed = RENAMED_SETTINGS.find((entry) => entry[0] === group && entry[1] === key)?.[2];
	const keys = [...parent.fields.keys()];
	// A key may be the end of the right one, as `input` is of `textInput`.
	const longer = keys.find((other) => other.endsWith(key.replace(/^./, (first) => first.toUpperCase())) && key !== '');
	const otherwise = longer ? `Did you mean "${longer}"?` : `Remove it. The keys here include ${someKeys(parent)}.`;
	let hint = renamed ? `Since schema version 2 it is called "${renamed}".` : didYouMean(key, keys, otherwise);
	// A theme that gives a width for one viewport loses the default of the other.
	if (parent.fields.has(key) && key.startsWith('@')) hint = `Give "${key.slice(1)}" a width in settings.viewport.`;
	report('theme/unknown-key', path, `WordPress ignores "${key}" in ${path.slice(0, -1).join('.')}.`, hint, 'key');
}

function someKeys(shape: Branch): string {
	return shape.named ? 'only names of blocks or of block styles' : [...shape.fields.keys()].slice(0, 16).join(', ');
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
	for (const [key, value] of tree) {
		if (LISTS.includes(key) && value !== null && !isTree(value)) {
			report('theme/invalid-value', [key], `"${key}" must be a list.`, 'Put its entries between "[" and "]".');
		}
		if (TOP_LEVEL_KEYS.includes(key)) continue;
		// Other tools keep keys of their own here, so only a mistake is reported.
		const homes = ['settings', 'styles'].filter((home) => shapeAt(sheet.release, [home, key], sheet));
		const meant = nearest(key, TOP_LEVEL_KEYS);
		const hint = homes.length > 0 ? `Move it into "${homes.join('" or "')}".` : meant && `Did you mean "${meant}"?`;
		if (hint) report('theme/unknown-key', [key], `WordPress ignores "${key}" at the top level.`, hint, 'key');
	}
}

/** The ways in which PHP can register a block style. */
const REGISTRARS = [
	'register_block_style',
	'WP_Block_Styles_Registry',
	'block_type_metadata',
	'register_block_type_args',
];

/** Each block that a file names, with its path and what the file says of it. */
function* blocksIn(tree: Tree, path: Path): Generator<[name: string, path: Path, tree: Tree]> {
	for (const [key, value] of tree) {
		if (!isTree(value) || key === 'custom') continue;
		if (path.at(-1) === 'blocks' && !isComment(key)) yield [key, [...path, key], value];
		yield* blocksIn(value, [...path, key]);
	}
}

function checkBlockNames(subject: Subject): void {
	const { tree, sheet, sources } = subject;
	for (const [name, path, own] of ['settings', 'styles'].flatMap((key) => [...blocksIn(treeAt(tree, key), [key])])) {
		checkBlockName(name, path, subject);
		const block = sheet.blocks.get(name);
		if (block && path.length === 3) checkStyleSlugs(treeAt(own, 'variations'), path, block.styles, subject);
	}
	for (const [index, name] of treeAt(tree, 'blockTypes')) checkBlockName(toText(name), ['blockTypes', index], subject);
	const shared = treeAt(tree, 'styles', 'variations');
	if (shared.size === 0) return;
	// A file in styles/ registers its block style for another plugin's block too.
	const inFiles = [...sources.styles, ...sources.parentStyles].filter(isBlockStyleFile).map(blockStyleSlug);
	const allSlugs = [...inFiles, ...[...sheet.blocks.values()].flatMap(({ styles }) => styles)];
	checkStyleSlugs(shared, ['styles'], allSlugs, subject);
}

function checkBlockName(name: string, path: Path, { sheet, target, registry, report }: Subject): void {
	if (registry.isCore(name) || (sheet.blocks.has(name) && !name.startsWith('core/'))) return;
	const since = registry.addedIn(name);
	// A site that lacks the block does not need its styles.
	if (since !== undefined && sheet.blocks.has(name)) return;
	if (since !== undefined) {
		const message = `The block "${name}" needs WordPress ${since}, so ${target} ignores this.`;
		return report('theme/newer-key', path, message, `Build for WordPress ${since}, or do without it.`, 'key');
	}
	const meant = registry.suggest(name) ?? (namespaceOf(name) === '' ? registry.suggest(`core/${name}`) : undefined);
	// Any other name may be that of a plugin's block.
	if (!meant && !['', 'core'].includes(namespaceOf(name))) return;
	const hint = meant ? `Did you mean "${meant}"?` : 'Remove it, or correct the name.';
	report('theme/unknown-block', path, `There is no block "${name}", so WordPress ignores this.`, hint, 'key');
}

function checkStyleSlugs(variations: Tree, owner: Path, registered: readonly string[], subject: Subject): void {
	if (!subject.isComplete) return;
	for (const slug of variations.keys()) {
		if (registered.includes(slug) || isComment(slug) || REGISTRARS.some((name) => subject.code.mayRegister(name, slug)))
			continue;
		const message = `No block style "${slug}" is registered here, so WordPress ignores these styles.`;
		const hint = didYouMean(slug, registered, `Add a file to styles/ with "slug": "${slug}" and its "blockTypes".`);
		subject.report('theme/unknown-block-style', [...owner, 'variations', slug], message, hint, 'key');
	}
}
