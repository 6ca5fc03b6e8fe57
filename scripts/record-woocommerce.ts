import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

const PLUGIN = '@woocommerce/dependency-extraction-webpack-plugin';
const BASE_PLUGIN = '@wordpress/dependency-extraction-webpack-plugin';
const DATA = path.resolve(import.meta.dirname, '../packages/core/data/woocommerce.json');

interface Callbacks {
	requestToExternal(request: string): string[];
	requestToHandle(request: string): string;
}

/** Asks the newest release of WooCommerce's extraction plugin for the global and the handle of each of its packages. */
function record(folder: string): void {
	const run = (program: string, ...args: string[]): string =>
		execFileSync(program, args, { cwd: folder, encoding: 'utf8' }).trim();
	const version = run('npm', 'view', PLUGIN, 'dist-tags.latest');
	run('tar', '-xf', run('npm', 'pack', '--silent', `${PLUGIN}@${version}`));

	// The plugin passes its callbacks to WordPress's, which it extends. A base class that keeps them saves installing webpack.
	const base = path.join(folder, 'node_modules', BASE_PLUGIN);
	mkdirSync(base, { recursive: true });
	writeFileSync(path.join(base, 'index.js'), 'module.exports = class { constructor(options) { return options; } };');

	const require = createRequire(path.join(folder, 'package/package.json'));
	const Plugin: new () => Callbacks = require('./src/index.js');
	const requests: string[] = require('./assets/packages.js');
	const plugin = new Plugin();
	const packages = requests
		.toSorted()
		.map((request) => [
			request,
			{ global: plugin.requestToExternal(request).join('.'), handle: plugin.requestToHandle(request) },
		]);
	writeFileSync(DATA, `${JSON.stringify({ version, packages: Object.fromEntries(packages) }, undefined, '\t')}\n`);
	console.info(`Recorded ${packages.length} packages of ${PLUGIN} ${version}.`);
}

const folder = mkdtempSync(path.join(tmpdir(), 'record-woocommerce-'));
try {
	record(folder);
} finally {
	rmSync(folder, { recursive: true, force: true });
}
