import { memoised } from '../cache.ts';
import { nearest } from '../diagnostics/suggest.ts';
import { type ExactJson, fromPlain, isJsonObject, type JsonValue, valueAt } from '../json/value.ts';
import { coreBlocks } from '../wordpress/facts.ts';
import { supportedVersions, type WordPressVersion } from '../wordpress/versions.ts';

/** What the placing of a block depends on. */
export interface BlockType {
	parent: readonly string[];
	ancestor: readonly string[];
	allowedBlocks: readonly string[];
	/** The names of the attributes in block.json. Those of core's blocks are not recorded. */
	attributes: readonly string[];
	providesContext: readonly string[];
	usesContext: readonly string[];
	/** Positions by anchor, as written. */
	blockHooks: ReadonlyMap<string, JsonValue>;
	/** Whether `supports` has `"multiple": false`. */
	isSingle: boolean;
	/** Whether the server processes the directives in the block, and in all of its inner blocks. */
	isInteractive: boolean;
}

/** The names that PHP registers. The editor's rule is stricter. */
export const BLOCK_NAME_RE: RegExp = /^[a-z0-9-]+\/[a-z0-9-]+$/;

/** The blocks of a site: the given ones as PHP would register them, and core's, which are loaded on first need. */
export class BlockRegistry {
	readonly own: Map<string, BlockType> = new Map();
	readonly wordpress: WordPressVersion;
	readonly #core = memoised((name: string) => {
		const facts = coreBlocks(this.wordpress)[name];
		return facts && readBlockType(fromPlain(facts));
	});

	constructor(metadataList: readonly JsonValue[], wordpress: WordPressVersion) {
		this.wordpress = wordpress;
		for (const metadata of metadataList) {
			const name = registeredName(metadata);
			if (BLOCK_NAME_RE.test(name) && !this.own.has(name)) {
				this.own.set(name, readBlockType(metadata));
			}
		}
	}

	/** Returns nothing for another plugin's block. */
	get(name: string): BlockType | undefined {
		return this.own.get(name) ?? (name.startsWith('core/') ? this.#core(name) : undefined);
	}

	isCore(name: string): boolean {
		return name.startsWith('core/') && name in coreBlocks(this.wordpress);
	}

	/** The later version that adds a core block which this one lacks. */
	addedIn(name: string): WordPressVersion | undefined {
		return supportedVersions(this.wordpress).find((version) => name in coreBlocks(version));
	}

	/** The known block that an unknown name is most likely a misspelling of. */
	suggest(name: string): string | undefined {
		const [namespace, slug] = [namespaceOf(name), name.slice(name.indexOf('/') + 1)];
		const names = [...this.own.keys(), ...Object.keys(coreBlocks(this.wordpress))];
		const siblings = names.filter((other) => namespaceOf(other) === namespace);
		if (siblings.length > 0) {
			const slugs = siblings.map((other) => other.slice(namespace.length + 1));
			const near = nearest(slug, slugs);
			return near && `${namespace}/${near}`;
		}
		const namesakes = names.filter((other) => other.endsWith(`/${slug}`));
		return namesakes.find((other) => namespace === '' || nearest(namespace, [namespaceOf(other)]));
	}
}

/** The name that a block has on the site, or '' if it has none. Advanced Custom Fields puts `acf/` before a bare name. */
export function registeredName(metadata: ExactJson): string {
	const [name, acf] = metadata instanceof Map ? [metadata.get('name'), metadata.get('acf')] : [];
	if (typeof name !== 'string') return '';
	const isAcf = acf instanceof Map ? acf.size > 0 : Boolean(acf);
	return isAcf && name !== '' && !name.includes('/') ? `acf/${name.toLowerCase().replace(/[_ ]/g, '-')}` : name;
}

/** Whether `WP_Block_Type_Registry::register()` accepts the name that a block.json gives. */
export function isRegistrable(metadata: ExactJson): boolean {
	return BLOCK_NAME_RE.test(registeredName(metadata));
}

export function namespaceOf(name: string): string {
	return name.slice(0, Math.max(0, name.indexOf('/')));
}

function readBlockType(metadata: JsonValue): BlockType {
	const strings = (field: string): string[] =>
		[valueAt(metadata, [field])].flat().filter((item) => typeof item === 'string');
	const entries = (field: string): Map<string, JsonValue> => {
		const value = valueAt(metadata, [field]);
		return isJsonObject(value) ? value : new Map();
	};
	const multiple = valueAt(metadata, ['supports', 'multiple']) ?? true;
	return {
		parent: strings('parent'),
		ancestor: strings('ancestor'),
		allowedBlocks: strings('allowedBlocks'),
		attributes: [...entries('attributes').keys()],
		providesContext: [...entries('providesContext').keys()],
		usesContext: strings('usesContext'),
		blockHooks: entries('blockHooks'),
		// To PHP only `true` or an array is support, so `1` and `"true"` are not.
		isSingle: multiple !== true && typeof multiple !== 'object',
		isInteractive: [[], ['interactive']].some(
			(rest) => valueAt(metadata, ['supports', 'interactivity', ...rest]) === true,
		),
	};
}
