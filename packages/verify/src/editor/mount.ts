import { describeThrown, replaceExport } from './load.ts';
import type { Page } from './page.ts';
import { presetsOf, reopen } from './save.ts';
import { CHANGED, type Fault, INSERTED, type Trial } from './steps.ts';
import type { Block, EditorWindow, Wp } from './wp.ts';

const INSPECTOR_GROUPS = ['default', 'styles', 'color', 'typography', 'dimensions', 'border', 'advanced'];
const TOOLBAR_GROUPS = ['default', 'block', 'inline', 'other'];
const FIELDS = 'input:not([type=file], [type=hidden]), select, textarea, [contenteditable=true]';
const BUTTONS = 'button:not([aria-expanded=true])';
/** A script can change these, and an author cannot. */
const UNUSABLE = ':disabled, [readonly], [inert]';
/** A button may add a row with more buttons, so there has to be an end. */
const MOST_CONTROLS = 60;
const IMAGE = { id: 2, type: 'image', mime: 'image/png', url: 'https://example.com/sample.png', alt: 'sample-alt' };

interface EditProps {
	clientId: string;
	children?: unknown;
}

interface MediaUploadProps {
	multiple?: unknown;
	onSelect(media: unknown): void;
	render?(props: { open(): void }): unknown;
}

/** Shows a block in the editor, selected, with its inspector and its toolbar, and uses its controls. */
export class Mounter {
	readonly #page: Page;
	/** The client IDs of the blocks whose `edit` was rendered, and what it threw. */
	readonly #rendered = new Set<string>();
	readonly #crashes = new Map<string, unknown>();
	#hasCalledUseBlockProps = false;

	constructor(page: Page) {
		this.#page = page;
		const { wp } = page.window;
		const [rendered, crashes] = [this.#rendered, this.#crashes];
		class Boundary extends wp.element.Component<EditProps> {
			override state = { hasCrashed: false };
			static getDerivedStateFromError = (): object => ({ hasCrashed: true });
			componentDidCatch(error: unknown): void {
				if (!crashes.has(this.props.clientId)) crashes.set(this.props.clientId, error);
			}
			render(): unknown {
				rendered.add(this.props.clientId);
				return this.state.hasCrashed ? null : this.props.children;
			}
		}
		const { createElement } = wp.element;
		const withBoundary = (Edit: unknown) => (props: EditProps) =>
			createElement(Boundary, { clientId: props.clientId }, createElement(Edit, props));
		wp.hooks.addFilter('editor.BlockEdit', 'verify/boundary', withBoundary, 0);

		// The media library needs a site. Here an author always picks the same image.
		const image = { ...IMAGE, sizes: { full: IMAGE, large: IMAGE, medium: IMAGE, thumbnail: IMAGE } };
		const MediaUpload = ({ multiple, onSelect, render }: MediaUploadProps): unknown =>
			render?.({ open: () => onSelect(page.copy(multiple ? [image] : image)) }) ?? null;
		wp.hooks.addFilter('editor.MediaUpload', 'verify/media', () => MediaUpload, 100);

		const { useBlockProps } = wp.blockEditor;
		const spy = (...args: unknown[]): unknown => {
			this.#hasCalledUseBlockProps = true;
			return useBlockProps(...args);
		};
		replaceExport(wp, 'blockEditor', 'useBlockProps', Object.assign(spy, useBlockProps));
	}

	async mount(name: string): Promise<Trial> {
		const page = this.#page;
		const { wp, document } = page.window;
		const container = document.body.appendChild(document.createElement('div'));
		const root = wp.element.createRoot(container);
		root.render(editorElement(page.window));
		try {
			await page.settle();
			const alone = await this.#tryBlock(name, []);
			// A child block may rely on the blocks around it, and on their context.
			const containers = alone.faults.some(({ kind }) => kind === 'thrown') ? containersOf(wp, name) : [];
			if (containers.length === 0) return alone;
			const inside = await this.#tryBlock(name, containers);
			if (inside.samples.length > 0) return inside;
			// What the block did alone still counts if only its containers need a site.
			return { ...alone, faults: [...alone.faults.filter(({ kind }) => kind !== 'thrown'), ...inside.faults] };
		} finally {
			page.attempt(() => root.unmount());
			container.remove();
		}
	}

	async #tryBlock(name: string, containers: readonly string[]): Promise<Trial> {
		const page = this.#page;
		const { blocks } = page.window.wp;
		const presets = presetsOf(page, name);
		// The inserter offers a default variation in place of the block.
		const variation = blocks.getBlockVariations(name)?.find(({ isDefault }) => isDefault);
		const block = blocks.createBlock(name, variation?.attributes);
		this.#hasCalledUseBlockProps = false;
		const crash = await this.#show(block, containers);
		if (crash.length > 0) return { faults: crash, samples: [] };

		const faults: Fault[] = this.#lacksBlockProps(block) ? [{ kind: 'no-block-props' }] : [];
		await this.#addInnerBlock(block);
		const inserted = this.#current(block) ?? block;
		faults.push(...this.#examine(INSERTED, inserted));
		const isSound = faults.length === 0 && !lacksSite(inserted);
		const samples = [{ label: INSERTED, markup: blocks.serialize(isSound ? inserted : block) }];
		faults.push(...(await this.#useControls(block)));
		for (const [label, preset] of presets)
			faults.push(...(await this.#show(preset, containers)), ...this.#examine(label, this.#current(preset) ?? preset));
		return { faults, samples };
	}

	async #show(block: Block, containers: readonly string[]): Promise<Fault[]> {
		const { blocks, data }: Wp = this.#page.window.wp;
		const editor = data.dispatch('core/block-editor');
		editor.resetBlocks([containers.reduce((inner, outer) => blocks.createBlock(outer, {}, [inner]), block)]);
		editor.selectBlock(block.clientId, null);
		await this.#page.settle();
		if (containers.length === 0 || this.#rendered.has(block.clientId)) return this.#crashOf(block);
		return [{ kind: 'thrown', part: 'edit', thrown: { text: `it needs "${containers[0]}", which does not show it` } }];
	}

	#crashOf({ clientId }: Block): Fault[] {
		if (!this.#crashes.has(clientId)) return [];
		return [{ kind: 'thrown', part: 'edit', thrown: describeThrown(this.#page, this.#crashes.get(clientId)) }];
	}

	#current({ clientId }: Block): Block | null {
		return this.#page.window.wp.data.select('core/block-editor').getBlock(clientId);
	}

	/** An `edit` that waits for data or for context may show nothing, or a spinner, before it calls the hook. */
	#lacksBlockProps({ name }: Block): boolean {
		const { wp, document } = this.#page.window;
		const { apiVersion = 1, usesContext = [] } = wp.blocks.getBlockType(name) ?? {};
		const canvas = document.querySelector('.is-root-container');
		const isBare = canvas?.hasChildNodes() === true && !canvas.querySelector('[data-block], .components-spinner');
		return apiVersion > 1 && !this.#hasCalledUseBlockProps && usesContext.length === 0 && isBare;
	}

	async #addInnerBlock(block: Block): Promise<void> {
		const { blocks, data } = this.#page.window.wp;
		const settings = data.select('core/block-editor').getBlockListSettings(block.clientId);
		if (!settings || this.#current(block)?.innerBlocks.length !== 0) return;
		const allowed = [settings.allowedBlocks ?? blocks.getBlockType(block.name)?.allowedBlocks].flat();
		const name = allowed.map(String).find((other) => blocks.getBlockType(other)) ?? 'core/paragraph';
		const child = blocks.createBlock(name, name === 'core/paragraph' ? { content: 'sample-paragraph' } : {});
		const editor = data.dispatch('core/block-editor');
		editor.replaceInnerBlocks(block.clientId, [child], false);
		await this.#page.settle();
		// A block may call `useInnerBlocksProps()` for its layout alone.
		if (!this.#rendered.has(child.clientId)) editor.replaceInnerBlocks(block.clientId, [], false);
	}

	#examine(label: string, block: Block): Fault[] {
		const declared = this.#page.window.wp.blocks.getBlockType(block.name)?.attributes ?? {};
		const undeclared = Object.keys(block.attributes).filter(
			(key) => !(key in declared) && block.attributes[key] !== undefined,
		);
		const showsInnerBlocks = block.innerBlocks.some(({ clientId }) => this.#rendered.has(clientId));
		const faults = lacksSite(block)
			? []
			: reopen(this.#page, label, block, showsInnerBlocks).filter(({ kind }) => kind !== 'thrown');
		return [...undeclared.map((attribute): Fault => ({ kind: 'undeclared', attribute })), ...faults];
	}

	/** Uses each control once. Fields come before buttons, since a button may close what holds them. */
	async #useControls(block: Block): Promise<Fault[]> {
		const { window } = this.#page;
		const used = new Set<Element>();
		const isNew = (element: Element): boolean =>
			!used.has(element) &&
			!element.closest(UNUSABLE) &&
			(element.closest<HTMLElement>('[data-block]')?.dataset['block'] ?? block.clientId) === block.clientId;
		const next = (selector: string): HTMLElement | undefined =>
			[...window.document.querySelectorAll<HTMLElement>(selector)].find(isNew);

		const faults: Fault[] = [];
		let before = this.#current(block);
		while (before && used.size < MOST_CONTROLS && !this.#crashes.has(block.clientId)) {
			const control = next(FIELDS) ?? next(BUTTONS);
			if (!control) break;
			used.add(control);
			this.#page.attempt(() => use(window, control));
			await this.#page.settle();
			const after = this.#current(block);
			if (after && after.attributes !== before.attributes) faults.push(...this.#examine(CHANGED, after));
			before = after;
		}
		return [...faults, ...this.#crashOf(block)];
	}
}

/** The blocks that `parent` and `ancestor` put around a block, from the inside out. */
function containersOf({ blocks }: Wp, name: string): string[] {
	const chain = new Set([name]);
	for (const inner of chain) {
		const { parent, ancestor } = blocks.getBlockType(inner) ?? {};
		const outer = [parent, ancestor]
			.flat()
			.find((one) => one && one !== 'core/post-content' && blocks.getBlockType(one));
		if (outer) chain.add(outer);
	}
	return [...chain].slice(1);
}

/** An `edit` that computes a value from the post's ID, or from a measured size, gets NaN here. A stand-in is a function. */
function lacksSite({ attributes }: Block): boolean {
	return Object.values(attributes).some((value) => Number.isNaN(value) || typeof value === 'function');
}

function editorElement({ wp }: EditorWindow): unknown {
	const { createElement } = wp.element;
	const { BlockContextProvider, BlockControls, BlockEditorProvider, BlockList, InspectorControls } = wp.blockEditor;
	const editor = createElement(
		BlockEditorProvider,
		// Blocks read the editor's store through `wp.data`, and offer media only to an author who may upload.
		{ useSubRegistry: false, settings: { mediaUpload: () => {} } },
		createElement(BlockList, { renderAppender: false }),
		...INSPECTOR_GROUPS.map((group) => createElement(InspectorControls.Slot, { group })),
		...TOOLBAR_GROUPS.map((group) => createElement(BlockControls.Slot, { group })),
	);
	const withSlots = createElement(wp.components.SlotFillProvider, null, editor);
	const store = wp.data.select('core/editor');
	const [postType, postId] = [store.getCurrentPostType(), store.getCurrentPostId()];
	if (!postId) return withSlots;
	const withContext = createElement(BlockContextProvider, { value: { postType, postId } }, withSlots);
	return createElement(wp.coreData.EntityProvider, { kind: 'postType', type: postType, id: postId }, withContext);
}

function use(window: EditorWindow, control: HTMLElement): void {
	if (control instanceof window.HTMLSelectElement) {
		const option = [...control.options].findLast(({ selected, disabled }) => !selected && !disabled);
		if (option) option.selected = true;
	} else if (control.matches('button, [type=checkbox], [type=radio], [type=button], [type=submit]')) {
		return control.click();
	} else if (control instanceof window.HTMLInputElement || control instanceof window.HTMLTextAreaElement) {
		// A number is fit for most fields. React misses a change that is made through the element's own `value`.
		const value = control.value === '2' ? '3' : '2';
		Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value')?.set?.call(control, value);
	} else {
		// jsdom leaves `contentEditable` undefined, and RichText reads it.
		Object.assign(control, { contentEditable: 'true', textContent: 'sample-text' });
		window.getSelection()?.collapse(control.firstChild, 1);
	}
	for (const type of ['input', 'change']) control.dispatchEvent(new window.Event(type, { bubbles: true }));
}
