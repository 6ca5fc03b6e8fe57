import path from 'node:path';
import type { BrowserContext, Page } from 'playwright-core';
import { CACHE } from './cache.ts';
import { launchChromium, LOOPBACK_HOSTS } from './chromium.ts';
import { ADMIN } from './config.ts';
import type { Site } from './site.ts';

export interface BrowserOptions {
	/** `false` gives a visitor. The default is the administrator. */
	loggedIn?: boolean;
}

export interface BrowserSession {
	/** Resolves paths against the site: `page.goto('/')`. */
	page: Page;
	/** Console errors, uncaught errors and failed requests of all its pages and frames. A test may empty it. */
	problems: string[];
	/** Console warnings, where WordPress reports deprecations. */
	warnings: string[];
	close(): Promise<void>;
}

/** What a version's editor logs with no plugin at all. Nothing else is left out. */
const STOCK_MESSAGES = [
	// With SCRIPT_DEBUG.
	{ release: '6.6', start: 'Warning: You are importing createRoot from "react-dom" which is not supported.' },
	{ release: '7.1', start: 'global-styles-css-custom-properties-inline-css was added to the iframe incorrectly.' },
];

/** Opens a blank page in a Chromium that can reach loopback alone. The caller closes it. */
export async function openBrowser(site: Site, { loggedIn = true }: BrowserOptions = {}): Promise<BrowserSession> {
	const browser = await launchChromium();
	try {
		const context = await browser.newContext({ baseURL: site.url, viewport: { width: 1280, height: 800 } });
		await context.route(isOutside, (route) => route.abort('blockedbyclient'));
		// WordPress's own block previews show images from there, whenever the pointer rests on an item of the inserter.
		await context.route('https://s.w.org/images/**', (route) =>
			route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }),
		);
		if (loggedIn) await logIn(context);
		return { ...listen(context, site), page: await context.newPage(), close: () => browser.close() };
	} catch (error) {
		await browser.close();
		throw error;
	}
}

/** Saves `.cache/screenshots/<name>.png`, and gives its path. */
export async function screenshot(page: Page, name: string): Promise<string> {
	const file = path.join(CACHE, 'screenshots', `${name}.png`);
	await page.screenshot({ path: file, animations: 'disabled' });
	return file;
}

function isOutside({ protocol, hostname }: URL): boolean {
	return protocol.startsWith('http') && !LOOPBACK_HOSTS.includes(hostname);
}

async function logIn(context: BrowserContext): Promise<void> {
	const form = { log: ADMIN.name, pwd: ADMIN.password };
	const response = await context.request.post('/wp-login.php', { form, maxRedirects: 0 });
	if (response.status() !== 302) throw new Error(`Logging in gave ${response.status()}: ${await response.text()}`);
}

function listen(context: BrowserContext, site: Site): Pick<BrowserSession, 'problems' | 'warnings'> {
	const problems: string[] = [];
	const warnings: string[] = [];
	context.on('console', (message) => {
		const text = message.text();
		if (STOCK_MESSAGES.some(({ release, start }) => site.version.startsWith(release) && text.startsWith(start))) return;
		if (message.type() === 'error') problems.push(`Console error: ${text}`);
		if (message.type() === 'warning') warnings.push(text);
	});
	context.on('weberror', (event) => problems.push(`Uncaught error: ${event.error().message}`));
	context.on('response', (response) => {
		if (response.status() >= 400) problems.push(`Status ${response.status()}: ${response.url()}`);
	});
	context.on('requestfailed', (request) => {
		const reason = request.failure()?.errorText;
		// Leaving a page cancels its requests.
		if (reason !== 'net::ERR_ABORTED') problems.push(`Request failed (${reason}): ${request.url()}`);
	});
	return { problems, warnings };
}
