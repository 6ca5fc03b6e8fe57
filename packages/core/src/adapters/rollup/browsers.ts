import { readFileSync } from 'node:fs';
import path from 'node:path';
import { loadPackage, resolvePackage } from '../../files/find-package.ts';
import { isFile } from '../../files/paths.ts';

type Browserslist = (queries: undefined, options: { path: string }) => string[];

/** Packages that depend on browserslist, for installs that hide a dependency's dependencies. */
const DEPENDENTS = ['autoprefixer', 'postcss-preset-env', 'webpack'];

const SCRIPT_TARGETS: Readonly<Record<string, string>> = {
	chrome: 'chrome',
	edge: 'edge',
	firefox: 'firefox',
	ios_saf: 'ios',
	opera: 'opera',
	safari: 'safari',
};

/**
 * The browsers of the project's browserslist, such as `chrome 120`, or nothing if it has none. If the package
 * is not installed the list is empty: it is then unknown what may be dropped, so nothing is.
 */
export function projectBrowsers(root: string): string[] | undefined {
	if (!hasConfig(root)) return undefined;
	const folders = DEPENDENTS.flatMap((name) => resolvePackage(name, [root]) ?? []).map((file) => path.dirname(file));
	return loadPackage<Browserslist>('browserslist', [root, ...folders])?.(undefined, { path: root }) ?? [];
}

/** The oldest version of each browser, as compilers name it: `chrome120`. */
export function toScriptTargets(browsers: readonly string[]): string[] {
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

function hasConfig(folder: string): boolean {
	const manifest = path.join(folder, 'package.json');
	if (isFile(path.join(folder, '.browserslistrc')) || isFile(path.join(folder, 'browserslist'))) return true;
	if (isFile(manifest) && /"browserslist"\s*:\s*(?:[[{]|"(?![\^~*]|\d+\.))/.test(readFileSync(manifest, 'utf8')))
		return true;
	return path.dirname(folder) !== folder && hasConfig(path.dirname(folder));
}
