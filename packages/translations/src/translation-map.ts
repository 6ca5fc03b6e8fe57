import { type BuildOutput, contentText, isInside, relativePath } from '@unplugin-wordpress/core';

/** Matches code that may call a translation function. */
export const CALL_RE: RegExp = /\b(?:__|_x|_nx?)\s*\)?\s*\(/;

/**
 * For `wp i18n make-json --use-map`: the built files that each source went into, all relative to the project.
 * WordPress looks translations up by the built path. Built files map to themselves, for a POT made from them.
 */
export function translationMap(output: BuildOutput, root: string, outDir: string): Map<string, string[]> {
	const map = new Map<string, Set<string>>();
	for (const { file, sources } of output.scripts.flatMap((script) => [script, ...script.chunks])) {
		if (file.endsWith('.css') || !CALL_RE.test(contentText(output.read(file) ?? ''))) continue;
		const built = relativePath(root, `${outDir}/${file}`);
		const scripts = sources.filter((source) => isInside(root, source) && /\.[cm]?[jt]sx?$/.test(source));
		for (const source of [...scripts.map((script) => relativePath(root, script)), built]) {
			map.set(source, (map.get(source) ?? new Set<string>()).add(built));
		}
	}
	return new Map([...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([source, files]) => [source, [...files].sort()]));
}
