export function hasUnsavedWork(): boolean {
	return Boolean(window.wp?.data?.select('core')?.__experimentalGetDirtyEntityRecords().length);
}

/** Reloads the page, unless that would lose what someone has written in the editor. */
export function reload(): void {
	// The editor's iframe goes with the page around it.
	if (location.protocol === 'blob:') return;
	if (!hasUnsavedWork()) return location.reload();
	window.wp?.data
		?.dispatch('core/notices')
		?.createWarningNotice('The code has changed in a way that needs a reload. Save your work, then reload.', {
			id: 'unplugin-wordpress-reload',
			actions: [{ label: 'Reload', onClick: () => location.reload() }],
		});
}
