import { listMarkup, MarkupFile } from '@unplugin-wordpress/block-markup';
import {
	type Diagnostic,
	isError,
	settleDiagnostics,
	type SeverityOverrides,
	UsageError,
} from '@unplugin-wordpress/core';
import { BlockJudge, type BlockResult, explainNotRun } from './blocks.ts';
import { Editor } from './editor/editor.ts';
import { INSERTED } from './editor/steps.ts';
import { type PlacedBlock, verifyMarkup, verifySavedBlocks } from './markup.ts';
import { readBuild } from './project/build.ts';
import type { Tools } from './project/tools.ts';
import { addSamples, readSavedBlocks } from './saved-blocks.ts';

export interface VerifyOptions {
	root: string;
	tools: Tools;
	/** Whether to add today's markup to saved-blocks/. */
	update: boolean;
	checks: SeverityOverrides;
}

export interface Verification {
	diagnostics: Diagnostic[];
	blocks: number;
	/** The names of the blocks that could not be run. */
	notRun: string[];
	savedBlocks: number;
	markupFiles: number;
	addedSamples: number;
}

/** Runs a project's built blocks, its saved-blocks/ and its templates, parts and patterns in WordPress's editor. */
export async function verify({ root, tools, update, checks }: VerifyOptions): Promise<Verification> {
	const build = readBuild(root);
	const savedFiles = readSavedBlocks(root);
	const markupFiles = listMarkup(root)
		.map((source) => new MarkupFile(source))
		.filter(({ blocks }) => blocks.length > 0);
	if (build.scripts.length === 0 && [...build.blocks.values()].some(({ isUnbuilt }) => isUnbuilt))
		throw new UsageError(`The blocks in ${root} are not built. Run the build first.`);
	if (build.scripts.length + build.blocks.size + savedFiles.length + markupFiles.length === 0)
		throw new UsageError(`${root} holds no built blocks, templates or patterns. Name the folder of a plugin or theme.`);

	const editor = new Editor(tools, build);
	let later: Editor | undefined;
	try {
		const judge = new BlockJudge(build, await editor.load());
		const results: BlockResult[] = [];
		for (const name of judge.names) {
			const result = await judge.run(editor, name);
			results.push(result);
			// The second editor starts while the first is still at work.
			if (savedHtml(result)) (later ??= new Editor(tools, build, editor)).load().catch(() => {});
		}
		const diagnostics = judge.explainOtherScripts();
		const saved: PlacedBlock[] = [];
		for (const file of markupFiles) diagnostics.push(...(await verifyMarkup(editor, results, file)));
		for (const file of savedFiles) {
			const result = await verifySavedBlocks(editor, results, file);
			diagnostics.push(...result.diagnostics);
			saved.push(...result.blocks);
		}

		let addedSamples = 0;
		for (const result of results) {
			const { name, notRun } = result;
			const recorded = saved.filter((block) => block.name === name && block.label !== undefined);
			const ranBefore = recorded.some(({ label }) => notRun?.part !== 'edit' || label === INSERTED);
			const own = [...result.diagnostics, ...explainNotRun(build, result, ranBefore)];
			const unstable = later && !(await staysValid(later, result)) && judge.explain(name, { kind: 'unstable' });
			if (unstable) own.push(unstable);
			diagnostics.push(...own);

			// The markup of a faulty version would have to stay valid for ever, although it is never released.
			const faults = diagnostics.filter((found) => own.includes(found) || found.cause === name || isDamage(found));
			if (!update || settleDiagnostics(faults, checks, root).some(isError)) continue;
			// `edit` may give each new block an ID of its own, which is no reason for another sample.
			const hasInserted = recorded.some(({ label, isCurrent }) => label === INSERTED && isCurrent);
			const samples = result.samples.filter(({ label }) => !hasInserted || label !== INSERTED);
			addedSamples += addSamples(root, name, samples);
		}
		return {
			diagnostics: settleDiagnostics(diagnostics, checks, root),
			blocks: results.length,
			notRun: results.flatMap(({ name, notRun }) => (notRun ? name : [])),
			savedBlocks: saved.length,
			markupFiles: markupFiles.length,
			addedSamples,
		};
	} finally {
		await Promise.all([editor.close(), later?.close()]);
	}
}

/** Whether a file of saved-blocks/ could not be read, so that appending to it could do harm. */
function isDamage({ code }: Diagnostic): boolean {
	return !code.startsWith('verify/');
}

/** The samples that hold HTML, as one post. A block with a fault may have samples that were never valid. */
function savedHtml({ samples, diagnostics }: BlockResult): string {
	const sound = diagnostics.length === 0 ? samples : [];
	return sound.flatMap(({ markup }) => (markup.endsWith('/-->') ? [] : markup)).join('\n\n');
}

/** Finds a `save()` or a default that depends on the day, or on what a script drew by chance as it loaded. */
async function staysValid(later: Editor, result: BlockResult): Promise<boolean> {
	const answer = await later.ask('open', { markup: savedHtml(result), comparesValues: false });
	return 'thrown' in answer || !answer.output.some(({ name, difference }) => name === result.name && difference);
}
