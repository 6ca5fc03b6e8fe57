import { listMarkup, MarkupFile } from '@unplugin-wordpress/block-markup';
import {
	type Diagnostic,
	isError,
	settleDiagnostics,
	type SeverityOverrides,
	UsageError,
} from '@unplugin-wordpress/core';
import { BlockJudge, type BlockResult, mayNeedSite } from './blocks.ts';
import { diagnose } from './codes.ts';
import { Editor } from './editor/editor.ts';
import { INSERTED } from './editor/steps.ts';
import { type PlacedBlock, verifyMarkup, verifySavedBlocks } from './markup.ts';
import { type Build, readBuild } from './project/build.ts';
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
	/** The names of those that ran only with stand-ins for the site's data. */
	onStandIns: string[];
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
	if (build.scripts.length + markupFiles.length === 0 && [...build.blocks.values()].some(({ isUnbuilt }) => isUnbuilt))
		throw new UsageError(`The blocks in ${root} are not built. Run the build first.`);
	if (build.scripts.length + build.blocks.size + savedFiles.length + markupFiles.length === 0)
		throw new UsageError(`${root} holds no built blocks, templates or patterns. Name the folder of a plugin or theme.`);

	const editor = new Editor(tools, build);
	let later: Editor | undefined;
	let withStandIns: Editor | undefined;
	try {
		const judge = new BlockJudge(build, await editor.load());
		const results: BlockResult[] = [];
		for (const name of judge.names) {
			const result = await judge.run(editor, name);
			results.push(result);
			// The second editor starts while the first is still at work.
			if (savedHtml(result)) (later ??= new Editor(tools, build, editor, { isLater: true })).load().catch(() => {});
		}
		const diagnostics = judge.explainOtherScripts();
		const saved: PlacedBlock[] = [];
		for (const file of markupFiles) diagnostics.push(...(await verifyMarkup(editor, results, file)));
		for (const file of savedFiles) {
			const result = await verifySavedBlocks(editor, results, file);
			diagnostics.push(...result.diagnostics);
			saved.push(...result.blocks);
		}
		const standIns = judge.standInsFor(results);
		if (standIns) {
			withStandIns = new Editor(tools, build, editor, { standIns });
			diagnostics.push(...(await runOnStandIns(withStandIns, build, results)));
		}

		let addedSamples = 0;
		for (const result of results) {
			const { name, notRun } = result;
			const recorded = saved.filter((block) => block.name === name && block.label !== undefined);
			const ranBefore = recorded.some(({ label }) => notRun?.part !== 'edit' || label === INSERTED);
			const own = [...result.diagnostics, ...judge.explainNotRun(result, ranBefore)];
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
			notRun: results.flatMap(({ name, notRun, ranOnStandIns }) => (notRun && !ranOnStandIns ? name : [])),
			onStandIns: results.flatMap(({ name, ranOnStandIns }) => (ranOnStandIns ? name : [])),
			savedBlocks: saved.length,
			markupFiles: markupFiles.length,
			addedSamples,
		};
	} finally {
		await Promise.all([editor.close(), later?.close(), withStandIns?.close()]);
	}
}

/**
 * Runs again the blocks that could not be run, and marks those that now can. A stand-in may be the cause of any fault,
 * so this editor gives only warnings, and no samples.
 */
async function runOnStandIns(editor: Editor, build: Build, results: BlockResult[]): Promise<Diagnostic[]> {
	const page = await editor.load().catch(() => undefined);
	if (!page) return [];
	const judge = new BlockJudge(build, page);
	// A block without a block.json is known only once its script has run.
	for (const name of judge.names.filter((other) => !results.some((result) => result.name === other)))
		results.push({ name, diagnostics: [], samples: [], notRun: { part: 'script', reason: 'its script fails' } });
	const found: Diagnostic[] = [];
	for (const result of results.filter(({ notRun }) => notRun && mayNeedSite(notRun))) {
		const { notRun, diagnostics } = await judge.run(editor, result.name);
		// The user is told of an obstacle that a setup file with the globals would leave.
		if (result.notRun && notRun?.hint) result.notRun.reason += `. Besides, ${notRun.reason}`;
		if (notRun || diagnostics.some(({ code }) => code === 'verify/crash' || code === 'verify/not-registered')) continue;
		result.ranOnStandIns = true;
		found.push(...diagnostics.filter(({ code }) => !result.diagnostics.some((known) => known.code === code)));
	}
	return found.map(({ file, line, column, frame, message, hint }) => {
		const place = { file, line, column, frame };
		return diagnose('verify/unconfirmed', place, `With stand-ins for the site's data: ${message}`, hint);
	});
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
