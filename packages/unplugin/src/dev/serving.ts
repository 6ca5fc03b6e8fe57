import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type OpenSite, type Project, relativePath, type Serving, swapFile } from '@unplugin-wordpress/core';
import { printRegisterFile, REGISTER_FILE } from '../register/php/file.ts';
import { handOverSection } from '../register/php/hand-over.ts';
import { DEV_SUFFIX, LEASE_FILE, LOADER_FILE, ORIGINS_FILE, REVISION_FILE } from './folder.ts';

/** PHP may run in a container, where it can neither see our process nor reach our port. It can read a file. */
const LEASE_SECONDS = 5;
const RENEWAL_MS = 1000;

const LOADER = `<?php
defined( 'ABSPATH' ) || exit;

// Pages reload as soon as a file is written, and PHP would trust its cached copy for a while yet.
function_exists( 'ini_set' ) && ini_set( 'opcache.revalidate_freq', '0' );
require __DIR__ . '/${REGISTER_FILE}';
`;

export function createServing({ root, outDir: buildDir }: Project): Serving {
	const outDir = buildDir + DEV_SUFFIX;
	const origins = path.join(outDir, ORIGINS_FILE);
	const register = path.join(buildDir, REGISTER_FILE);

	function prepareFolders(): void {
		swapFile(path.join(outDir, '.gitignore'), '*\n');
		swapFile(path.join(outDir, LOADER_FILE), LOADER);
		// The web server is often another user.
		writeFileSync(origins, '', { flag: 'a' });
		chmodSync(origins, 0o666);
		if (!existsSync(register)) swapFile(register, printRegisterFile([handOverSection()], true));
	}

	function open(rewrite: () => void): OpenSite {
		// A clean script may delete either folder. The site is not sent to one that is incomplete.
		function renew(): void {
			if (!existsSync(path.join(outDir, REGISTER_FILE))) return rewrite();
			if (!existsSync(origins) || !existsSync(register)) prepareFolders();
			swapFile(path.join(outDir, LEASE_FILE), String(Math.round(Date.now() / 1000) + LEASE_SECONDS));
		}
		// A server that was killed has left its count.
		rmSync(path.join(outDir, REVISION_FILE), { force: true });
		prepareFolders();
		renew();
		const timer = setInterval(renew, RENEWAL_MS).unref();
		return {
			message: `  ${relativePath(root, register)} now loads from this server, on sites whose WP_ENVIRONMENT_TYPE is "local" or "development".`,
			setRevision: (revision) => swapFile(path.join(outDir, REVISION_FILE), String(revision)),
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
