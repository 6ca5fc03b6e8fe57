import { chmodSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
	type DevSite,
	type FeatureContext,
	isFolder,
	isInside,
	type OpenSite,
	type Project,
	relativePath,
	swapFile,
	UsageError,
	valueAt,
} from '@unplugin-wordpress/core';
import { setupStatus } from './dev-status.ts';
import { literal, paragraphs, pathFromDir, php, printRegisterFile, REGISTER_FILE, type Section } from './print.ts';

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
/** Each request to a site adds a line of JSON. */
const REPORTS_FILE = 'site-reports';

/** Templates and template parts, also under their older folder names, and a theme's own stylesheet. */
const THEME_FILE_RE = /^(?:templates|parts|block-templates|block-template-parts)\/.+\.html$|^style\.css$/;
const INSTALLED_RE = /(?:^|\/)(?:vendor|node_modules)\//;

/** What only the register.php in a dev server's folder does. It comes after all that is registered. */
export function devServerSection({ project, header, blocks }: FeatureContext): Section | undefined {
	if (!project.devServer) return undefined;
	const { buildDir, clientUrl } = project.devServer;
	const name = path.basename(buildDir);
	const root = pathFromDir(project.outDir, project.root);
	const names = literal(blocks.map(({ document }) => valueAt(document.value, ['name'])));
	return {
		atOnce: paragraphs([
			php('dev-report', { root, build_dir: pathFromDir(project.outDir, buildDir), block_names: names }),
			header?.kind !== 'plugin' && php('dev-patterns'),
		]),
		onInit: php('dev-server', {
			root,
			client: literal(clientUrl),
			dev_folder: literal(name + DEV_SUFFIX),
			build_folder: literal(name),
		}),
	};
}

export function createDevSite({ root, themeRoot, outDir: buildDir }: Project): DevSite {
	const outDir = buildDir + DEV_SUFFIX;
	const reportsFile = path.join(outDir, REPORTS_FILE);
	const register = path.join(buildDir, REGISTER_FILE);
	let timer: NodeJS.Timeout | undefined;
	refuseForeignFolder(outDir, root);

	function writeFixedFiles(): void {
		swapFile(path.join(outDir, '.gitignore'), '*\n');
		swapFile(path.join(outDir, LOADER_FILE), `<?php\n${php('load')}\n`);
		// The web server is often another user.
		writeFileSync(reportsFile, '', { flag: 'a' });
		chmodSync(reportsFile, 0o666);
		if (!existsSync(register)) swapFile(register, printRegisterFile([{ atOnce: php('hand-over') }], true));
	}

	function open(rewrite: () => void): OpenSite {
		// A clean script may delete either folder. The site is not sent to one that is incomplete.
		function renew(): void {
			if (!existsSync(reportsFile) || !existsSync(register)) writeFixedFiles();
			if (!existsSync(path.join(outDir, REGISTER_FILE))) return rewrite();
			swapFile(path.join(outDir, LEASE_FILE), String(Math.round(Date.now() / 1000) + LEASE_SECONDS));
		}
		renew();
		timer = setInterval(renew, RENEWAL_MS).unref();
		return {
			message: `${relativePath(root, register)} now loads from this server, on sites whose WP_ENVIRONMENT_TYPE is "local" or "development".`,
			setRevision: (revision) => swapFile(path.join(outDir, REVISION_FILE), String(revision)),
		};
	}

	return {
		outDir,
		client: path.join(import.meta.dirname, 'dev-client.js'),
		repeatableCalls: ['registerBlockType'],
		isReadBySite(file) {
			const folder = [root, themeRoot].find((each) => isInside(each, file));
			if (folder === undefined || INSTALLED_RE.test(relativePath(folder, file))) return false;
			return file.endsWith('.php') || THEME_FILE_RE.test(relativePath(themeRoot, file));
		},
		prepare() {
			// A server that was killed has left these.
			for (const name of [REVISION_FILE, REPORTS_FILE]) rmSync(path.join(outDir, name), { force: true });
			writeFixedFiles();
		},
		...setupStatus(root, register, [buildDir, outDir], reportsFile),
		open,
		close() {
			clearInterval(timer);
			rmSync(path.join(outDir, LEASE_FILE), { force: true });
			rmSync(outDir, { recursive: true, force: true });
		},
	};
}

/** The folder is deleted when the server stops, so it must hold nothing of the user's. */
function refuseForeignFolder(folder: string, root: string): void {
	if (!existsSync(folder)) return;
	const names = isFolder(folder) ? readdirSync(folder) : undefined;
	if (names?.length === 0 || names?.some((name) => name === REPORTS_FILE || name === LEASE_FILE)) return;
	throw new UsageError(
		`The dev server writes into ${relativePath(root, folder)} and deletes it when it stops, but that holds other files. Move them, or choose another "build.outDir".`,
	);
}
