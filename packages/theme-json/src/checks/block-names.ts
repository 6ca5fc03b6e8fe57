import { basename } from 'node:path';
import { didYouMean, namespaceOf } from '@unplugin-wordpress/core';
import { blockStyleSlug, isBlockStyleFile } from '../layers/block-style-files.ts';
import { toText } from '../php/scalars.ts';
import { EMPTY, isTree, type Path, type Tree, treeAt } from '../php/tree.ts';
import { toBlockType } from '../versions/block-types.ts';
import type { Release, Site } from '../versions/release.ts';
import { isComment, type Subject } from './subject.ts';

/** The ways in which PHP can register a block style. */
const REGISTRARS = [
	'register_block_style',
	'WP_Block_Styles_Registry',
	'block_type_metadata',
	'register_block_type_args',
];

/** A block as a file names it, and what the file says of it. */
interface Mention {
	name: string;
	path: Path;
	tree: Tree;
}

function* blocksIn(tree: Tree, path: Path): Generator<Mention> {
	for (const [key, value] of tree) {
		if (!isTree(value) || key === 'custom') continue;
		if (path.at(-1) === 'blocks' && !isComment(key)) yield { name: key, path: [...path, key], tree: value };
		yield* blocksIn(value, [...path, key]);
	}
}

function mentionsIn({ tree }: Subject): Mention[] {
	return ['settings', 'styles'].flatMap((key) => [...blocksIn(treeAt(tree, key), [key])]);
}

/** Lets the keys inside a block be checked, whether or not the block is known. */
export function siteWithNamedBlocks(subject: Subject, release: Release): Site {
	const blocks = new Map(release.coreBlocks);
	for (const { name, tree } of mentionsIn(subject)) {
		const block = blocks.get(name) ?? toBlockType(name, EMPTY, release.syntax, release.has);
		blocks.set(name, { ...block, styles: [...block.styles, ...treeAt(tree, 'variations').keys()] });
	}
	return { release, blocks };
}

export function checkBlockNames(subject: Subject): void {
	const { tree, sheet } = subject;
	for (const { name, path, tree: own } of mentionsIn(subject)) {
		checkBlockName(name, path, subject);
		const block = sheet.blocks.get(name);
		if (block && path.length === 3) checkStyleSlugs(treeAt(own, 'variations'), path, block.styles, subject);
	}
	for (const [index, name] of treeAt(tree, 'blockTypes')) checkBlockName(toText(name), ['blockTypes', index], subject);
	const shared = treeAt(tree, 'styles', 'variations');
	if (shared.size === 0) return;
	// A file in styles/ registers its block style for another plugin's block too.
	const inFiles = [...subject.sources.styles, ...subject.sources.parentStyles]
		.filter((file) => isBlockStyleFile(file.tree))
		.map((file) => blockStyleSlug(file.tree, basename(file.file, '.json')));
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
