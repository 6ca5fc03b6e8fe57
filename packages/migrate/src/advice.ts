/** What a step has to tell the user. Problems make the exit code 1, and notes do not. */
export class Advice {
	/** The remedy of each thing that the user has to do before the move is complete. */
	readonly problems: Map<string, string> = new Map();
	readonly notes: Set<string> = new Set();
	/** The result of each comparison, by its subject. */
	readonly summary: Map<string, string> = new Map();

	problem(message: string, remedy: string): void {
		this.problems.set(message, remedy);
	}

	note(text: string): void {
		this.notes.add(text);
	}

	count(subject: string, all: number, different: number, verdict: string): void {
		this.summary.set(subject, `${all - different} of ${all} ${verdict}`);
	}
}

/** The first few of some names, and how many more there are. */
export function listSome(names: Iterable<string>, count: number = 4): string {
	const all = [...new Set(names)];
	return all.slice(0, count).join(', ') + (all.length > count ? ` and ${all.length - count} more` : '');
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, [Item, ...Item[]]> {
	const groups = new Map<string, [Item, ...Item[]]>();
	for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
	return groups;
}
