import { type Browser, chromium } from 'playwright-core';
import { findProgram } from './programs.ts';

export const LOOPBACK_HOSTS: readonly string[] = ['127.0.0.1', 'localhost', '[::1]'];

export function findChromium(): string {
	return findProgram(['chromium', 'chromium-browser', 'google-chrome']);
}

/** Starts the Chromium on PATH. No host but loopback resolves, for its own traffic and for WebSockets too. */
export function launchChromium(): Promise<Browser> {
	const rules = ['MAP * ~NOTFOUND', ...LOOPBACK_HOSTS.map((host) => `EXCLUDE ${host.replaceAll(/[[\]]/g, '')}`)];
	return chromium.launch({
		executablePath: findChromium(),
		args: ['--no-proxy-server', `--host-resolver-rules=${rules.join(', ')}`],
	});
}
