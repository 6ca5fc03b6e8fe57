import { type MarkupFile, PHP_MARK } from '@unplugin-wordpress/block-markup';
import { type Diagnostic, isError, nearest, wholeFile } from '@unplugin-wordpress/core';
import type { BlockResult } from './blocks.ts';
import { diagnose } from './codes.ts';
import { printDifference } from './difference.ts';
import type { Editor } from './editor/editor.ts';
import { type OpenedBlock, PROJECT_URL } from './editor/steps.ts';
import { labelAt, SAVED_BLOCKS } from './saved-blocks.ts';

/** Stands for whatever a piece of PHP prints. */
const PHP_OUTPUT = 'php-output';
const PHP_RE = new RegExp(`${PHP_MARK}+`, 'g');
const GUIDE = 'See "Changing a block without breaking posts" in the docs.';

export interface PlacedBlock extends OpenedBlock {
	offset: number;
	/** The label that `--update` gave it. */
	label: string | undefined;
	/** Whether `--update` wrote it, or a block around it. */
	isRecorded: boolean;
}

export interface FileResult {
	blocks: PlacedBlock[];
	diagnostics: Diagnostic[];
}

async function open(
	editor: Editor,
	results: BlockResult[],
	file: MarkupFile,
	comparesValues: boolean,
): Promise<FileResult> {
	const markup = file.masked.text.replaceAll(PHP_RE, PHP_OUTPUT).replaceAll('\r\n', '\n');
	const answer = await editor.ask('open', { markup, comparesValues });
	if ('thrown' in answer) {
		const message = `The editor could not open this file: ${answer.thrown.text}`;
		const hint = 'Look at save(), migrate() and isEligible() of the blocks in it.';
		const code = file.blocks.some(({ start }) => labelAt(file.text, start))
			? 'verify/no-longer-runs'
			: 'verify/not-run';
		return { blocks: [], diagnostics: [diagnose(code, wholeFile(file.file), message, hint)] };
	}
	// A `save()` that needs a site makes all markup invalid here, and has been reported as such.
	const canSave = ({ name }: OpenedBlock): boolean =>
		!results.some((result) => result.name === name && result.notRun?.part === 'save');
	const blocks = answer.output.map((block) => {
		const use = file.blocks.filter(({ name }) => name === block.name)[block.index];
		let outermost = use;
		while (outermost?.parent) outermost = outermost.parent;
		const isRecorded = labelAt(file.text, outermost?.start ?? 0) !== undefined;
		return {
			...block,
			...(!canSave(block) && { difference: undefined, lost: [] }),
			offset: use?.start ?? 0,
			label: labelAt(file.text, use?.start ?? 0),
			isRecorded,
		};
	});
	return { blocks, diagnostics: [] };
}

/** Validates a template, a part or a pattern. */
export async function verifyMarkup(editor: Editor, results: BlockResult[], file: MarkupFile): Promise<Diagnostic[]> {
	const { blocks, diagnostics } = await open(editor, results, file, false);
	for (const { name, offset, markup, difference, hasBrokenAttributes } of blocks) {
		if (!difference || difference.expected.includes(PROJECT_URL)) continue;
		// PHP that does more than print text may print attributes or tags, or skip them.
		if (markup.includes(PHP_OUTPUT) && (file.masked.isDynamic || difference.reason.includes(PHP_OUTPUT))) continue;
		if (
			hasBrokenAttributes &&
			file.kind === 'pattern' &&
			file.text.slice(offset, file.text.indexOf('-->', offset)).includes('<?')
		)
			continue;
		const message = `The editor shows this "${name}" as a block with unexpected or invalid content.`;
		const hint = `${printDifference(difference)}\nMake the HTML agree with the attributes in the comment, or copy the block from the editor again.`;
		diagnostics.push(diagnose('verify/invalid-markup', file.locate(offset), message, hint));
	}
	return diagnostics;
}

/** Opens a file of saved-blocks/. */
export async function verifySavedBlocks(editor: Editor, results: BlockResult[], file: MarkupFile): Promise<FileResult> {
	const damage = file.diagnostics.filter(isError);
	if (damage.length > 0) return { blocks: [], diagnostics: damage };
	const { blocks, diagnostics } = await open(editor, results, file, true);
	const names = results.map(({ name }) => name);
	for (const block of blocks) {
		const diagnostic = judgeSavedBlock(file, block, names);
		if (diagnostic) diagnostics.push({ ...diagnostic, cause: block.name });
	}
	return { blocks, diagnostics };
}

function judgeSavedBlock(file: MarkupFile, block: PlacedBlock, names: string[]): Diagnostic | undefined {
	const { name, difference, lost, isRecorded } = block;
	const place = file.locate(block.offset);
	if (!block.isRegistered) {
		// A real post may hold the blocks of other plugins.
		const isOwn = block.label !== undefined || names.some((other) => other.split('/')[0] === name.split('/')[0]);
		if (!isOwn || names.includes(name) || name.startsWith('core/')) return undefined;
		const similar = nearest(name, names);
		const message = `Saved posts have "${name}", which the project no longer registers${similar ? `. Was it renamed to "${similar}"?` : '.'}`;
		const hint = `Keep it registered under this name, with "supports": { "inserter": false } to retire it. If no post has it, delete its markup from ${SAVED_BLOCKS}/.`;
		return diagnose('verify/removed-block', place, message, hint);
	}
	// A sample's inner blocks of core may come from a later WordPress, and a real post has the real URLs of built files.
	if (isRecorded ? name.startsWith('core/') : difference?.expected.includes(PROJECT_URL)) return undefined;
	if (difference) {
		const message = `A post with this "${name}" now opens with "This block contains unexpected or invalid content".`;
		const hint = `${printDifference(difference)}\nAdd the version that saved it to the block's "deprecated" list: { apiVersion, attributes, supports, save }, all as they were, since a deprecation inherits none of them. ${GUIDE}`;
		return diagnose('verify/invalid-saved-block', place, message, hint);
	}
	if (lost.length === 0) return undefined;
	const message = `A post with this "${name}" loses ${lost.map((key) => `"${key}"`).join(', ')} when it is saved again.`;
	const hint = `Keep the attribute and its type, or add a deprecation with the old "attributes" and a migrate() that carries the value over. If the old markup is still valid, the deprecation needs isEligible() too. ${GUIDE}`;
	return diagnose('verify/lost-saved-value', place, message, hint);
}
