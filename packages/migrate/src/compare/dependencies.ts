import { readProjectHeader, resolveTarget } from '@unplugin-wordpress/core';
import { type Advice, listSome } from '../advice.ts';
import { type Builds, copiedFiles, textOf } from './builds.ts';

const JSX_HANDLE = 'react-jsx-runtime';
const LIST_RE =
	/(?:['"]([^'"]+)['"]\s*(?:=>|:)\s*(?:array\(|[[{])\s*)?['"]dependencies['"]\s*(?:=>|:)\s*(?:array\(|\[)([^]*?)['"](?:module_dependencies|version)['"]/g;
const ITEM_RE = /['"]id['"]\s*(?:=>|:)\s*['"]([^'"]+)['"][^)}\]]*|['"]([^'"]+)['"]/g;

export interface DependencyChange {
	/** The entry's output path, without an extension. */
	entry: string;
	lost: string[];
	gained: string[];
}

/** The lists in an asset file or a combined one, in PHP or JSON, by entry. Both builds print these files plainly. */
function readLists(file: string, text: string): [entry: string, handles: string[]][] {
	return Array.from(text.matchAll(LIST_RE), ([, script, list = '']) => [
		script === undefined ? file.replace(/(?:\.asset)?\.\w+$/, '') : file.replace(/[^/]*$/, script.replace(/\.js$/, '')),
		Array.from(list.matchAll(ITEM_RE), ([, dynamic, handle]) => dynamic ?? handle ?? ''),
	]);
}

/** Each dependency list that both builds have, with what matters of its differences. */
export function dependencyChanges(builds: Builds): DependencyChange[] {
	const { before, after, configs } = builds;
	const copied = copiedFiles(builds);
	const hasSvg = configs.some(({ loaders }) => loaders.some(({ names }) => names.includes('@svgr/webpack')));
	const files = [...before.keys()].filter(
		(file) =>
			/\.(?:php|json)$/.test(file) && after.has(file) && !copied.has(file) && !file.endsWith('blocks-manifest.php'),
	);
	return files.flatMap((file) => {
		const now = new Map(readLists(file, textOf(after, file)));
		return readLists(file, textOf(before, file)).map(([entry, old]) => {
			const handles = now.get(entry) ?? [];
			const script = textOf(before, `${entry}.js`);
			// Babel needed the first, and wp-scripts lists React for each SVG, used as a component or not.
			const isIdle = (handle: string): boolean =>
				handle === 'regenerator-runtime' || (handle === 'react' && hasSvg && script.includes('data:image/svg+xml'));
			// With `createElement`, the JSX of bundled packages no longer needs the runtime either.
			const isReplaced = (handle: string): boolean =>
				handle === JSX_HANDLE && handles.some((other) => other === 'react' || other === 'wp-element');
			// JSX that read a global without listing its script.
			const wasRead = (handle: string): boolean =>
				(handle === 'wp-element' && script.includes('wp.element.createElement')) ||
				(handle === 'react' && script.includes('React.createElement'));
			// WordPress loads React for each of these handles.
			const wasLoaded = (handle: string): boolean =>
				handle === 'react' && old.some((other) => [JSX_HANDLE, 'react-dom', 'wp-element'].includes(other));
			return {
				entry,
				lost: old.filter((handle) => !handles.includes(handle) && !isIdle(handle) && !isReplaced(handle)),
				gained: handles.filter((handle) => !old.includes(handle) && !wasRead(handle) && !wasLoaded(handle)),
			};
		});
	});
}

export function compareDependencies(builds: Builds, advice: Advice): void {
	const changes = dependencyChanges(builds);
	const changed = changes.filter(({ lost, gained }) => lost.length + gained.length > 0);
	advice.count('Dependency lists', changes.length, changed.length, 'agree');
	const entriesWith = (kind: 'lost' | 'gained', handle: string): string =>
		listSome(changed.flatMap((change) => (change[kind].includes(handle) ? change.entry : [])));
	for (const handle of changed.flatMap(({ lost }) => lost)) {
		const remedy = 'Add it to the entry\'s "dependencies", or declare its package in "dependencies.externals".';
		advice.problem(`"${handle}" is no longer a dependency of ${entriesWith('lost', handle)}.`, remedy);
	}
	for (const handle of changed.flatMap(({ gained }) => gained)) {
		const fact = `"${handle}" is a new dependency of ${entriesWith('gained', handle)}`;
		if (handle === JSX_HANDLE) {
			const { older } = resolveTarget(readProjectHeader(builds.root), undefined);
			const effect = older ? ` WordPress ${older.version}, which the project supports, would drop those scripts.` : '';
			advice.problem(
				`${fact}, and came with WordPress 6.6.${effect}`,
				`Set "dependencies: { createElement: 'react' }".`,
			);
		} else {
			const remedy = 'To bundle its package as before, set that to false in "dependencies.externals".';
			advice.problem(`${fact}. WordPress drops a script whose dependency is not registered.`, remedy);
		}
	}
}
