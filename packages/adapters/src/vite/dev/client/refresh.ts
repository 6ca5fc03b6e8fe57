import type { DevClient } from '@unplugin-wordpress/core';
import { reload } from './reload.ts';

type Settings = Record<string, unknown>;
type Register = (block: string | { name: string }, settings?: Settings) => unknown;

interface Registration {
	edit: unknown;
	save: unknown;
	/** The other settings, which the editor reads only once. */
	rest: string;
	blockType: unknown;
}

const registrations = new Map<string, Registration>();

/** Outside an update, a second registration is the author's mistake, and WordPress should report it. */
let isUpdating = false;
import.meta.hot?.on('vite:beforeUpdate', ({ updates }) => void (isUpdating ||= updates.length > 0));

/** `@wordpress/blocks`, where registering a block again swaps its `edit` and `save`. Unregistering would empty the post. */
export function withHotRegistration(blocks: unknown): unknown {
	if (!hasRegister(blocks)) return blocks;
	const registerBlockType: Register = (block, settings = {}) => {
		const name = typeof block === 'string' ? block : block.name;
		const { edit, save, ...others } = settings;
		const rest = JSON.stringify([block, others], (_, value) => (typeof value === 'function' ? String(value) : value));
		const runtime = window.ReactRefreshRuntime;
		// For a component that the compiler has not seen, such as `edit() {}`, nobody knows whether its hooks changed.
		if (edit && runtime && !runtime.getFamilyByType(edit)) {
			runtime.register(edit, `block ${name}`);
			runtime.setSignature(edit, name, true);
		}

		const known = isUpdating ? registrations.get(name) : undefined;
		if (known) {
			const isSameEdit = runtime?.getFamilyByType(known.edit) === runtime?.getFamilyByType(edit);
			const isSameSave = known.save === save || (isPlainFunction(known.save) && isPlainFunction(save));
			if (isSameEdit && isSameSave && known.rest === rest) known.save = save;
			else reload();
			return known.blockType;
		}

		const registration: Registration = { edit, save, rest, blockType: undefined };
		const latestSave = (props: unknown): unknown => isPlainFunction(registration.save) && registration.save(props);
		registration.blockType = blocks.registerBlockType(
			block,
			isPlainFunction(save) ? { ...settings, save: latestSave } : settings,
		);
		if (registration.blockType) registrations.set(name, registration);
		return registration.blockType;
	};
	return { ...blocks, registerBlockType };
}

function hasRegister(blocks: unknown): blocks is { registerBlockType: Register } {
	return typeof blocks === 'object' && blocks !== null && 'registerBlockType' in blocks;
}

function isPlainFunction(value: unknown): value is (props: unknown) => unknown {
	return typeof value === 'function' && !value.prototype?.isReactComponent;
}

// The runtime comes with React, so a page without one has no component to refresh.

export const registerComponent: DevClient['registerComponent'] = (component, name) =>
	window.ReactRefreshRuntime?.register(component, name);

export const createSignature: DevClient['createSignature'] = () =>
	window.ReactRefreshRuntime?.createSignatureFunctionForTransform() ?? ((component) => component);

export const refresh: DevClient['refresh'] = (exports) => {
	const runtime = window.ReactRefreshRuntime;
	if (!runtime || !Object.values(exports).every(runtime.isLikelyComponentType)) return false;
	runtime.performReactRefresh();
	return true;
};
