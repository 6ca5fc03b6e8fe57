import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type DevSite, type OpenSite, type Project, relativePath, swapFile } from '@unplugin-wordpress/core';
import { literal, php, printRegisterFile, REGISTER_FILE, type Section } from './print.ts';

/** PHP may run in a container, where it can neither see our process nor reach our port. It can read a file. */
const LEASE_SECONDS = 5;
const RENEWAL_MS = 1000;

// The files in `packages/register/php` use these names too.

/** The dev server's folder lies beside the output folder, so that copied PHP finds the project by the same path. */
const DEV_SUFFIX = '.dev';
/** Holds the time until which the server is taken to be running. It renews that for as long as it does. */
const LEASE_FILE = 'running-until';
/** What the built register.php requires. It never changes, so PHP cannot have an outdated copy of it. */
const LOADER_FILE = 'load.php';
/** Holds the number of changes to the folder so far. */
const REVISION_FILE = 'revision';
/** Holds the origins of the sites that use the server, one on each line. The sites write it. */
const ORIGINS_FILE = 'site-origins';

/** What only the register.php in a dev server's folder does. It comes after all that is registered. */
export function devServerSection({ buildDir, clientUrl }: NonNullable<Project['devServer']>): Section {
	const name = path.basename(buildDir);
	const variables = { client: literal(clientUrl), dev_folder: literal(name + DEV_SUFFIX), build_folder: literal(name) };
	return { onInit: php('dev-server', variables) };
}

export function createDevSite({ root, outDir: buildDir }: Project): DevSite {
	const outDir = buildDir + DEV_SUFFIX;
	const origins = path.join(outDir, ORIGINS_FILE);
	const register = path.join(buildDir, REGISTER_FILE);

	function prepareFolders(): void {
		swapFile(path.join(outDir, '.gitignore'), '*\n');
		swapFile(path.join(outDir, LOADER_FILE), `<?php\n${php('load')}\n`);
		// The web server is often another user.
		writeFileSync(origins, '', { flag: 'a' });
		chmodSync(origins, 0o666);
		if (!existsSync(register)) swapFile(register, printRegisterFile([{ atOnce: php('hand-over') }], true));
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
