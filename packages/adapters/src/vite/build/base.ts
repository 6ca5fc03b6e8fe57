import { PUBLIC_PATH } from '@unplugin-wordpress/core';
import type { Plugin, RenderBuiltAssetUrl } from 'vite';

/** Vite's `base`, where it is the URL of the output folder. Scripts then find their images and lazy chunks from it. */
export class Base {
	#url: string | undefined;
	/** Whether some source names `__webpack_public_path__`, and so may set another URL. */
	#mayChange = false;

	/** With such a base, Vite would write the whole URL of an image into the script. */
	renderBuiltUrl(own: RenderBuiltAssetUrl | undefined): RenderBuiltAssetUrl {
		return (file, host) => {
			const given = own?.(file, host);
			if (given || host.hostType !== 'js' || this.#url === undefined || !this.#mayChange) return given;
			// A worker is bundled apart, and does not have the variable.
			const folder = `typeof ${PUBLIC_PATH}=="string"?${PUBLIC_PATH}:${JSON.stringify(this.#url)}`;
			return { runtime: `((${folder})+${JSON.stringify(encodeURI(file))})` };
		};
	}

	plugins(base: string): Plugin[] {
		this.#url = outputUrl(base);
		const transform = { filter: { code: PUBLIC_PATH }, handler: () => void (this.#mayChange = true) };
		return this.#url === undefined ? [] : [{ name: 'unplugin-wordpress:base', transform }];
	}
}

/** `/` is Vite's default, and is no plugin's or theme's folder. */
export function outputUrl(base: string): string | undefined {
	return base === '/' || base === '' || base.startsWith('.') ? undefined : base;
}
