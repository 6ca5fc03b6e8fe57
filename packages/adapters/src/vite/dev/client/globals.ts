/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
/// <reference types="vite/types/importMeta.d.ts" />

/** The part of `react-refresh/runtime` that is used here. */
export interface RefreshRuntime {
	register(component: unknown, name: string): void;
	setSignature(component: unknown, key: string, forceReset: boolean): void;
	createSignatureFunctionForTransform(): (component?: unknown) => unknown;
	getFamilyByType(component: unknown): object | undefined;
	isLikelyComponentType(value: unknown): boolean;
	performReactRefresh(): void;
}

export type EditorSettings = Record<string, unknown>;

/** The parts of WordPress's stores that are used here. A page has only those that it has loaded. */
interface Data {
	select(store: 'core'): { __experimentalGetDirtyEntityRecords(): unknown[] } | undefined;
	dispatch(store: 'core'): { invalidateResolutionForStoreSelector(selector: string): void } | undefined;
	dispatch(store: 'core/editor'): { updateEditorSettings(settings: EditorSettings): void } | undefined;
	dispatch(store: 'core/notices'): { createWarningNotice(text: string, options: object): void } | undefined;
}

declare global {
	interface Window {
		ReactRefreshRuntime?: RefreshRuntime;
		ajaxurl?: string;
		/** The overlay of each dev server that has an error, by the URL of its client. */
		unpluginWordPressOverlays?: Map<string, Element>;
		wp?: { data?: Data; blocks?: object };
	}
}
