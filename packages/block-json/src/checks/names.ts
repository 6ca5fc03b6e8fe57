import path from 'node:path';
import { isInside, relativePath } from '@unplugin-wordpress/core';
import { ASSET_FIELDS, type Block } from './block.ts';
import type { ProjectBlocks } from './project-blocks.ts';

/** The editor's rule. PHP's is looser, but no block that breaks this one can be inserted or parsed. */
const NAME_RE = /^[a-z][a-z0-9-]*\/[a-z][a-z0-9-]*$/;
/** The keys that a mere list of assets may have too, `$schema` and `//` among them. */
const NEUTRAL_FIELD_RE = /^(?:[^a-z]|(?:apiVersion|description|textdomain|version)$)/i;

export function checkName(block: Block, project: ProjectBlocks): void {
	const { name } = block;
	const first = project.own.get(name);
	if (isNoBlock(block)) {
		const message = `${describeName(block)}, so the file is built, but is left out of the manifest and is not registered.`;
		block.warn('block/invalid-name', ['name'], message, `If it is meant as a block: ${remedy(name)}`);
	} else if (!NAME_RE.test(name)) {
		const message = `${describeName(block)}, so WordPress refuses the block.`;
		block.report('block/invalid-name', ['name'], message, remedy(name));
	} else if (first && first !== block) {
		reportDuplicate(block, first);
	} else if (!project.replacesCore && project.registry.isCore(name)) {
		const message = `is "${name}", which WordPress has already registered.`;
		block.report('block/core-name', ['name'], message, "Use your own namespace, or unregister core's block first.");
	}
}

/** Whether a block.json only lists scripts and stylesheets. Users of wp-scripts add entries with such a file. */
export function isAssetList(block: Block): boolean {
	const fields = block.keys().filter((field) => !NEUTRAL_FIELD_RE.test(field));
	return fields.length > 0 && fields.every((field) => Object.hasOwn(ASSET_FIELDS, field));
}

/** Published plugins keep a block.json as data for a script that gives the name, or only to get an entry built. */
export function isNoBlock(block: Block): boolean {
	if (NAME_RE.test(block.name) || block.rendersOnServer) return false;
	const scripts = block.scripts();
	const hasAssets = block.keys().some((field) => Object.hasOwn(ASSET_FIELDS, field));
	if (!hasAssets) return scripts.some(({ importsMetadata }) => importsMetadata);
	const describesBlock = ['apiVersion', 'attributes', 'supports'].some((field) => block.get(field) !== undefined);
	return !describesBlock && scripts.length > 0 && !scripts.some(({ registers }) => registers);
}

function reportDuplicate(block: Block, first: Block): void {
	const folder = ({ document }: Block): string => path.dirname(document.file);
	const repeats = (copy: Block, original: Block): string =>
		`is "${copy.name}", as in ${relativePath(folder(copy), original.document.file)}. WordPress registers only one of the two.`;
	// Plugins keep an earlier block.json below the block, for its script to import as a deprecation.
	const [inner, outer] = isInside(folder(first), folder(block)) ? [block, first] : [first, block];
	const isBelow = folder(inner) !== folder(outer) && isInside(folder(outer), folder(inner));
	if (isBelow && !inner.get('editorScript') && !inner.rendersOnServer) {
		const hint = 'If this is an earlier version of the block, give the file another name, such as v1.json.';
		inner.report('block/nested-copy', ['name'], repeats(inner, outer), hint);
	} else {
		block.report('block/duplicate-name', ['name'], repeats(block, first), 'Rename one of them.');
	}
}

function describeName(block: Block): string {
	if (block.name === '') return block.get('name') ? 'is not a string' : 'is missing';
	if (!block.name.includes('/')) return `is "${block.name}", which has no namespace`;
	return `is "${block.name}", which is not a valid name`;
}

function remedy(name: string): string {
	const tidy = name
		.trim()
		.replaceAll(/(?<=[a-z])(?=[A-Z])|[\s_]+/g, '-')
		.toLowerCase();
	if (NAME_RE.test(tidy)) return `Did you mean "${tidy}"?`;
	const example = NAME_RE.test(`my-plugin/${tidy}`) ? tidy : 'card';
	return `Write it like "my-plugin/${example}": lower-case letters, digits and dashes, with a letter first in each half.`;
}
