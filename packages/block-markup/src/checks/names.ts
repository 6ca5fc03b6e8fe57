import { coreBlocks, isAtLeast, knownVersions, nearest } from '@unplugin-wordpress/core';
import { type BlockTypes, namespaceOf } from '../block-types.ts';
import type { Project } from '../project/project.ts';

/** Finds misspelt blocks, and core blocks that are too new. Any other name may be registered by code. */
export function checkNames({ own, types }: Project): void {
	const hints = new Map<string, string | undefined>();
	for (const file of own) {
		// A comment whose attributes cannot be read has been reported as broken, or is written by PHP.
		for (const { name, start } of file.blocks.filter((use) => use.attributes && !types.get(use.name))) {
			if (!hints.has(name)) hints.set(name, findRemedy(name, types));
			const hint = hints.get(name);
			const owner = namespaceOf(name) === 'core' ? `WordPress ${types.wordpress}` : 'The project';
			if (hint) file.report('markup/unknown-block', start, `${owner} has no block "${name}".`, hint);
		}
	}
}

function findRemedy(name: string, { own, wordpress }: BlockTypes): string | undefined {
	const [namespace = '', slug = ''] = name.split('/');
	const isCore = namespace === 'core';
	const later = isCore ? knownVersions().filter((version) => !isAtLeast(wordpress, version)) : [];
	const since = later.find((version) => name in coreBlocks(version));
	if (since) return `Require WordPress ${since}, which adds it.`;

	const siblings = (isCore ? Object.keys(coreBlocks(wordpress)) : [...own.keys()])
		.filter((known) => namespaceOf(known) === namespace)
		.map((known) => known.slice(namespace.length + 1));
	const near = nearest(slug, siblings);
	// A name written without its namespace is taken for core's.
	const meant = near ? `${namespace}/${near}` : isCore && [...own.keys()].find((known) => known.endsWith(`/${slug}`));
	return meant ? `Did you mean "${meant}"?` : undefined;
}
