import path from 'node:path';
import { type Build, diagnoseBuild, wholeFile } from '@unplugin-wordpress/core';

/** Warns that a file in `patches/` has not found what it changes. `effect` is a sentence on what the user loses. */
export function reportLapsedPatch({ project, diagnostics }: Build, effect: string, remedy?: string): void {
	const report = 'report this to unplugin-wordpress, with your config and the version of the bundler.';
	const hint = remedy ? `${remedy} If that does not help, ${report}` : `Please ${report}`;
	const place = wholeFile(path.join(project.root, 'package.json'));
	diagnostics.push(diagnoseBuild('build/patch-not-applied', place, effect, hint));
}
