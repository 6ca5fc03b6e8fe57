import { spawn } from 'node:child_process';
import { siteEnvironment } from './config.ts';
import { findPhp } from './programs.ts';

export interface Server {
	url: string;
	stop(): Promise<void>;
}

/** Tests rebuild files and reload at once, so PHP may not trust what it saw a moment ago. */
const SETTINGS = ['-d', 'opcache.revalidate_freq=0', '-d', 'realpath_cache_size=0'];

/** Serves a site with PHP's own server, on a free loopback port. */
export async function serve(root: string): Promise<Server> {
	const php = spawn(findPhp(), [...SETTINGS, '-S', '127.0.0.1:0', '-t', root], {
		env: { ...process.env, ...siteEnvironment(root) },
		stdio: ['ignore', 'ignore', 'pipe'],
	});
	const closed = new Promise((resolve) => php.once('close', resolve));
	const kill = (): void => void php.kill();
	process.once('exit', kill);

	const url = await new Promise<string>((resolve, reject) => {
		let output = '';
		php.once('error', reject);
		void closed.then(() => reject(new Error(`PHP's server did not start. It needs PHP 8.\n${output}`)));
		php.stderr.on('data', function readAddress(chunk) {
			output += chunk;
			const address = /\((http:\/\/127\.0\.0\.1:\d+)\) started/.exec(output)?.[1];
			if (!address) return;
			php.stderr.off('data', readAddress).resume();
			resolve(address);
		});
	});

	return {
		url,
		async stop() {
			process.off('exit', kill);
			kill();
			await closed;
		},
	};
}
