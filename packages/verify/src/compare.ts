import { BlockJudge } from './blocks.ts';
import { printDifference } from './difference.ts';
import { Editor } from './editor/editor.ts';
import { readBuild } from './project/build.ts';
import type { Tools } from './project/tools.ts';

/** By the name of each block that could be run in the old build, what the new build does wrong with its markup. */
export type MarkupComparison = Map<string, string | undefined>;

/** Saves samples of each block with the build in one folder, and opens them with the build in another. */
export async function compareSavedMarkup(tools: Tools, oldRoot: string, newRoot: string): Promise<MarkupComparison> {
	const build = readBuild(oldRoot);
	const comparison: MarkupComparison = new Map();
	if (build.scripts.length === 0) return comparison;
	const [before, after] = [new Editor(tools, build), new Editor(tools, readBuild(newRoot))];
	try {
		const [page] = await Promise.all([before.load(), after.load()]);
		const judge = new BlockJudge(build, page);
		for (const name of judge.names) {
			const { samples } = await judge.run(before, name);
			const markup = samples.map((sample) => sample.markup).join('\n\n');
			const [old = [], now] = await Promise.all([before, after].map((editor) => faultsIn(editor, name, markup)));
			// The new build is not to blame for what the old one gets wrong too.
			if (samples.length > 0)
				comparison.set(
					name,
					now?.find((fault, index) => fault && !old[index]),
				);
		}
		return comparison;
	} finally {
		await Promise.all([before.close(), after.close()]);
	}
}

async function faultsIn(editor: Editor, name: string, markup: string): Promise<(string | undefined)[]> {
	const answer = await editor.ask('open', { markup, comparesValues: true });
	if ('thrown' in answer) return [`cannot be opened: ${answer.thrown.text}`];
	return answer.output
		.filter((block) => block.name === name)
		.map(({ isRegistered, difference, lost }) => {
			if (!isRegistered) return 'is no longer registered.';
			if (difference) return `is invalid:\n${printDifference(difference)}`;
			return lost.length > 0 ? `loses ${lost.join(', ')}.` : undefined;
		});
}
