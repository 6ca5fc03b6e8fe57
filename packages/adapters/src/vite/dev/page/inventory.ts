import { statSync } from 'node:fs';
import {
	type Build,
	describeOutput,
	isInside,
	lazy,
	memoised,
	type Overview,
	type OverviewAsset,
	STYLESHEET_RE,
	type ThemePreview,
	withoutMapComment,
} from '@unplugin-wordpress/core';
import type { ResolvedConfig } from 'vite';
import { viteFolders } from '../../find-vite.ts';
import { moduleUrl } from '../urls.ts';

/** What the server serves, as its page shows it. */
export interface Inventory extends Overview {
	theme: ThemePreview | undefined;
	/** The bytes of a compiled stylesheet, or of a script's source files. A dev server minifies nothing. */
	sizeOf(asset: OverviewAsset): number;
	/** The path at which the server serves a file. */
	urlOf(file: string): string;
}

/** The work is done when the page is first asked for, which may be never. */
export function takeInventory(
	build: Build,
	files: ReadonlyMap<string, string>,
	config: ResolvedConfig,
): () => Inventory {
	const isCode = (file: string): boolean =>
		!STYLESHEET_RE.test(file) &&
		!config.assetsInclude(file) &&
		!viteFolders(config).some((folder) => isInside(folder, file));
	const measure = ({ file, kind, sources }: OverviewAsset): number =>
		kind === 'stylesheet'
			? Buffer.byteLength(withoutMapComment(files.get(file) ?? ''))
			: sources.filter(isCode).reduce((sum, source) => sum + (sizeOnDisk(source) ?? 0), 0);

	return lazy(() => ({
		...(build.output ? describeOutput(build, build.output) : { blocks: [], entries: [] }),
		theme: build.theme?.preview(),
		sizeOf: memoised(measure),
		urlOf: (file) => config.base + moduleUrl(file, config).slice(1).split('/').map(encodeURIComponent).join('/'),
	}));
}

export function sizeOnDisk(file: string): number | undefined {
	return statSync(file, { throwIfNoEntry: false })?.size;
}
