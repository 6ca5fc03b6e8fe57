import path from 'node:path';
import {
	BlockRegistry,
	type BuiltTheme,
	type Diagnostic,
	findParentTheme,
	firstVersionWith,
	hasTrait,
	headerIn,
	isFile,
	isFolder,
	type JsonDocument,
	limitedSearch,
	memoised,
	nearest,
	ProjectPhp,
	readHeader,
	readProjectHeader,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import type { MarkupKind } from './folders.ts';
import { listMarkup, MarkupFile, type MarkupSource } from './markup-file.ts';

export interface MarkupOptions {
	/** The folder of a theme or plugin. */
	root: string;
	/** The version to validate against, such as `'6.8'`. */
	wordpress: WordPressVersion;
	/** The folder of the parent theme. If it is neither given nor beside the child, what a child may inherit is not checked. */
	parent?: string | undefined;
	/** The project's block.json files, in the order of their registration. */
	blocks?: readonly JsonDocument[];
	/** Presets are checked only where this function is given. */
	explainPreset?: BuiltTheme['explainPreset'] | undefined;
}

/** The markup of a theme or plugin, over that of its parent theme. */
export class Project {
	readonly root: string;
	/** Whether every template and part that a site starts with is at hand. */
	readonly isComplete: boolean;
	readonly identity: Identity;
	readonly types: BlockRegistry;
	readonly php: ProjectPhp;
	/** The project's own files. Those of the parent theme are not reported, since the author cannot change them. */
	readonly own: readonly MarkupFile[];
	readonly #registered = new Map<string, MarkupFile>();

	constructor({ root, wordpress, parent = findParentTheme(path.resolve(root)), blocks = [] }: MarkupOptions) {
		this.root = path.resolve(root);
		const parents = parent !== undefined && isFolder(parent) ? [path.resolve(parent)] : [];
		const sources = listMarkup(this.root);
		this.php = new ProjectPhp([this.root, ...parents]);
		this.identity = identify(this.root, sources);
		this.isComplete = this.identity.isTheme && (this.identity.template === undefined || parents.length > 0);
		this.types = new BlockRegistry(
			blocks.map((block) => block.value),
			wordpress,
		);
		this.own = sources.map((source) => new MarkupFile(source));
		for (const file of this.own) this.#register(file);
		for (const source of parents.flatMap(listMarkup)) this.#register(new MarkupFile(source));
	}

	/** The files that WordPress uses: the project's, and those of the parent that it does not replace. */
	get active(): MarkupFile[] {
		return [...this.#registered.values()];
	}

	get diagnostics(): Diagnostic[] {
		// A plugin may keep anything in these folders, such as an email in another encoding.
		const isMarkup = (file: MarkupFile): boolean => this.identity.isTheme || file.blocks.length > 0;
		return this.own.filter((file) => isMarkup(file) || file.isPlainUtf8).flatMap((file) => file.diagnostics);
	}

	find(kind: MarkupKind, slug: string): MarkupFile | undefined {
		return this.#registered.get(`${kind} ${slug}`);
	}

	readonly slugs: (kind: MarkupKind) => readonly string[] = memoised((kind) =>
		this.active.flatMap((file) => (file.kind === kind && file.slug !== undefined ? [file.slug] : [])),
	);

	/** The template part or the pattern that a slug is most likely a misspelling of. */
	readonly suggestPart: (slug: string) => string | undefined = limitedSearch((slug) =>
		nearest(slug, this.slugs('template-part')),
	);
	readonly suggestPattern: (slug: string) => string | undefined = limitedSearch((slug) =>
		nearest(slug, this.slugs('pattern')),
	);

	/** Why WordPress passes over a file in a theme's `patterns` folder. */
	patternFault({ kind, name, slug, text }: MarkupFile): { cause: string; hint: string } | undefined {
		if (kind !== 'pattern' || !this.identity.isTheme) return undefined;
		if (slug === undefined) {
			const hint = `Add a line like "Slug: ${this.identity.slugs[0]}/${path.basename(name, '.php')}" to its first comment.`;
			return { cause: 'it has no "Slug" header', hint };
		}
		if (!headerIn(text, 'Title')) return { cause: 'it has no "Title" header', hint: 'Add one beside "Slug".' };
		if (!name.includes('/') || hasTrait(this.types.wordpress, 'patternSubfolders')) return undefined;
		const since = firstVersionWith('patternSubfolders');
		return { cause: `subfolders are only read from ${since} on`, hint: `Move it up, or require WordPress ${since}.` };
	}

	#register(file: MarkupFile): void {
		// A plugin registers its patterns in PHP, under names that need not be in their files.
		const key = `${file.kind} ${file.slug ?? file.file}`;
		if (!this.#registered.has(key) && !this.patternFault(file)) this.#registered.set(key, file);
	}
}

/** The kind and the names of a project, as its own files give them. */
export interface Identity {
	/** A plugin's markup relies on whichever theme is active. */
	isTheme: boolean;
	/** The folder name of its parent theme. */
	template: string | undefined;
	/** The folder names that it may be installed under. */
	slugs: readonly string[];
	/** Whether a file header confirms those names. A checkout's folder alone can have any. */
	isNamed: boolean;
}

function identify(root: string, sources: readonly MarkupSource[]): Identity {
	const header = readProjectHeader(root);
	const looksLikeTheme =
		isFile(path.join(root, 'theme.json')) ||
		sources.some(({ kind, name }) => kind === 'template-part' || name === 'index.html');
	const slugs = [
		header?.field('Text Domain'),
		header?.field('Theme Name')?.toLowerCase().replaceAll(/\s+/g, '-'),
		path.basename(root),
	];
	return {
		isTheme: header ? header.kind === 'theme' : looksLikeTheme,
		template: readHeader(path.join(root, 'style.css'), 'theme')?.field('Template'),
		slugs: slugs.filter((slug) => slug !== undefined),
		isNamed: header !== undefined,
	};
}
