export { type BrowserOptions, type BrowserSession, openBrowser, screenshot } from './wordpress/browser.ts';
export { canvas, insertBlock, openNewPost, openPost, permalink, publish } from './wordpress/editor.ts';
export type { SiteOptions } from './wordpress/config.ts';
export { type AddOptions, type Post, type Site, startSite } from './wordpress/site.ts';
export * from './wordpress/fixtures.ts';
