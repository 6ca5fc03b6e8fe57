import { hasTrait, memoised } from '@unplugin-wordpress/core';
import { type BlockUse, literalAttribute } from '../syntax/outline.ts';
import type { MarkupFile } from './markup-file.ts';
import type { Project } from './project.ts';

/** A block that brings in another file. */
export interface Reference {
	from: MarkupFile;
	use: BlockUse;
	kind: 'part' | 'overlay' | 'pattern';
	slug: string;
	/** The theme that it asks for, if any. */
	theme: string | undefined;
	target: MarkupFile | undefined;
}

/** Which files bring in which. */
export class References {
	readonly #byUse = new Map<BlockUse, Reference>();
	readonly #byTarget = new Map<MarkupFile | undefined, Reference[]>();

	constructor(project: Project) {
		for (const from of new Set([...project.own, ...project.active])) {
			for (const use of from.blocks) {
				const request = readRequest(use);
				if (!request) continue;
				const isRead = request.kind !== 'overlay' || hasTrait(project.types.wordpress, 'navigationOverlays');
				const kind = request.kind === 'pattern' ? 'pattern' : 'template-part';
				const reference = { ...request, from, use, target: isRead ? project.find(kind, request.slug) : undefined };
				const siblings = this.#byTarget.get(reference.target) ?? [];
				siblings.push(reference);
				this.#byTarget.set(reference.target, siblings);
				this.#byUse.set(use, reference);
			}
		}
	}

	of(use: BlockUse): Reference | undefined {
		return this.#byUse.get(use);
	}

	to(file: MarkupFile): readonly Reference[] {
		return this.#byTarget.get(file) ?? [];
	}

	/** A file and all that it brings in, at any depth. */
	readonly reach: (file: MarkupFile) => ReadonlySet<MarkupFile> = memoised((file) => {
		const files = new Set([file]);
		for (const { blocks } of files) {
			for (const use of blocks) files.add(this.of(use)?.target ?? file);
		}
		return files;
	});
}

function readRequest(use: BlockUse): Pick<Reference, 'kind' | 'slug' | 'theme'> | undefined {
	if (use.name === 'core/navigation') {
		// An overlay is named as `slug` or as `theme//slug`.
		const [slug, theme] = literalAttribute(use, 'overlay')?.split('//', 2).reverse() ?? [];
		return slug ? { kind: 'overlay', slug, theme } : undefined;
	}
	const slug = literalAttribute(use, 'slug');
	if (slug === undefined) return undefined;
	if (use.name === 'core/template-part') return { kind: 'part', slug, theme: literalAttribute(use, 'theme') };
	return use.name === 'core/pattern' ? { kind: 'pattern', slug, theme: undefined } : undefined;
}
