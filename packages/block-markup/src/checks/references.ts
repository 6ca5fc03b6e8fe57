import { firstVersionWith, hasTrait, lazy, namespaceOf, phpText } from '@unplugin-wordpress/core';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { Reference, References } from '../project/references.ts';

/** Checks that the parts, patterns and overlays that markup asks for exist, and that none holds itself. */
export function checkReferences(project: Project, references: References): void {
	// All PHP is read for these names, so they are lazy.
	const inPhp = lazy(() => {
		const calls = project.php.calls('register_block_pattern', /^register_block_pattern$/);
		return new Set(calls.flatMap(([name]) => (name ? [phpText(name)] : [])));
	});
	for (const file of project.own) {
		checkPatternFile(file, project, inPhp);
		for (const use of file.blocks) {
			const reference = references.of(use);
			if (!reference) continue;
			const { kind, slug, target } = reference;
			if (kind !== 'pattern') checkPart(reference, project);
			else if (!target) checkMissingPattern(reference, project, inPhp);
			if (target && kind !== 'overlay' && !file.masked.isDynamic && references.reach(target).has(file)) {
				const message = `The ${kind} "${slug}" leads back to this file, so WordPress stops rendering it.`;
				file.report('markup/circular-reference', use.start, message, 'Remove one of the references.');
			}
		}
	}
}

function checkPart({ from, use, kind, slug, theme, target }: Reference, project: Project): void {
	const { identity, types } = project;
	if (kind === 'overlay' && !hasTrait(types.wordpress, 'navigationOverlays')) {
		const since = firstVersionWith('navigationOverlays');
		const message = `Navigation overlays need WordPress ${since}, so ${types.wordpress} ignores "${slug}".`;
		from.report('markup/missing-overlay', use.start, message, `Require WordPress ${since}, or remove "overlay".`);
	} else if (theme !== undefined && !identity.slugs.includes(theme) && (identity.isNamed || !target)) {
		// Plugins serve parts of their own under another theme's name, so only a part that this theme has is suspect.
		if (!target || theme.includes('/')) return;
		const message = `The template part "${slug}" names the theme "${theme}", so it shows only while that is the active theme.`;
		const hint = 'Remove the theme name. WordPress fills in the active one.';
		from.report('markup/foreign-part', use.start, message, hint, theme);
	} else if (!target && project.isComplete) {
		const meant = project.suggestPart(slug);
		const hint = meant ? `Did you mean "${meant}"?` : `Add parts/${slug}.html.`;
		const code = kind === 'part' ? 'markup/missing-part' : 'markup/missing-overlay';
		const effect = kind === 'part' ? 'nothing is shown here' : 'the menu opens without its overlay';
		from.report(code, use.start, `The theme has no template part "${slug}", so ${effect}.`, hint);
	}
}

/** The names of the patterns that PHP registers, with `undefined` for a computed one. */
type PatternsInPhp = () => ReadonlySet<string | undefined>;

function checkPatternFile(file: MarkupFile, project: Project, inPhp: PatternsInPhp): void {
	const first = file.kind === 'pattern' && file.slug !== undefined ? project.find('pattern', file.slug) : undefined;
	let fault = project.patternFault(file);
	if (first && first !== file)
		fault ??= { cause: `patterns/${first.name} has the same slug, "${file.slug}"`, hint: 'Give each its own slug.' };
	// A file without blocks or a slug is a guard such as index.php, or returns its pattern to other PHP.
	if (!fault || (file.slug === undefined && (file.blocks.length === 0 || inPhp().size > 0))) return;
	// Some themes register the files of their subfolders by themselves.
	if (file.name.includes('/') && inPhp().has(undefined)) return;
	const message = `WordPress does not register this pattern: ${fault.cause}.`;
	file.report('markup/unregistered-pattern', 0, message, fault.hint);
}

function checkMissingPattern({ from, use, slug }: Reference, project: Project, inPhp: PatternsInPhp): void {
	// A file that has the slug, and that WordPress passes over, has a diagnostic of its own.
	if (project.own.some((file) => file.kind === 'pattern' && file.slug === slug)) return;
	if (!isOwnNamespace(namespaceOf(slug), project) || inPhp().has(slug) || inPhp().has(undefined)) return;
	const meant = project.suggestPattern(slug);
	const remedy = `Add a file to "patterns" with the headers "Title" and "Slug: ${slug}".`;
	const message = `No pattern "${slug}" is registered, so nothing is shown here.`;
	from.report('markup/missing-pattern', use.start, message, meant ? `Did you mean "${meant}"?` : remedy);
}

/** Other namespaces belong to core, to plugins, or to a parent theme that is not at hand. */
function isOwnNamespace(namespace: string, { identity, isComplete, slugs }: Project): boolean {
	if (identity.slugs.includes(namespace)) return true;
	if (!isComplete || namespace === 'core') return false;
	return (
		['', identity.template].includes(namespace) || slugs('pattern').some((slug) => namespaceOf(slug) === namespace)
	);
}
