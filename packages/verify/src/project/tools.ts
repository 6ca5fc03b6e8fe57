import path from 'node:path';
import {
	isAtLeast,
	isFile,
	isPhpSymbol,
	OLDEST_VERSION,
	type PhpToken,
	readSource,
	resolvePackage,
	tokenisePhp,
	UsageError,
} from '@unplugin-wordpress/core';

/** What it takes to run the editor. */
export interface Tools {
	/** The folder of a WordPress. */
	core: string;
	version: string;
	/** The main file of jsdom. */
	jsdom: string;
}

/** A script of WordPress's. Its path starts from `wp-includes/js`, and has no extension. */
export interface CoreScript {
	path: string;
	dependencies: string[];
}

const PACKAGES_FILE = 'wp-includes/assets/script-loader-packages.php';
/** Later versions of jsdom do not run on Node 20. */
export const GET_JSDOM = 'npm install --save-dev jsdom@29';
const GET_WORDPRESS =
	'curl -L https://wordpress.org/latest.tar.gz | tar -xz -C .. && export WORDPRESS_DIR=../wordpress';

/** WordPress registers these in the code of script-loader.php, and not in its list of packages. */
const LIBRARIES: Readonly<Record<string, CoreScript>> = {
	react: { path: 'dist/vendor/react', dependencies: [] },
	'react-dom': { path: 'dist/vendor/react-dom', dependencies: ['react'] },
	'react-jsx-runtime': { path: 'dist/vendor/react-jsx-runtime', dependencies: ['react'] },
	'regenerator-runtime': { path: 'dist/vendor/regenerator-runtime', dependencies: [] },
	moment: { path: 'dist/vendor/moment', dependencies: [] },
	lodash: { path: 'dist/vendor/lodash', dependencies: [] },
	jquery: { path: 'jquery/jquery', dependencies: [] },
	underscore: { path: 'underscore', dependencies: [] },
	backbone: { path: 'backbone', dependencies: ['underscore', 'jquery'] },
};

/** Throws an error that says how to get whatever is missing. */
export function findTools(root: string, named: string | undefined): Tools {
	const given = named ?? (process.env['WORDPRESS_DIR'] || undefined);
	const core = given === undefined ? installationAround(root) : path.resolve(given);
	const version = core && /\$wp_version = '(.+?)'/.exec(readSource(path.join(core, 'wp-includes/version.php')))?.[1];
	if (!core || !version || !isFile(path.join(core, PACKAGES_FILE))) {
		const problem = core ? `${core} holds no WordPress.` : '"verify" needs a WordPress folder.';
		throw new UsageError(`${problem} Name one with --core or WORDPRESS_DIR, or get one:\n${GET_WORDPRESS}`);
	}
	if (!isAtLeast(version, OLDEST_VERSION))
		throw new UsageError(`${core} holds WordPress ${version}. Get ${OLDEST_VERSION} or later:\n${GET_WORDPRESS}`);
	const jsdom = resolvePackage('jsdom', [root, import.meta.dirname]);
	if (!jsdom) throw new UsageError(`"verify" runs the editor in jsdom. Install it:\n${GET_JSDOM}`);
	return { core, version, jsdom };
}

function installationAround(folder: string): string | undefined {
	// Bedrock keeps WordPress in `wp`, beside the folder that holds plugins and themes.
	const found = [folder, path.join(folder, 'wp')].find((candidate) => isFile(path.join(candidate, PACKAGES_FILE)));
	return found ?? (path.dirname(folder) === folder ? undefined : installationAround(path.dirname(folder)));
}

/** The scripts of a WordPress, by their handles. */
export function readCoreScripts(core: string): Map<string, CoreScript> {
	const scripts = new Map(Object.entries(LIBRARIES));
	const tokens = tokenisePhp(readSource(path.join(core, PACKAGES_FILE)));
	for (const [index, { value }] of tokens.entries()) {
		const name = /^([\w-]+)\.js$/.exec(value)?.[1];
		if (name) scripts.set(`wp-${name}`, { path: `dist/${name}`, dependencies: dependenciesIn(tokens, index) });
	}
	return scripts;
}

/** The first `'dependencies' => array( … )` from a token on. Users may have no PHP to read it with. */
export function dependenciesIn(tokens: readonly PhpToken[], from: number = 0): string[] {
	const start = tokens.findIndex(({ value }, index) => index >= from && value === 'dependencies');
	const end = tokens.findIndex((token, index) => index > start && isPhpSymbol(token, ')', ']'));
	return start < 0 ? [] : tokens.slice(start + 1, end).flatMap(({ type, value }) => (type === 'string' ? value : []));
}
