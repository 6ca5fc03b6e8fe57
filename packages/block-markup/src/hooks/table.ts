import type { BlockTypes } from '../block-types.ts';
import { type HookPosition, POSITIONS } from './options.ts';

/** The hooks that WordPress registers from block.json files. It skips an unknown position, and a block hooked to itself. */
export class HookTable {
	readonly types: BlockTypes;
	readonly #names = new Map<string, string[]>();

	constructor(types: BlockTypes) {
		this.types = types;
		for (const [name, { blockHooks }] of types.own) {
			for (const [anchor, position] of blockHooks) {
				if (anchor === name || !isPosition(position)) continue;
				this.#names.set(`${position} ${anchor}`, [...this.at(anchor, position), name]);
			}
		}
	}

	/** The blocks hooked to an anchor, in the order of their registration. */
	at(anchor: string | null, position: HookPosition): readonly string[] {
		return (anchor === null ? undefined : this.#names.get(`${position} ${anchor}`)) ?? [];
	}
}

export function isPosition(value: unknown): value is HookPosition {
	return POSITIONS.some((position) => position === value);
}
