import { didYouMean, isAtLeast } from '@unplugin-wordpress/core';
import type { Project } from '../project/project.ts';
import type { Reference, References } from '../project/references.ts';
import { PatternCheck } from './patterns.ts';

/** Checks that the parts, patterns and overlays that markup asks for exist, and that none holds itself. */
export function checkReferences(project: Project, references: References): void {
	const patterns = new PatternCheck(project);
	for (const file of project.own) {
		patterns.checkFile(file);
		for (const use of file.blocks) {
			const reference = references.of(use);
			if (!reference) continue;
			const { kind, slug, target } = reference;
			if (kind !== 'pattern') checkPart(reference, project);
			else if (!target) patterns.checkMissing(reference);
			if (target && kind !== 'overlay' && !file.masked.isDynamic && references.reach(target).has(file)) {
				const message = `The ${kind} "${slug}" leads back to this file, so WordPress stops rendering it.`;
				file.report('markup/circular-reference', use.start, message, 'Remove one of the references.');
			}
		}
	}
}

function checkPart({ from, use, kind, slug, theme, target }: Reference, project: Project): void {
	const { identity, types } = project;
	if (kind === 'overlay' && !isAtLeast(types.wordpress, '7.0')) {
		const message = `Navigation overlays need WordPress 7.0, so ${types.wordpress} ignores "${slug}".`;
		from.report('markup/missing-overlay', use.start, message, 'Require WordPress 7.0, or remove "overlay".');
	} else if (theme !== undefined && !identity.slugs.includes(theme) && (identity.isNamed || !target)) {
		// Plugins serve parts of their own under another theme's name, so only a part that this theme has is suspect.
		if (!target || theme.includes('/')) return;
		const message = `The part "${slug}" is asked of the theme "${theme}", so it shows only while that is the active theme.`;
		from.report('markup/foreign-part', use.start, message, 'Remove the theme name. WordPress fills in the active one.');
	} else if (!target && project.isComplete) {
		const hint = didYouMean(slug, project.slugs('template-part'), `Add parts/${slug}.html.`);
		const code = kind === 'part' ? 'markup/missing-part' : 'markup/missing-overlay';
		const effect = kind === 'part' ? 'nothing is shown here' : 'the menu opens without its overlay';
		from.report(code, use.start, `The theme has no part "${slug}", so ${effect}.`, hint);
	}
}
