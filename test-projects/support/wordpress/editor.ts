import type { FrameLocator, Locator, Page } from 'playwright-core';

/** The part of WordPress's global that the functions below use inside the page. */
declare const wp: {
	blocks: { getBlockType(name: string): { title: string } | undefined };
	data: {
		dispatch(store: 'core/editor'): { setIsInserterOpened(isOpen: boolean): void };
		select(store: 'core/editor'): { getPermalink(): string; isEditedPostDirty(): boolean; isSavingPost(): boolean };
		select(store: 'core/block-editor'): { getBlocksByName(name: string): string[] };
	};
};

/** The editor's iframe. WordPress 6.6 has none while a block with an `apiVersion` below 3 is registered. */
export function canvas(page: Page): FrameLocator {
	return page.frameLocator('iframe[name="editor-canvas"]');
}

export function openNewPost(page: Page, title = 'Test post'): Promise<void> {
	return openEditor(page, `/wp-admin/post-new.php?${new URLSearchParams({ post_title: title })}`);
}

export function openPost(page: Page, id: number): Promise<void> {
	return openEditor(page, `/wp-admin/post.php?action=edit&post=${id}`);
}

/** Picks a block from the inserter, as an author does, and gives it in the canvas. */
export async function insertBlock(page: Page, name: string): Promise<Locator> {
	const title = await page.evaluate((block) => wp.blocks.getBlockType(block)?.title, name);
	if (title === undefined) throw new Error(`The block ${name} is not registered in the editor.`);
	const instances = (): Promise<string[]> =>
		page.evaluate((block) => wp.data.select('core/block-editor').getBlocksByName(block), name);
	const before = await instances();

	const search = page.locator('.block-editor-inserter__search input');
	await page.locator('.editor-document-tools__inserter-toggle').click();
	await search.fill(title);
	const item = `editor-block-list-item-${name.replace(/^core\//, '').replace('/', '-')}`;
	await page.locator(`.block-editor-inserter__panel-content .${item}`).first().click();
	// Some versions close the inserter by themselves, so a click on its toggle could open it again.
	await page.evaluate(() => wp.data.dispatch('core/editor').setIsInserterOpened(false));
	await search.waitFor({ state: 'detached' });

	const id = (await instances()).find((instance) => !before.includes(instance));
	const block = canvas(page).locator(`[data-block="${id}"]`);
	await block.waitFor({ state: 'attached' });
	return block;
}

/** Publishes or updates the post, and gives its address. */
export async function publish(page: Page): Promise<string> {
	const saved = page.locator('.components-snackbar').getByText(/published|updated/);
	await page.locator('.editor-post-publish-button').click();
	await saved.waitFor();
	await page.waitForFunction(() => {
		const editor = wp.data.select('core/editor');
		return !editor.isSavingPost() && !editor.isEditedPostDirty();
	});
	return permalink(page);
}

export function permalink(page: Page): Promise<string> {
	return page.evaluate(() => wp.data.select('core/editor').getPermalink());
}

async function openEditor(page: Page, address: string): Promise<void> {
	await page.goto(address);
	await canvas(page).locator('.wp-block-post-title').waitFor();
}
