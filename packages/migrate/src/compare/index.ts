import type { Advice } from '../advice.ts';
import type { Output } from '../project-copy.ts';
import { compareBlocks } from './blocks.ts';
import { type Builds, copiedFiles } from './builds.ts';
import { dependencyChanges, reportDependencies } from './dependencies.ts';
import { compareInEditor } from './editor.ts';
import { compareFiles } from './files.ts';
import { compareScripts } from './scripts.ts';
import { compareStylesheets } from './stylesheets.ts';

export interface Comparison {
	/** One line of the summary each. */
	rows: [subject: string, result: string][];
	stylesheetsDiffer: boolean;
}

/** Compares all that can reach a site. Whatever differs and matters becomes a problem in `advice`. */
export async function compareBuilds(
	builds: Builds,
	toolFolders: readonly string[],
	advice: Advice,
): Promise<Comparison> {
	const files = compareFiles(builds, advice);
	const lists = dependencyChanges(builds);
	reportDependencies(lists, builds.root, advice);
	const stylesheets = await compareStylesheets(builds, toolFolders, advice);
	compareBlocks(builds, stylesheets.hasNewRules, advice);
	const opened = await compareInEditor(builds, advice);
	const scripts = await compareScripts(builds, opened, advice);
	const inEditor = opened.size > 0 ? `; WordPress's editor opened the old markup of ${opened.size}` : '';

	const same = (all: number, different: number): string => `${all - different} of ${all}`;
	const changedLists = lists.filter(({ lost, gained }) => lost.length + gained.length > 0).length;
	const unrun =
		scripts.all > scripts.loaded ? `; ${scripts.all - scripts.loaded} more could not run without a site` : '';
	const copied = copiedFiles(builds);
	const size = (output: Output, pattern: RegExp): string => {
		const bytes = [...output].reduce(
			(sum, [file, { length }]) => sum + (pattern.test(file) && !copied.has(file) ? length : 0),
			0,
		);
		return `${(bytes / 1000).toFixed(1)} kB`;
	};
	const sizes = (pattern: RegExp): string =>
		`${size(builds.before, pattern)} before, ${size(builds.after, pattern)} now`;
	return {
		stylesheetsDiffer: stylesheets.different > 0,
		rows: [
			['Files', `${same(files.expected, files.missing)} are there`],
			['Dependency lists', `${same(lists.length, changedLists)} agree`],
			['Stylesheets', `${same(stylesheets.compared, stylesheets.different)} have the same rules`],
			['Scripts', `${same(scripts.loaded, scripts.different)} set the same globals and blocks${unrun}`],
			[
				'Saved markup',
				`save() was compared for ${scripts.blocks} ${scripts.blocks === 1 ? 'block' : 'blocks'}${inEditor}`,
			],
			['JavaScript', sizes(/\.[cm]?js$/)],
			['CSS', sizes(/(?<!-rtl)\.css$/)],
		],
	};
}
