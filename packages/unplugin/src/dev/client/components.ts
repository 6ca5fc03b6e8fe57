import type { DevClient } from '@unplugin-wordpress/core';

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
