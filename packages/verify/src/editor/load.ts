import path from 'node:path';
import { isFile } from '@unplugin-wordpress/core';
import type { Script } from '../project/build.ts';
import { type CoreScript, readCoreScripts } from '../project/tools.ts';
import type { Page } from './page.ts';
import type { EditorOptions, Loaded, Steps, Thrown } from './steps.ts';
import type { BlockType, Wp } from './wp.ts';

/** The post editor always has these, so scripts get away with not listing them. */
const ALWAYS_LOADED = [
	'lodash',
	'underscore',
	'jquery',
	'wp-block-library',
	'wp-editor',
	'wp-edit-post',
	'wp-dom-ready',
];

/** The fields of block.json that PHP gives to the editor. Matches `get_block_editor_server_block_settings()`. */
const SERVER_FIELDS_RE =
	/^(?:apiVersion|title|description|icon|attributes|(?:provides|uses)Context|blockHooks|selectors|supports|category|styles|textdomain|parent|ancestor|keywords|example|variations|allowedBlocks)$/;

/** Loads WordPress's scripts and the project's, and notes which blocks they register. */
export class Loader {
	/** The attributes that each block declares, without those that its `supports` add. */
	readonly ownAttributes: Map<string, BlockType['attributes']> = new Map();
	readonly #page: Page;
	readonly #core: string;
	readonly #unloaded: Map<string, CoreScript>;
	#registrations: Loaded['registrations'] = new Map();

	constructor(page: Page, { tools, definitions }: EditorOptions) {
		this.#page = page;
		this.#core = tools.core;
		this.#unloaded = readCoreScripts(tools.core);
		for (const handle of ALWAYS_LOADED) this.#require(handle);
		const { wp } = page.window;
		wp.blockLibrary.registerCoreBlocks();
		for (const definition of definitions) {
			const metadata: { name: string } = JSON.parse(definition);
			// `variations` may name a PHP file.
			const fields = Object.entries(metadata).filter(
				([key, value]) => SERVER_FIELDS_RE.test(key) && (key !== 'variations' || Array.isArray(value)),
			);
			wp.blocks.unstable__bootstrapServerSideBlockDefinitions(
				page.copy({ [metadata.name]: Object.fromEntries(fields) }),
			);
		}
		const noteAttributes = (type: BlockType): BlockType => {
			if (!this.ownAttributes.has(type.name)) this.ownAttributes.set(type.name, { ...type.attributes });
			return type;
		};
		wp.hooks.addFilter('blocks.registerBlockType', 'verify/attributes', noteAttributes, 0);
		const { registerBlockType } = wp.blocks;
		replaceExport(wp, 'blocks', 'registerBlockType', (nameOrMetadata, settings) => {
			const name = String(typeof nameOrMetadata === 'object' ? nameOrMetadata.name : nameOrMetadata);
			page.lastLog = '';
			const type = registerBlockType(nameOrMetadata, settings);
			this.#registrations.set(name, wp.blocks.getBlockType(name) ? undefined : page.lastLog);
			return type;
		});
	}

	load({ file, code, handles }: Script): Promise<Loaded> {
		return this.#watch(() => {
			for (const handle of handles) this.#require(handle);
			// PHP may list dependencies that no asset file has.
			for (const [, name = ''] of code.matchAll(/\bwp\.(\w+)/g))
				this.#require(`wp-${name.replaceAll(/[A-Z]/g, '-$&').toLowerCase()}`);
			this.#page.run(file, code);
		});
	}

	async ready(firesEvents: boolean): Promise<Steps['ready'][1]> {
		const { window } = this.#page;
		const loaded = await this.#watch(() => {
			if (!firesEvents) return;
			window.document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));
			window.dispatchEvent(new window.Event('load'));
			window.wp.data.dispatch('core/blocks').reapplyBlockTypeFilters();
		});
		const blocks = window.wp.blocks.getBlockTypes().map(({ name }) => name);
		const globals = [window, window.EventTarget.prototype, window.wp].flatMap(Object.getOwnPropertyNames);
		return { ...loaded, blocks, globals };
	}

	async #watch(action: () => void): Promise<Loaded> {
		const page = this.#page;
		await page.settle();
		page.errors.length = 0;
		this.#registrations = new Map();
		page.attempt(action);
		await page.settle();
		const thrown = page.errors.length > 0 ? describeThrown(page, page.errors[0]) : undefined;
		return { thrown, registrations: this.#registrations };
	}

	#require(handle: string): void {
		const script = this.#unloaded.get(handle);
		if (!script) return;
		this.#unloaded.delete(handle);
		for (const dependency of script.dependencies) this.#require(dependency);
		const stem = path.join(this.#core, 'wp-includes/js', script.path);
		// The minified `wp.warning` is silent, and WordPress says through it why it refuses a block.
		const endings = handle === 'wp-warning' ? ['.js', '.min.js'] : ['.min.js', '.js'];
		const file = endings.map((ending) => stem + ending).find(isFile) ?? `${stem}.js`;
		this.#page.run(file);
		if (handle === 'lodash') this.#page.run(file, 'window.lodash = _.noConflict();');
	}
}

/** A package's exports are getters that cannot be redefined, so scripts that load later get a copy of the package. */
export function replaceExport<Package extends keyof Wp, Name extends keyof Wp[Package]>(
	wp: Wp,
	packageName: Package,
	name: Name,
	value: Wp[Package][Name],
): void {
	const properties = { ...Object.getOwnPropertyDescriptors(wp[packageName]), [name]: { value, enumerable: true } };
	wp[packageName] = Object.create(Object.prototype, properties);
}

export function describeThrown({ window }: Page, error: unknown): Thrown {
	const text = String(error);
	const name = /^ReferenceError: (\S+) is not defined/.exec(text)?.[1];
	const packages = Object.entries(window.wp).filter(([key]) =>
		/^(?:blocks|blockEditor|components|element|i18n)$/.test(key),
	);
	return { text, lacksImport: name !== undefined && packages.some(([, exports]) => name in exports) };
}
