import { STYLESHEET_PARAMETER } from '../folder.ts';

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

/** Frames of other origins have no document for us. */
function documents(root: Document): Document[] {
	const frames = Array.from(root.querySelectorAll('iframe'), (frame) => frame.contentDocument);
	return [root, ...frames.flatMap((frame) => (frame ? documents(frame) : []))];
}
