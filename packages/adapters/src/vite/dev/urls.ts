import { isInside, relativePath, toPosix } from '@unplugin-wordpress/core';
import type { ResolvedConfig, ViteDevServer } from 'vite';

const ANY_ADDRESS_RE = /^(?:0\.0\.0\.0|::)$/;

/** The URL by which Vite's module graph knows a file. By any other, a browser would run it twice. */
export function moduleUrl(file: string, { root }: ResolvedConfig): string {
	return isInside(root, file) ? `/${relativePath(root, file)}` : `/@fs/${toPosix(file).replace(/^\//, '')}`;
}

/** What a page on another origin asks for. */
export function absoluteUrl(url: string, { server, base }: ResolvedConfig): string {
	return `${server.origin}${base}${encodeURI(url.slice(1))}`;
}

/** Undoes what Vite does to a module's URL when it writes it into an import. */
export function fromSpecifier(specifier: string, { base }: Pick<ResolvedConfig, 'base'>): string {
	const [file = '', query = ''] = specifier.slice(specifier.startsWith(base) ? base.length - 1 : 0).split('?');
	const own = query.split('&').filter((parameter) => !/^(?:import|t=\d+|)$/.test(parameter));
	const url = own.length > 0 ? `${file}?${own.join('&')}` : file;
	return url.startsWith('/@id/') ? url.slice('/@id/'.length).replace('__x00__', '\0') : url;
}

/** The origin at which a browser on this machine finds a server that is listening. */
export function originOf({ httpServer, config: { server } }: ViteDevServer): string {
	const address = httpServer?.address();
	const port = typeof address === 'object' ? address?.port : server.port;
	const host = typeof server.host === 'string' && !ANY_ADDRESS_RE.test(server.host) ? server.host : 'localhost';
	return `${server.https ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export const CLIENT_URL = '/@unplugin-wordpress/client';
