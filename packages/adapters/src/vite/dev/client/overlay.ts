import { isEditorFrame, reload } from './reload.ts';

const OVERLAY = 'vite-error-overlay';

/** What the reporter's errors name as their plugin. They last until an empty update follows. */
const REPORTER = 'unplugin-wordpress';

/**
 * Lets several servers share a page. Vite's client takes any overlay for its own: an update removes it, and a first
 * update reloads the page instead. So overlays are out of the page while an update is applied, and we do the reloading.
 */
export function followErrors(): void {
	const overlays = (window.unpluginWordPressOverlays ??= new Map());
	let error: 'reported' | 'other' | undefined;
	let hasRun = false;

	import.meta.hot?.on('vite:error', ({ err }) => {
		error = err.plugin === REPORTER || error === 'reported' ? 'reported' : 'other';
		// Vite shows the overlay once its listeners have run, in place of any other.
		const observer = new MutationObserver(() => {
			observer.disconnect();
			const overlay = document.querySelector(OVERLAY);
			if (isEditorFrame()) overlay?.remove();
			else if (overlay) overlays.set(import.meta.url, overlay);
		});
		observer.observe(document.body, { childList: true });
		setTimeout(() => observer.disconnect());
	});

	import.meta.hot?.on('vite:beforeUpdate', ({ updates }) => {
		const isAllClear = updates.length === 0;
		// A page that was loaded during an error lacks the scripts that did not compile.
		if (isAllClear && error === 'reported' && !hasRun) reload();
		hasRun ||= isAllClear;
		if (isAllClear === (error === 'reported')) {
			error = undefined;
			overlays.delete(import.meta.url);
		}

		const shown = document.querySelector(OVERLAY);
		if (!shown) return;
		shown.remove();
		setTimeout(() => {
			const lasting = [...overlays.values()];
			const next = lasting.includes(shown) ? shown : lasting.at(-1);
			if (next && !document.querySelector(OVERLAY)) document.body.append(next);
		});
	});
}
