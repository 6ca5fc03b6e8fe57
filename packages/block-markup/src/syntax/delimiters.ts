/** A block comment, as WordPress's PHP reads it. */
export interface Delimiter {
	kind: 'opener' | 'closer' | 'void';
	/** With its namespace, `core/` included. */
	name: string;
	/** The attributes as written, and where they start. */
	json?: { text: string; offset: number };
	start: number;
	end: number;
}

/** PHP's `\s`. JavaScript's also takes a no-break space, which would make a block of what the server prints as text. */
const SPACE = String.raw`[ \t\n\v\f\r]+`;
const WORD = '[a-z][a-z0-9_-]*';

export function fullName(name: string): string {
	return name.includes('/') ? name : `core/${name}`;
}

export function shortName(name: string): string {
	return name.replace(/^core\//, '');
}

/**
 * Finds block comments in one text, moving forwards. WordPress's JavaScript parser cannot do this for us:
 * it gives no positions, and its attributes have lost their key order and their numbers' precision.
 */
export class DelimiterScanner {
	readonly #text: string;
	readonly #head = new RegExp(`<!--${SPACE}(/)?wp:((?:${WORD}/)?${WORD})${SPACE}(?:(/)?-->|(?=\\{))`, 'y');
	readonly #tail = new RegExp(`(\\}${SPACE})(/)?-->`, 'g');
	/** Kept so that many comments without an end do not each search the rest of the text. */
	#lastTail: RegExpExecArray | null | undefined;

	constructor(text: string) {
		this.#text = text;
	}

	/** The first delimiter at or after an offset. */
	next(offset: number): Delimiter | undefined {
		const text = this.#text;
		for (let start = text.indexOf('<!--', offset); start >= 0; start = text.indexOf('<!--', start + 1)) {
			const delimiter = this.at(start);
			if (delimiter) return delimiter;
		}
		return undefined;
	}

	/** The delimiter that starts exactly at an offset. */
	at(start: number): Delimiter | undefined {
		this.#head.lastIndex = start;
		const [head, closer, written = '', slash] = this.#head.exec(this.#text) ?? [];
		if (head === undefined) return undefined;
		const name = fullName(written);
		const kind = closer ? 'closer' : 'opener';
		const offset = start + head.length;
		if (head.endsWith('-->')) return { kind: slash ? 'void' : kind, name, start, end: offset };

		const tail = this.#tailFrom(offset);
		if (!tail) return undefined;
		const json = { text: this.#text.slice(offset, tail.index + (tail[1]?.length ?? 0)), offset };
		return { kind: tail[2] ? 'void' : kind, name, json, start, end: tail.index + tail[0].length };
	}

	#tailFrom(offset: number): RegExpExecArray | null {
		if (this.#lastTail === null || (this.#lastTail && this.#lastTail.index >= offset)) return this.#lastTail;
		this.#tail.lastIndex = offset;
		return (this.#lastTail = this.#tail.exec(this.#text));
	}
}
