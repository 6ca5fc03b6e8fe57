const RELOADED_FROM = `${import.meta.url} ${location.href}`;

/** The action of dev-server.php that drops changed files from PHP's opcode cache. */
const REVALIDATE_ACTION = 'unplugin_wordpress_revalidate';

/** What dev-server.php has printed on this module's tag. */
function printed(name: 'revision' | 'ajax'): string | undefined {
	return [...document.scripts].find(({ src }) => src === import.meta.url)?.dataset[name];
}

/** The editor's iframe reloads with the page around it. */
export function isEditorFrame(): boolean {
	return location.protocol === 'blob:';
}

/**
 * The state of the dev server's folder that the page was made from. It is absent if a cached page would make reloading
 * useless.
 */
export function revisionOfPage(): number | undefined {
	const revision = printed('revision');
	return revision === undefined || revision === sessionStorage.getItem(RELOADED_FROM) ? undefined : Number(revision);
}

export function hasUnsavedWork(): boolean {
	return Boolean(window.wp?.data?.select('core')?.__experimentalGetDirtyEntityRecords().length);
}

/** Reloads the page, unless that would lose what someone has written in the editor. */
export function reload(): void {
	if (isEditorFrame()) return;
	sessionStorage.setItem(RELOADED_FROM, printed('revision') ?? '');
	if (!hasUnsavedWork()) return location.reload();
	window.wp?.data
		?.dispatch('core/notices')
		?.createWarningNotice('The code has changed in a way that needs a reload. Save your work, then reload.', {
			id: 'unplugin-wordpress-reload',
			actions: [{ label: 'Reload', onClick: () => location.reload() }],
		});
}

export async function reloadAfterPhpChange(): Promise<void> {
	const ajaxUrl = printed('ajax');
	// The admin may be on another origin, and its answer does not matter.
	const request = ajaxUrl && fetch(`${ajaxUrl}?action=${REVALIDATE_ACTION}`, { mode: 'no-cors', cache: 'no-store' });
	await Promise.allSettled([request]);
	reload();
}
