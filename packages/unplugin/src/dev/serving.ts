import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type OpenSite, type Project, relativePath, type Serving, swapFile } from '@unplugin-wordpress/core';
import { printRegisterFile, REGISTER_FILE } from '../register/php/file.ts';
import { handOverSection } from '../register/php/hand-over.ts';
import { DEV_SUFFIX, LEASE_FILE, ORIGINS_FILE } from './folder.ts';

/** PHP may run in a container, where it can neither see our process nor reach our port. It can read a file. */
const LEASE_SECONDS = 5;
const RENEWAL_MS = 1000;

export function createServing({ root, outDir: buildDir }: Project): Serving {
	const outDir = buildDir + DEV_SUFFIX;
	const origins = path.join(outDir, ORIGINS_FILE);

	function renewLease(): void {
		swapFile(path.join(outDir, LEASE_FILE), String(Math.round(Date.now() / 1000) + LEASE_SECONDS));
	}

	function open(): OpenSite {
		swapFile(path.join(outDir, '.gitignore'), '*\n');
		// The web server is often another user.
		writeFileSync(origins, '', { flag: 'a' });
		chmodSync(origins, 0o666);
		const register = path.join(buildDir, REGISTER_FILE);
		if (!existsSync(register)) swapFile(register, printRegisterFile([handOverSection()], true));

		renewLease();
		// A folder that the user has deleted must not come back with nothing but the lease in it.
		const timer = setInterval(() => existsSync(origins) && renewLease(), RENEWAL_MS).unref();
		return {
			message: `  ${relativePath(root, register)} now loads from this server, on sites whose WP_ENVIRONMENT_TYPE is "local" or "development".`,
			close() {
				clearInterval(timer);
				rmSync(path.join(outDir, LEASE_FILE), { force: true });
				rmSync(outDir, { recursive: true, force: true });
			},
		};
	}

	return {
		outDir,
		client: path.join(import.meta.dirname, 'dev-client.js'),
		repeatableCalls: ['registerBlockType'],
		allowsOrigin: (origin) =>
			origin !== '' && existsSync(origins) && readFileSync(origins, 'utf8').split('\n').includes(origin),
		open,
	};
}
