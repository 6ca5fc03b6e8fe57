import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { createProject, type Files, writeFiles } from '../project.ts';
import { type BrowserOptions, type BrowserSession, openBrowser } from './browser.ts';
import type { SiteOptions } from './config.ts';
import { type Site, startSite } from './site.ts';

/** A site that lasts for the current test. */
export async function useSite(options?: SiteOptions): Promise<Site> {
	const site = await startSite(options);
	onTestFinished(() => site.stop());
	return site;
}

/** A browser that lasts for the current test. */
export async function useBrowser(site: Site, options?: BrowserOptions): Promise<BrowserSession> {
	const browser = await openBrowser(site, options);
	onTestFinished(() => browser.close());
	return browser;
}

/** A copy of one of the example projects, without its build or config, and with some files added or replaced. */
export function copyExample(name: 'example-plugin' | 'example-theme', files: Files = {}): string {
	const source = path.resolve(import.meta.dirname, '../..', name);
	const root = createProject({}, name);
	const filter = (file: string) => !/^(?:build|node_modules|vite\.config)/.test(path.relative(source, file));
	cpSync(source, root, { recursive: true, filter });
	writeFiles(root, files);
	return root;
}

/** The main file of a plugin that leaves everything to register.php. */
export function pluginMain(slug: string): string {
	return `<?php\n/**\n * Plugin Name: ${slug}\n * Requires at least: 6.6\n * Text Domain: ${slug}\n */\nrequire __DIR__ . '/build/register.php';\n`;
}

/** The German translations of one built script, under the name that WordPress looks for. */
export function scriptTranslations(domain: string, script: string, messages: Record<string, string[]>): Files {
	const hash = createHash('md5').update(script).digest('hex');
	const data = { locale_data: { messages: { '': { domain: 'messages', lang: 'de_DE' }, ...messages } } };
	return { [`languages/${domain}-de_DE-${hash}.json`]: data };
}

/** One computed property of an element. */
export function styleOf(element: Locator, property: string): Promise<string> {
	return element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
}

/** Replaces a piece of a project's file, as an author does. */
export function editFile(root: string, file: string, from: string, to: string): void {
	const text = readFileSync(path.join(root, file), 'utf8');
	if (!text.includes(from)) throw new Error(`${file} does not hold ${from}`);
	writeFiles(root, { [file]: text.replace(from, () => to) });
}

/** Marks a page, and gives a function that tells whether it has been reloaded since. */
export async function trackReloads(page: Page): Promise<() => Promise<boolean>> {
	await page.evaluate(() => Object.assign(window, { isOriginal: true }));
	return () => page.evaluate(() => !('isOriginal' in window));
}

/** Opens a page, or runs what opens it, and waits until it is connected to a dev server. */
export async function whenConnected(
	page: Page,
	open: () => Promise<unknown>,
	greeting = /"type":"update"/,
): Promise<void> {
	const messages: string[] = [];
	page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => messages.push(String(payload))));
	await open();
	await expect.poll(() => messages.join('\n')).toMatch(greeting);
}
