import { type BlockRegistry, type Diagnostic, memoised, namespaceOf } from '@unplugin-wordpress/core';
import { markupFolders } from '../project/folders.ts';
import { type MarkupOptions, Project } from '../project/project.ts';
import { References } from '../project/references.ts';
import { checkPatternHeaders } from './pattern-headers.ts';
import { checkPlacement, checkRepeats } from './placement.ts';
import { checkIndexTemplate, checkPortability } from './portability.ts';
import { checkPresets } from './presets.ts';
import { checkReferences } from './references.ts';

/** Finds what WordPress would misread or ignore in the templates, parts and patterns of a theme or plugin. */
export function checkMarkup(options: MarkupOptions): Diagnostic[] {
	if (markupFolders(options.root).length === 0) return [];
	const project = new Project(options);
	const references = new References(project);
	checkNames(project);
	checkReferences(project, references);
	checkPlacement(project, references);
	checkRepeats(project, references);
	if (!project.identity.isTheme) return project.diagnostics;
	checkPatternHeaders(project);
	checkPortability(project);
	if (options.explainPreset) checkPresets(project, options.explainPreset);
	return [...project.diagnostics, ...checkIndexTemplate(project)];
}

/** Finds misspelt blocks, and core blocks that are too new. Any other name may be registered by code. */
function checkNames({ own, types }: Project): void {
	const remedyFor = memoised((name: string) => findRemedy(name, types));
	for (const file of own) {
		// A comment whose attributes cannot be read has been reported as broken, or is written by PHP.
		for (const { name, start } of file.blocks.filter((use) => use.attributes && !types.get(use.name))) {
			const hint = remedyFor(name);
			const owner = namespaceOf(name) === 'core' ? `WordPress ${types.wordpress}` : 'The project';
			if (hint) file.report('markup/unknown-block', start, `${owner} has no block "${name}".`, hint);
		}
	}
}

function findRemedy(name: string, types: BlockRegistry): string | undefined {
	const since = types.addedIn(name);
	if (since) return `Require WordPress ${since}, which adds it.`;
	// A name written without its namespace is taken for core's.
	const bare = name.replace(/^core\//, '');
	const isOwnNamespace = [...types.own.keys()].some((own) => namespaceOf(own) === namespaceOf(name));
	const meant = bare === name ? isOwnNamespace && types.suggest(name) : (types.suggest(name) ?? types.suggest(bare));
	return meant ? `Did you mean "${meant}"?` : undefined;
}
