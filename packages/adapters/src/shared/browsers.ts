import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, UsageError } from '@unplugin-wordpress/core';

type Browserslist = (queries: undefined, options: { path: string }) => string[];

/** The key with queries for its value, as opposed to the dependency with a version. */
const MANIFEST_KEY_RE = /"browserslist"\s*:\s*(?:[[{]|"(?![\^~*]|\d+\.))/;

const SCRIPT_TARGETS: Readonly<Record<string, string>> = {
	chrome: 'chrome',
	edge: 'edge',
	firefox: 'firefox',
	ios_saf: 'ios',
	opera: 'opera',
	safari: 'safari',
};

/** The browsers of the project's browserslist, such as `chrome 120`, or nothing if it has none. */
export function projectBrowsers(root: string): string[] | undefined {
	const config = findConfig(root);
	if (config === undefined) return undefined;
	try {
		const browserslist: Browserslist = createRequire(import.meta.url)('browserslist');
		return browserslist(undefined, { path: root });
	} catch (error) {
		const [cause = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
		// That package goes with wp-scripts, and its browsers are among the default ones.
		if (cause.includes("'@wordpress/browserslist-config'")) return undefined;
		throw new UsageError(
			`The browserslist in ${config} is unusable: ${cause}\nInstall what it extends, or correct it.`,
		);
	}
}

/** For the bundler's config, which is made before it is known whether there is anything to build. The build reports a fault. */
export function scriptTargets(root: string): string[] {
	try {
		return toScriptTargets(projectBrowsers(root) ?? []);
	} catch {
		return [];
	}
}

/** The oldest version of each browser, as compilers name it: `chrome120`. */
function toScriptTargets(browsers: readonly string[]): string[] {
	const oldest = new Map<string, number>();
	for (const [name = '', range = ''] of browsers.map((browser) => browser.split(' '))) {
		const [target, version] = [SCRIPT_TARGETS[name], Number.parseFloat(range)];
		if (target && version < (oldest.get(target) ?? Infinity)) oldest.set(target, version);
	}
	return Array.from(oldest, ([target, version]) => `${target}${version}`);
}

/** The reverse of `toScriptTargets`. Language levels, such as `es2020`, name no browser. */
export function toBrowsers(targets: readonly string[]): string[] {
	return Object.entries(SCRIPT_TARGETS).flatMap(([name, prefix]) =>
		targets.filter((target) => target.startsWith(prefix)).map((target) => `${name} ${target.slice(prefix.length)}`),
	);
}

function findConfig(folder: string): string | undefined {
	const own = ['.browserslistrc', 'browserslist'].map((name) => path.join(folder, name)).find(isFile);
	if (own !== undefined) return own;
	const manifest = path.join(folder, 'package.json');
	if (isFile(manifest) && MANIFEST_KEY_RE.test(readFileSync(manifest, 'utf8'))) return manifest;
	return path.dirname(folder) === folder ? undefined : findConfig(path.dirname(folder));
}
