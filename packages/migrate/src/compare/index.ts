import type { Advice } from '../advice.ts';
import { compareBlocks } from './blocks.ts';
import { type Builds, copiedFiles } from './builds.ts';
import { compareDependencies } from './dependencies.ts';
import { compareFiles } from './files.ts';
import { compareScripts } from './scripts.ts';
import { compareStylesheets } from './stylesheets.ts';

/** Compares all that can reach a site. Each step adds its line to the summary, and a problem for what differs and matters. */
export async function compareBuilds(builds: Builds, advice: Advice): Promise<void> {
	compareFiles(builds, advice);
	compareDependencies(builds, advice);
	compareBlocks(builds, await compareStylesheets(builds, advice), advice);
	await compareScripts(builds, advice);

	const copied = copiedFiles(builds);
	for (const [subject, pattern] of Object.entries({ JavaScript: /\.[cm]?js$/, CSS: /(?<!-rtl)\.css$/ })) {
		const [before, now] = [builds.before, builds.after].map((output) => {
			const built = [...output].filter(([file]) => pattern.test(file) && !copied.has(file));
			return (built.reduce((sum, [, { length }]) => sum + length, 0) / 1000).toFixed(1);
		});
		advice.summary.set(subject, `${before} kB before, ${now} kB now`);
	}
}
