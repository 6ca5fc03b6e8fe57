import type { DevClient, DevEvents, SiteChanges } from '@unplugin-wordpress/core';
import { copyLazyStyles } from './lazy-styles.ts';
import { followErrors } from './overlay.ts';
import { noteAssetFile, notePackage } from './packages.ts';
import { withHotRegistration } from './refresh.ts';
import { hasUnsavedWork, reload, reloadAfterPhpChange, revisionOfPage } from './reload.ts';
import { refreshTheme, swapStylesheets } from './styles.ts';

export { createSignature, refresh, registerComponent } from './refresh.ts';

const WRITTEN: keyof DevEvents = 'unplugin-wordpress:written';
const LOADED: keyof DevEvents = 'unplugin-wordpress:loaded';

/** What the theme compiler writes. */
const THEME_RE = /^theme\/.+\.(?:css|json)$/;
/** What decides a page's markup, or which scripts it loads. */
const MARKUP_RE = /(?<!\.asset)\.php$|(?:^|\/)block\.json$/;

export const provide: DevClient['provide'] = (request, value) => {
	notePackage(value);
	return request === '@wordpress/blocks' ? withHotRegistration(value) : value;
};

import.meta.hot?.on(WRITTEN, ({ written, removed, saved }: SiteChanges) => {
	const files = [...written, ...removed];
	swapStylesheets(written);
	if (saved.some((file) => file.endsWith('.php'))) void reloadAfterPhpChange();
	else if (saved.length > 0 || files.some((file) => MARKUP_RE.test(file))) reload();
	else {
		if (files.some((file) => file.endsWith('.asset.php'))) noteAssetFile();
		if (files.some((file) => THEME_RE.test(file))) void refreshTheme();
	}
});

import.meta.hot?.on('vite:beforeFullReload', (payload) => {
	if (payload.path?.endsWith('.html') || !hasUnsavedWork()) return;
	// Vite's reload cannot be cancelled, but its client ignores a reload that names another page.
	payload.path = '/another-page.html';
	reload();
});

followErrors();
copyLazyStyles();

addEventListener('load', () => import.meta.hot?.send(LOADED, { revision: revisionOfPage() }));
