import { firstVersionWith, hasTrait, lazy, namespaceOf, phpText } from '@unplugin-wordpress/core';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { Reference, References } from '../project/references.ts';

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
	if (kind === 'overlay' && !hasTrait(types.wordpress, 'navigationOverlays')) {
		const since = firstVersionWith('navigationOverlays');
		const message = `Navigation overlays need WordPress ${since}, so ${types.wordpress} ignores "${slug}".`;
		from.report('markup/missing-overlay', use.start, message, `Require WordPress ${since}, or remove "overlay".`);
	} else if (theme !== undefined && !identity.slugs.includes(theme) && (identity.isNamed || !target)) {
		// Plugins serve parts of their own under another theme's name, so only a part that this theme has is suspect.
		if (!target || theme.includes('/')) return;
		const message = `The template part "${slug}" names the theme "${theme}", so it shows only while that is the active theme.`;
		from.report(
			'markup/foreign-part',
			use.start,
			message,
			'Remove the theme name. WordPress fills in the active one.',
			theme,
		);
	} else if (!target && project.isComplete) {
		const meant = project.suggestPart(slug);
		const hint = meant ? `Did you mean "${meant}"?` : `Add parts/${slug}.html.`;
		const code = kind === 'part' ? 'markup/missing-part' : 'markup/missing-overlay';
		const effect = kind === 'part' ? 'nothing is shown here' : 'the menu opens without its overlay';
		from.report(code, use.start, `The theme has no template part "${slug}", so ${effect}.`, hint);
	}
}

const REGISTER = 'register_block_pattern';

/** Checks pattern files, and references to patterns that no file provides. */
class PatternCheck {
	readonly #project: Project;
	readonly #ownSlugs = lazy(
		() => new Set(this.#project.own.flatMap(({ kind, slug }) => (kind === 'pattern' ? [slug] : []))),
	);
	readonly #namespaces = lazy(() => new Set(this.#project.slugs('pattern').map(namespaceOf)));

	constructor(project: Project) {
		this.#project = project;
	}

	checkFile(file: MarkupFile): void {
		const fault = this.#findFault(file);
		// A file without blocks or a slug is a guard such as index.php, or returns its pattern to other PHP.
		if (!fault || (file.slug === undefined && (file.blocks.length === 0 || this.#inPhp().size > 0))) return;
		// Some themes register the files of their subfolders by themselves.
		if (file.name.includes('/') && this.#inPhp().has(undefined)) return;
		const message = `WordPress does not register this pattern: ${fault.cause}.`;
		file.report('markup/unregistered-pattern', 0, message, fault.hint);
	}

	checkMissing({ from, use, slug }: Reference): void {
		// A file that has the slug, and that WordPress passes over, has a diagnostic of its own.
		if (this.#ownSlugs().has(slug)) return;
		if (!this.#isOurs(slug) || this.#inPhp().has(slug) || this.#inPhp().has(undefined)) return;
		const meant = this.#project.suggestPattern(slug);
		const hint = meant
			? `Did you mean "${meant}"?`
			: `Add a file to "patterns" with the headers "Title" and "Slug: ${slug}".`;
		const message = `No pattern "${slug}" is registered, so nothing is shown here.`;
		from.report('markup/missing-pattern', use.start, message, hint);
	}

	#findFault(file: MarkupFile): ReturnType<Project['patternFault']> {
		const project = this.#project;
		const fault = project.patternFault(file);
		if (fault || file.kind !== 'pattern' || file.slug === undefined) return fault;
		const first = project.find('pattern', file.slug);
		if (!first || first === file) return undefined;
		return { cause: `patterns/${first.name} has the same slug, "${file.slug}"`, hint: 'Give each its own slug.' };
	}

	/** Other namespaces belong to core, to plugins, or to a parent theme that is not at hand. */
	#isOurs(slug: string): boolean {
		const { identity, isComplete } = this.#project;
		const namespace = namespaceOf(slug);
		if (identity.slugs.includes(namespace)) return true;
		if (!isComplete || namespace === 'core') return false;
		return namespace === '' || namespace === identity.template || this.#namespaces().has(namespace);
	}

	/** The names that PHP registers, with `undefined` for a computed one. All PHP is read for them, so they are lazy. */
	readonly #inPhp = lazy(() => {
		const calls = this.#project.php.calls(REGISTER, new RegExp(`^${REGISTER}$`));
		return new Set(calls.flatMap(([name]) => (name ? [phpText(name)] : [])));
	});
}
