import type { ExactJson, ExactJsonObject } from '@unplugin-wordpress/core';

/** The `metadata.ignoredHookedBlocks` of an anchor. It may be an object, where PHP saved a list with a gap. */
export function ignoredBlocks(attributes: ExactJsonObject): ExactJson[] {
	return [...asPhpArray(asPhpArray(attributes.get('metadata')).get('ignoredHookedBlocks')).values()];
}

export function addIgnoredBlocks(attributes: ExactJsonObject, names: readonly string[]): void {
	const metadata = asPhpArray(attributes.get('metadata'));
	metadata.set('ignoredHookedBlocks', [...new Set([...ignoredBlocks(attributes), ...names])]);
	attributes.set('metadata', metadata);
}

function asPhpArray(value: ExactJson | undefined): ExactJsonObject {
	if (value instanceof Map) return value;
	return new Map(Array.isArray(value) ? value.map((item, index) => [String(index), item]) : []);
}
