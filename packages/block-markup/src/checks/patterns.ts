import path from 'node:path';
import { didYouMean } from '@unplugin-wordpress/core';
import { namespaceOf } from '../block-types.ts';
import { listFiles } from '../project/list.ts';
import { readQuietly } from '../project/headers.ts';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { Reference } from '../project/references.ts';

/** A call, with its first argument if that is a plain string. */
const REGISTRATION_RE = /\bregister_block_pattern\s*\(\s*(?:(["'])([\w/-]+)\1\s*,)?/g;

/** Judges pattern files, and references to patterns that no file provides. */
export class PatternCheck {
	readonly #project: Project;
	/** `undefined` in it stands for a name that PHP computes. */
	#registeredInPhp: Set<string | undefined> | undefined;

	constructor(project: Project) {
		this.#project = project;
	}

	checkFile(file: MarkupFile): void {
		const fault = this.#findFault(file);
		// A file without blocks or a slug is a guard such as index.php, or returns its pattern to other PHP.
		if (!fault || (file.slug === undefined && (file.blocks.length === 0 || this.#inPhp().size > 0))) return;
		file.report(
			'markup/unregistered-pattern',
			0,
			`WordPress does not register this pattern: ${fault.cause}.`,
			fault.hint,
		);
	}

	checkMissing({ from, use, slug }: Reference): void {
		const slugs = this.#project.slugs('pattern');
		if (!this.#isOurs(slug, slugs) || this.#inPhp().has(slug) || this.#inPhp().has(undefined)) return;
		const hint = didYouMean(slug, slugs, `Add a file to "patterns" with the headers "Title" and "Slug: ${slug}".`);
		from.report(
			'markup/missing-pattern',
			use.start,
			`No pattern "${slug}" is registered, so nothing is shown here.`,
			hint,
		);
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
	#isOurs(slug: string, slugs: readonly string[]): boolean {
		const { identity, isComplete } = this.#project;
		const namespace = namespaceOf(slug);
		if (identity.slugs.includes(namespace)) return true;
		if (!isComplete || namespace === 'core') return false;
		return namespace === '' || namespace === identity.template || slugs.some((own) => namespaceOf(own) === namespace);
	}

	/** Reads all of the project's PHP, so it waits until a finding depends on it. */
	#inPhp(): Set<string | undefined> {
		return (this.#registeredInPhp ??= new Set(
			this.#project.folders
				.flatMap((folder) => listFiles(folder, '**/*.php').map((name) => readQuietly(path.join(folder, name))))
				.flatMap((text) => Array.from(text.matchAll(REGISTRATION_RE), (call) => call[2])),
		));
	}
}
