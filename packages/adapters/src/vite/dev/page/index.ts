import { createHash } from 'node:crypto';
import type { Connect } from 'vite';
import { followServer } from './live.ts';
import { type PageState, renderPage } from './render.ts';

const SCRIPT = `(${String(followServer)})();`;

/** Nothing loads from another origin, and no script runs but ours, whatever the project's files hold. */
const POLICY = [
	"default-src 'none'",
	`script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
	"style-src 'unsafe-inline'",
	"connect-src 'self'",
	"font-src 'self'",
	'img-src data:',
].join('; ');

/** Answers the URL that Vite prints. It comes after Vite's own middlewares, so a proxy or an index.html keeps that URL. */
export function pageMiddleware(readState: () => Promise<PageState>): Connect.NextHandleFunction {
	return ({ method, url = '' }, response, next) => {
		if ((method !== 'GET' && method !== 'HEAD') || url.split('?')[0] !== '/') return next();
		readState()
			.then((state) => {
				const page = renderPage(state, SCRIPT);
				response.writeHead(200, {
					'Content-Type': 'text/html; charset=utf-8',
					'Content-Security-Policy': POLICY,
					'Cache-Control': 'no-store',
				});
				response.end(page);
			})
			.catch(next);
	};
}
