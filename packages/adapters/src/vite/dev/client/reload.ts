const RELOADED_FROM = `${import.meta.url} ${location.href}`;

function printedRevision(): string | undefined {
	return [...document.scripts].find(({ src }) => src === import.meta.url)?.dataset['revision'];
}

/** The state of the dev server's folder that the page was made from. None where a cache defeats reloading. */
export function revisionOfPage(): number | undefined {
	const revision = printedRevision();
	return revision === undefined || revision === sessionStorage.getItem(RELOADED_FROM) ? undefined : Number(revision);
}

export function hasUnsavedWork(): boolean {
	return Boolean(window.wp?.data?.select('core')?.__experimentalGetDirtyEntityRecords().length);
}

/** Reloads the page, unless that would lose what someone has written in the editor. */
export function reload(): void {
	// The editor's iframe goes with the page around it.
	if (location.protocol === 'blob:') return;
	sessionStorage.setItem(RELOADED_FROM, printedRevision() ?? '');
	if (!hasUnsavedWork()) return location.reload();
	window.wp?.data
		?.dispatch('core/notices')
		?.createWarningNotice('The code has changed in a way that needs a reload. Save your work, then reload.', {
			id: 'unplugin-wordpress-reload',
			actions: [{ label: 'Reload', onClick: () => location.reload() }],
		});
}
