import { DiskCache, hashContents, memoised, type TextEdit } from '@unplugin-wordpress/core';

/** What a file's edits depend on, beside its code. */
export type Questions = Record<'isDefined' | 'isExternal' | 'isInModulePackage', (subject: string) => boolean>;

type Answer = [question: keyof Questions, subject: string, answer: boolean];

/** Remembers the edits to each file between builds, because parsing packages takes longer than bundling them. */
export class EditCache {
	readonly #disk: DiskCache<{ edits: TextEdit[]; answers: Answer[] }>;

	constructor(root: string) {
		this.#disk = new DiskCache(root, 'scripts');
	}

	/** The edits of an earlier build, if it had the same code and every question has the same answer. */
	get(file: string, texts: readonly string[], questions: Questions): TextEdit[] | undefined {
		const cached = this.#disk.get(file, hashContents(texts, 32));
		const holds = ([question, subject, answer]: Answer): boolean => questions[question](subject) === answer;
		return cached?.answers.every(holds) ? cached.edits : undefined;
	}

	set(file: string, texts: readonly string[], edits: TextEdit[], answers: Answer[]): void {
		this.#disk.set(file, hashContents(texts, 32), { edits, answers }, file);
	}

	save(): void {
		this.#disk.save();
	}
}

/** The same questions, which now note their answers. */
export function recorded(questions: Questions): Questions & { answers: Answer[] } {
	const answers: Answer[] = [];
	const record = (question: keyof Questions): Questions[typeof question] =>
		memoised((subject: string) => {
			const answer = questions[question](subject);
			answers.push([question, subject, answer]);
			return answer;
		});
	return {
		answers,
		isDefined: record('isDefined'),
		isExternal: record('isExternal'),
		isInModulePackage: record('isInModulePackage'),
	};
}
