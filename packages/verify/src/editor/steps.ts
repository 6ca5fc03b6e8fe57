import type { Script } from '../project/build.ts';
import type { Tools } from '../project/tools.ts';

/** The address of the project in the page. Saved markup may hold it, so it must never change. */
export const PROJECT_URL = 'https://example.test/wp-content/plugins/project/';

/** The label of a block as its `edit` left it. In saved-blocks/, such a sample shows that `edit` has run. */
export const INSERTED = 'inserted';
export const CHANGED = 'changed controls';

export interface EditorOptions {
	tools: Tools;
	root: string;
	/** The text of each block.json. */
	definitions: string[];
	/** Whether this is the editor that reopens, a year later, what the other has saved. */
	isLater?: boolean;
	/** The globals to stand in for. An editor that has this list, even an empty one, also has a post. */
	standIns?: string[];
}

export interface Thrown {
	/** Such as `TypeError: x is not a function`. */
	text: string;
	/** Whether the error is about a name that WordPress exports, and that the script did not import. */
	lacksImport?: boolean;
}

export interface Loaded {
	thrown?: Thrown;
	/** By the name of each block that the script tried to register, why WordPress refused it, if it did. */
	registrations: Map<string, string | undefined>;
}

/** The first place where saved HTML differs from what `save()` gives for it. */
export interface Difference {
	saved: string;
	expected: string;
	reason: string;
}

/** The markup of a block in one state, with words for that state, such as `defaults`. */
export interface Sample {
	label: string;
	markup: string;
}

export type Fault =
	| { kind: 'thrown'; part: 'edit' | 'save'; thrown: Thrown }
	| { kind: 'no-block-props' }
	| { kind: 'undeclared'; attribute: string }
	| { kind: 'unstable' }
	| { kind: 'invalid'; label: string; difference: Difference }
	/** Without an attribute, the inner blocks are lost. */
	| { kind: 'lost'; label: string; attribute?: string; value?: string };

export interface Trial {
	faults: Fault[];
	samples: Sample[];
}

/** What became of one block in a piece of markup. `index` counts the blocks of that name before it. */
export interface OpenedBlock {
	name: string;
	index: number;
	isRegistered: boolean;
	difference?: Difference;
	/** The block as it is written, with its inner blocks. */
	markup: string;
	hasBrokenAttributes: boolean;
	/** The attributes, or `inner blocks`, that are gone once the post is saved again. */
	lost: string[];
	/** Whether saving the post again leaves the block's markup as it is. */
	isCurrent: boolean;
}

/** What the worker can be asked, and what it answers. */
export interface Steps {
	load: [Script, Loaded];
	/** Ends the loading of the page, with or without its `DOMContentLoaded` and `load` events. */
	ready: [boolean, Loaded & { blocks: string[]; globals: string[] }];
	mount: [string, Trial];
	save: [string, Trial];
	open: [{ markup: string; comparesValues: boolean }, OpenedBlock[]];
}

export interface Question<Step extends keyof Steps> {
	step: Step;
	input: Steps[Step][0];
}
