import type { Block } from './block.ts';
import { isNoBlock } from './names.ts';
import { SELECTORS } from './selectors.ts';
import { ANY_KIND, BOOLEAN, checkShape, OBJECT, PHP_STRING, type Shape, STRING, STRINGS } from './shapes.ts';
import { SUPPORTS } from './supports.ts';
import { VARIATIONS } from './variations.ts';

const ASSET_FIELDS = ['editorScript', 'script', 'viewScript', 'viewScriptModule', 'editorStyle', 'style', 'viewStyle'];
const PATH_RE = /^\.{1,2}[\\/]|\.(?:[cm]?[jt]sx?|s?css|sass)$/;

const ASSETS: Shape = { kinds: ['string', 'array'], fatal: ANY_KIND, items: { ...STRING, fatal: ANY_KIND } };

const METADATA: Shape = {
	...OBJECT,
	open: true,
	keys: {
		...Object.fromEntries(ASSET_FIELDS.map((field) => [field, ASSETS])),
		allowedBlocks: { kinds: ['array', 'boolean'], items: STRING },
		ancestor: { ...STRINGS, fatal: ANY_KIND },
		apiVersion: { kinds: ['number'] },
		attributes: OBJECT,
		blockHooks: OBJECT,
		category: STRING,
		description: STRING,
		example: OBJECT,
		icon: { kinds: ['string', 'object'] },
		keywords: STRINGS,
		// Problems with this field have a diagnostic code of their own.
		name: { kinds: ANY_KIND },
		parent: { ...STRINGS, fatal: ['number', 'boolean', 'object'] },
		providesContext: OBJECT,
		render: { ...STRING, fatal: ANY_KIND },
		selectors: SELECTORS,
		styles: {
			kinds: ['array'],
			items: {
				...OBJECT,
				fatal: ['string'],
				open: true,
				keys: { name: PHP_STRING, label: STRING, isDefault: BOOLEAN },
			},
		},
		supports: SUPPORTS,
		textdomain: PHP_STRING,
		title: { ...STRING, fatal: ANY_KIND },
		usesContext: { kinds: ['array'], items: PHP_STRING },
		variations: VARIATIONS,
		version: { kinds: ['string', 'number'] },
	},
};

/** The keys and types of the whole file, and the simple fields. */
export function checkFields(block: Block): void {
	checkAssetFields(block);
	// WordPress registers nothing from such a file, so a title and an API version can only come from a script.
	if (isNoBlock(block)) return;
	checkApiVersion(block);
	if ((block.get('title') ?? '') === '' && !scriptSupplies(block, 'title')) {
		const message = 'is missing or empty, and the editor refuses a block without a title.';
		block.report('block/missing-title', ['title'], message, 'Add a title, unless the script passes one.');
	}
}

/** The checks for any block.json, even one that only lists scripts and stylesheets. */
export function checkAssetFields(block: Block): void {
	checkShape(block, [], METADATA);
	for (const [handle, path] of ASSET_FIELDS.flatMap((field) => block.strings(field))) {
		if (handle.startsWith('file:') || !PATH_RE.test(handle)) continue;
		const message = `looks like a path, but without "file:" WordPress takes "${handle}" for a handle and loads nothing.`;
		block.report('block/path-as-handle', path, message, `Did you mean "file:${handle}"?`);
	}
}

function checkApiVersion(block: Block): void {
	const version = block.get('apiVersion');
	const number = typeof version === 'string' || typeof version === 'number' ? Number(version) : Number.NaN;
	if (version === undefined && scriptSupplies(block, 'apiVersion')) return;
	if (version === undefined || number < 3) {
		const state = version === undefined ? 'is missing, which means 1' : `is ${number}`;
		const message = `${state}. Versions below 3 are not made for the iframed editor, and WordPress 6.9 deprecates them.`;
		const hint = 'Set "apiVersion" to 3, and try the block in the site editor.';
		block.report('block/old-api-version', ['apiVersion'], message, hint);
	} else if (number > 3) {
		block.report('block/unknown-value', ['apiVersion'], `is ${number}, and the newest version is 3.`, 'Set it to 3.');
	}
}

/** Whether a script that registers the block, or prepares its settings, has an object with this key. */
function scriptSupplies(block: Block, key: string): boolean {
	const scripts = block.scripts().filter(({ registers, importsMetadata }) => registers || importsMetadata);
	return scripts.some(({ syntax }) => syntax.find(key).some((at) => syntax.at(at + 1) === ':' && !syntax.isMember(at)));
}
