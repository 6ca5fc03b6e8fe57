/** Something that the user has to do before the move is complete. */
export interface Problem {
	message: string;
	remedy: string;
}

/** What a step has to tell the user. Problems make the exit code 1, and notes do not. */
export class Advice {
	readonly problems: Problem[] = [];
	readonly notes: Set<string> = new Set();

	problem(message: string, remedy: string): void {
		if (!this.problems.some((other) => other.message === message)) this.problems.push({ message, remedy });
	}

	note(text: string): void {
		this.notes.add(text);
	}
}

/** The first few of some names, and how many more there are. */
export function listSome(names: readonly string[], count: number = 4): string {
	const rest = names.length > count ? ` and ${names.length - count} more` : '';
	return names.slice(0, count).join(', ') + rest;
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
	const groups = new Map<string, Item[]>();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}
