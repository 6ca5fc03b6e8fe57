/** The tag in which Vite's client puts the stylesheet of a lazily imported module. */
const STYLE = 'style[data-vite-dev-id]';
const COPY_ATTRIBUTE = 'data-unplugin-wordpress-copy';

/**
 * Keeps a copy of each such tag in the block editor's canvas and previews. Those are iframes with a `blob:` URL, which the
 * editor makes anew at any time. Their `load` events do not bubble, but can be captured.
 */
export function copyLazyStyles(): void {
	new MutationObserver(copyToFrames).observe(document.head, { childList: true, subtree: true, characterData: true });
	document.addEventListener('load', ({ target }) => target instanceof HTMLIFrameElement && copyToFrames(), true);
}

function copyToFrames(): void {
	const texts = Array.from(document.head.querySelectorAll(STYLE), ({ textContent }) => textContent);
	for (const { src, contentDocument } of document.querySelectorAll('iframe')) {
		const head = src.startsWith('blob:') && contentDocument?.head;
		if (!head) continue;
		const copies = [...head.querySelectorAll(`[${COPY_ATTRIBUTE}]`)];
		for (const copy of copies.slice(texts.length)) copy.remove();
		for (const [at, text] of texts.entries()) {
			const copy = copies[at] ?? head.appendChild(head.ownerDocument.createElement('style'));
			copy.setAttribute(COPY_ATTRIBUTE, '');
			if (copy.textContent !== text) copy.textContent = text;
		}
	}
}
