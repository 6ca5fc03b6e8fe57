import type { Diagnostic } from '@unplugin-wordpress/core';
import { markupFolders } from '../project/folders.ts';
import { type MarkupOptions, Project } from '../project/project.ts';
import { References } from '../project/references.ts';
import { checkNames } from './names.ts';
import { checkPlacement } from './placement.ts';
import { checkReferences } from './references.ts';
import { checkRepeats } from './repeats.ts';

/** Finds what WordPress would misread or ignore in the templates, parts and patterns of a theme or plugin. */
export function checkMarkup(options: MarkupOptions): Diagnostic[] {
	if (markupFolders(options.root).length === 0) return [];
	const project = new Project(options);
	const references = new References(project);
	checkNames(project);
	checkReferences(project, references);
	checkPlacement(project, references);
	checkRepeats(project, references);
	return project.diagnostics;
}
