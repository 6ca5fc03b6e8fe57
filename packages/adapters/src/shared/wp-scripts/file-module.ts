import type { Compat } from '@unplugin-wordpress/core';

/** A module that exports the URL of a file in the output folder. `folder` is code that gives that folder's URL. */
export function fileModule({ urlModule }: Compat, folder: string, file: string): string {
	const url = `/* @__PURE__ */ fileUrl(${folder}, ${JSON.stringify(file)})`;
	return `import fileUrl from ${JSON.stringify(urlModule)};\nexport default ${url};`;
}
