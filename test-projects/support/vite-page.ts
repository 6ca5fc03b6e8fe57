import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { launchChromium } from './wordpress/chromium.ts';

/** Opens some markup in Chromium, from a loopback origin of its own. `respond` may answer for other paths. */
export async function openPage(
	html: string,
	respond: (path: string) => [type: string, body: Uint8Array] | undefined = () => undefined,
) {
	const server = createServer(({ url = '' }, response) => {
		const [type, body] = (url === '/' ? ['text/html', html] : respond(url.replace(/\?.*/, ''))) ?? [];
		response.writeHead(type ? 200 : 404, { 'content-type': type ?? 'text/plain' }).end(body);
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');
	const browser = await launchChromium();
	onTestFinished(() => browser.close().then(() => void server.close()));

	const page = await browser.newPage();
	const errors: string[] = [];
	page.on('pageerror', ({ message }) => errors.push(message));
	const address = server.address();
	await page.goto(`http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}/`);
	return { page, errors };
}
