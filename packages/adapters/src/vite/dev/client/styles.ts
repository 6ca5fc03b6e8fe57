import type { EditorSettings } from './globals.ts';
import { isEditorFrame } from './reload.ts';

/** Marks the URLs of the folder's stylesheets, and keeps browsers from caching them. dev-server.php adds it. */
const STYLESHEET_PARAMETER = 'unplugin-wordpress-dev';

const replaced = new WeakSet<Element>();

/** Loads these files of the dev server's folder anew, in the page and in the editor's iframes. */
export function swapStylesheets(files: readonly string[]): void {
	for (const link of documents(document).flatMap((each) => [...each.querySelectorAll('link')])) {
		if (replaced.has(link) || !link.href.includes(STYLESHEET_PARAMETER)) continue;
		const url = new URL(link.href);
		if (!files.some((file) => decodeURI(url.pathname).endsWith(`/${file}`))) continue;
		url.searchParams.set(STYLESHEET_PARAMETER, String(Date.now()));

		// The old one stays until the new one is there, or the page would flash.
		const next = link.ownerDocument.importNode(link);
		next.href = url.href;
		for (const event of ['load', 'error']) next.addEventListener(event, () => link.remove());
		replaced.add(link);
		link.after(next);
	}
}

/** The document of a cross-origin frame cannot be read. */
function documents(root: Document): Document[] {
	const frames = Array.from(root.querySelectorAll('iframe'), (frame) => frame.contentDocument);
	return [root, ...frames.flatMap((frame) => (frame ? documents(frame) : []))];
}

/** The action of dev-server.php that gives the editor's settings. */
const SETTINGS_ACTION = 'unplugin_wordpress_editor_settings';

/** The styles that WordPress makes of theme.json. Layouts and block styles draw on it too. */
const INLINE_STYLES = 'style[id$="-inline-css"], style.wp-fonts-local, style#wp-fonts-local';

let queue: Promise<unknown> = Promise.resolve();

/** Asks WordPress what it makes of theme.json now, so that a site owner's changes and filters still apply. */
export function refreshTheme(): Promise<unknown> {
	if (isEditorFrame()) return queue;
	const refresh = document.body.classList.contains('wp-admin') ? refreshEditor : refreshPage;
	return (queue = queue.then(refresh).catch(reportError));
}

async function refreshPage(): Promise<void> {
	const response = await fetch(location.href, { cache: 'no-store' });
	if (!response.ok) return;
	const fresh = new DOMParser().parseFromString(await response.text(), 'text/html');
	const keyOf = (style: Element): string => style.id || style.className;
	const current = new Map(Array.from(document.querySelectorAll(INLINE_STYLES), (style) => [keyOf(style), style]));

	let previous: Element | undefined;
	for (const style of fresh.querySelectorAll(INLINE_STYLES)) {
		const old = current.get(keyOf(style));
		if (!old) (previous ?? document.head.lastElementChild)?.after(style);
		else if (old.textContent !== style.textContent) old.textContent = style.textContent;
		current.delete(keyOf(style));
		previous = old ?? style;
	}
	for (const style of current.values()) style.remove();
}

async function refreshEditor(): Promise<void> {
	const data = window.wp?.data;
	const editor = data?.dispatch('core/editor');
	if (!editor) return;
	const response = await fetch(`${window.ajaxurl}?action=${SETTINGS_ACTION}`, { cache: 'no-store' });
	const settings: EditorSettings = await response.json();
	editor.updateEditorSettings(settings);
	// The Site Editor makes its own CSS, from the theme's data.
	data?.dispatch('core')?.invalidateResolutionForStoreSelector('__experimentalGetCurrentThemeBaseGlobalStyles');
}
