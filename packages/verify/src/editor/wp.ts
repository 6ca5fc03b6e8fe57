/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { Attributes, AttributeSchema } from '../samples.ts';

export interface Block {
	name: string;
	clientId: string;
	attributes: Attributes;
	innerBlocks: Block[];
	isValid: boolean;
	validationIssues?: { args: unknown[] }[];
	/** The editor keeps this for a block that is invalid. */
	__unstableBlockSource?: RawBlock;
}

/** A block as it is written. Free HTML has no name, and `attrs` is null if the JSON is broken. */
export interface RawBlock {
	blockName: string | null;
	attrs: Attributes | null;
	innerHTML: string;
	innerBlocks: RawBlock[];
}

/** An `example` or a variation. */
export interface Preset {
	name?: string;
	isDefault?: boolean;
	attributes?: Attributes;
	innerBlocks?: unknown[];
}

export interface BlockType {
	name: string;
	apiVersion?: number;
	attributes: Record<string, AttributeSchema>;
	allowedBlocks?: string[];
	parent?: string[];
	ancestor?: string[];
	usesContext?: string[];
	example?: Preset;
	save(): unknown;
	deprecated?: { migrate?(attributes: Attributes, innerBlocks: Block[]): unknown }[];
}

interface Component<Props> {
	props: Props;
	state: object;
}

/** The part of `window.wp` that we use. It is the same from WordPress 6.6 to 7.1. */
export interface Wp {
	blocks: {
		createBlock(name: string, attributes?: Attributes, innerBlocks?: Block[]): Block;
		createBlocksFromInnerBlocksTemplate(template?: unknown[]): Block[];
		getBlockAttributes(name: string, html: string, attributes: Attributes): Attributes;
		getBlockFromExample(name: string, example: Preset): Block;
		getBlockType(name: string): BlockType | undefined;
		getBlockTypes(): BlockType[];
		getBlockVariations(name: string): Preset[] | undefined;
		getSaveContent(name: string, attributes: Attributes, innerBlocks?: Block[]): string;
		parse(markup: string): Block[];
		registerBlockType(nameOrMetadata: string | { name?: string } | undefined, settings?: object): unknown;
		serialize(blocks: Block | Block[]): string;
		serializeRawBlock(block: RawBlock): string;
		unstable__bootstrapServerSideBlockDefinitions(definitions: object): void;
	};
	blockEditor: Record<'BlockContextProvider' | 'BlockEditorProvider' | 'BlockList', unknown> &
		Record<'BlockControls' | 'InspectorControls', { Slot: unknown }> & { useBlockProps(...args: unknown[]): unknown };
	blockLibrary: { registerCoreBlocks(): void };
	blockSerializationDefaultParser: { parse(markup: string): RawBlock[] };
	components: { SlotFillProvider: unknown };
	coreData: { EntityProvider: unknown };
	data: {
		select(store: 'core/block-editor'): {
			getBlock(clientId: string): Block | null;
			getBlockListSettings(clientId: string): { allowedBlocks?: unknown } | undefined;
		};
		select(store: 'core/editor'): { getCurrentPostType(): string | null; getCurrentPostId(): number | null };
		dispatch(store: 'core'): {
			addEntities(entities: object[]): void;
			receiveEntityRecords(kind: string, name: string, record: object): void;
		};
		dispatch(store: 'core/editor'): { setEditedPost(type: string, id: number): void };
		dispatch(store: 'core/blocks'): { reapplyBlockTypeFilters(): void };
		dispatch(store: 'core/block-editor'): {
			replaceInnerBlocks(clientId: string, blocks: Block[], updateSelection: boolean): void;
			resetBlocks(blocks: Block[]): void;
			selectBlock(clientId: string, initialPosition: null): void;
		};
	};
	element: {
		Component: new <Props>(props: Props) => Component<Props>;
		createElement(type: unknown, props?: object | null, ...children: unknown[]): unknown;
		createRoot(container: Element): { render(element: unknown): void; unmount(): void };
	};
	hooks: {
		addFilter<Value>(hook: string, namespace: string, filter: (value: Value) => unknown, priority: number): void;
	};
}

export type EditorWindow = Window & typeof globalThis & { wp: Wp };
