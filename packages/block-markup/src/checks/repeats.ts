import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { References } from '../project/references.ts';

/** Finds a `"multiple": false` block that a file holds twice, itself or through its parts and patterns. */
export function checkRepeats(project: Project, references: References): void {
	const isSingle = (name: string): boolean => project.types.get(name)?.isSingle ?? false;
	// PHP may choose between two uses.
	const isCertain = (file: MarkupFile): boolean => !file.masked.isDynamic;
	const singlesByFile = new Map(
		project.active.filter(isCertain).map((file) => [file, file.blocks.map(({ name }) => name).filter(isSingle)]),
	);

	for (const file of project.own.filter(isCertain)) {
		const firstAt = new Map<string, number>();
		for (const use of file.blocks) {
			const reference = references.of(use);
			const reach = reference?.target ? [...references.reach(reference.target)] : [];
			const brought = reach.includes(file) ? [] : reach.flatMap((inner) => singlesByFile.get(inner) ?? []);
			for (const name of new Set([...[use.name].filter(isSingle), ...brought])) {
				const first = firstAt.get(name);
				if (first === undefined) {
					firstAt.set(name, use.start);
					continue;
				}
				const how = name === use.name ? 'is used again here' : `comes in again with "${reference?.slug}"`;
				const message = `"${name}" has "multiple": false, but ${how}, after line ${file.locate(first).line}.`;
				file.report('markup/repeated-block', use.start, message, 'Remove one of the two.');
			}
		}
	}
}
