import { fromPlain, memoised } from '@unplugin-wordpress/core';
import { at, EMPTY, isTree, toValue, type Tree, treeAt, type Value, withValue } from '../php/tree.ts';
import type { BlockType } from '../versions/block-types.ts';
import type { Release, Site } from '../versions/release.ts';
import { toLayer } from './layer.ts';
import { merge } from './merge.ts';

const coreDefaults = memoised(prepareCore);

/**
 * What lies beneath every theme: core's theme.json, then the styles that blocks declare in block.json. Matches
 * `WP_Theme_JSON_Resolver::get_core_data()` and `get_block_data()`.
 */
export function defaultsOf(site: Site): Tree {
	const { release } = site;
	const core = coreDefaults(release);
	const own = [...site.blocks.values()].filter(({ name }) => !release.coreBlocks.has(name));
	return own.length > 0 ? merge(core, blocksLayer(own, site), release) : core;
}

function prepareCore(release: Release): Tree {
	const site: Site = { release, blocks: release.coreBlocks };
	const core = merge(EMPTY, toLayer(treeAt(toValue(fromPlain(release.facts.defaults))), 'default', site), release);
	return merge(core, blocksLayer(site.blocks.values(), site), release);
}

function blocksLayer(blocks: Iterable<BlockType>, site: Site): Tree {
	const styles = new Map<string, Value>();
	for (const { name, defaultStyle, fallbackGap } of blocks) {
		if (defaultStyle !== undefined) styles.set(name, withoutComments(defaultStyle));
		// An entry without a value, so that the block has a place for its fallback gap.
		if (fallbackGap !== undefined && at(defaultStyle, 'spacing', 'blockGap') === undefined) {
			styles.set(name, withValue(treeAt(styles, name), ['spacing', 'blockGap'], null));
		}
	}
	return toLayer(withValue(EMPTY, ['styles', 'blocks'], styles), 'blocks', site);
}

function withoutComments(value: Value): Value {
	if (!isTree(value)) return value;
	return new Map([...value].filter(([key]) => key !== '//').map(([key, item]) => [key, withoutComments(item)]));
}
