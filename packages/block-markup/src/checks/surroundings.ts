import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { Reference, References } from '../project/references.ts';
import type { BlockUse } from '../syntax/outline.ts';

/** Judges the blocks around a place, innermost first. It gives `undefined` to see those further out. */
export type Judge = (around: BlockUse) => boolean | undefined;

/** A way of using a block that leaves its need unmet. */
export interface Breach {
	/** The outermost reference on the way, if the block's own file does not settle it. */
	via: Reference | undefined;
}

/** Looks outwards from a block, through every use of the part or pattern that holds it. */
export class Surroundings {
	readonly #project: Project;
	readonly #references: References;

	constructor(project: Project, references: References) {
		this.#project = project;
		this.#references = references;
	}

	/** `atTopLevel` is the verdict where the blocks run out. What cannot be known is no breach. */
	findBreach(file: MarkupFile, use: BlockUse, judge: Judge, atTopLevel: boolean): Breach | undefined {
		const seen = new Set<MarkupFile>();
		const queue: [MarkupFile, BlockUse | undefined, Reference | undefined][] = [[file, use.parent, undefined]];
		for (const [current, innermost, via] of queue) {
			if (current.masked.isDynamic) continue;
			const verdict = this.#judgeFile(innermost, judge) ?? (this.#isOutermost(current) ? atTopLevel : undefined);
			if (verdict === false) return { via };
			if (verdict === true || seen.has(current)) continue;
			seen.add(current);
			for (const reference of this.#references.to(current)) {
				// An overlay is rendered inside the navigation block that names it.
				queue.push([reference.from, reference.kind === 'overlay' ? reference.use : reference.use.parent, reference]);
			}
		}
		return undefined;
	}

	#judgeFile(innermost: BlockUse | undefined, judge: Judge): boolean | undefined {
		for (let around = innermost; around; around = around.parent) {
			// Another plugin's block may accept or provide anything.
			const verdict = this.#project.types.get(around.name) ? judge(around) : true;
			if (verdict !== undefined) return verdict;
		}
		return undefined;
	}

	/** A pattern that no file uses can be inserted anywhere, so nothing is known of what is around it. */
	#isOutermost(file: MarkupFile): boolean {
		if (file.kind !== 'template-part') return file.kind === 'template';
		return this.#project.isComplete && this.#references.to(file).length === 0;
	}
}
