import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { readIfThere, swapFile, UsageError } from '@unplugin-wordpress/core';
import { compareSavedMarkup, findTools, type MarkupComparison, SETUP_FILE } from '@unplugin-wordpress/verify';
import { type Advice, listSome } from '../advice.ts';
import { type Builds, textOf } from './builds.ts';
import { Page } from './page.ts';

/** What webpack, Babel and polyfills keep on `window` for themselves. */
const PRIVATE_RE = /^(?:webpack|regeneratorRuntime|__core-js|__webpack)|\.__esModule$/;

const REMEDY = 'Make the Vite config give the old value, or add a deprecation of the block that saves it.';

/**
 * Runs each classic script of both builds, and compares its globals, its blocks and what they save. The page of
 * placeholders needs no WordPress, and reaches what the editor cannot: deprecations, and blocks that need a site.
 */
export async function compareScripts(builds: Builds, advice: Advice): Promise<void> {
	const { before, after, configs } = builds;
	const opened = await compareInEditor(builds, advice);
	const entries = configs.flatMap((config) => (config.isModule ? [] : config.entries));
	const files = [...before.keys()].filter((file) => after.has(file) && entries.some(({ script }) => script === file));
	let [loaded, different, blocks] = [0, 0, 0];
	// The scripts' promises may reject, because there is no real page behind them.
	const ignore = (): void => {};
	process.on('unhandledRejection', ignore);
	for (const file of files) {
		const old = Page.load(textOf(before, file), file);
		const now = old && old.error === undefined && Page.load(textOf(after, file), file, old);
		if (!old || !now) continue;
		const known = advice.problems.size;
		comparePages(file, old, now, opened, advice);
		loaded++;
		blocks += old.saved.size;
		if (advice.problems.size > known) different++;
	}
	await setImmediate();
	process.off('unhandledRejection', ignore);

	for (const [name, fault] of opened) {
		const message = `save() of the block ${name} gives other markup. In WordPress's editor, a saved block ${fault}`;
		if (fault) advice.problem(message, REMEDY);
	}
	const unrun = files.length > loaded ? `; ${files.length - loaded} more could not run without a site` : '';
	advice.count('Scripts', loaded, different, `set the same globals and blocks${unrun}`);
	const inEditor = opened.size > 0 ? `; WordPress's editor opened the old markup of ${opened.size}` : '';
	advice.summary.set('Saved markup', `save() was compared for ${blocks} block${blocks === 1 ? '' : 's'}${inEditor}`);
}

/** Has WordPress's editor open, with the new build, what the old one saves. Without an editor, no block is compared. */
async function compareInEditor({ root, scratch, before, after }: Builds, advice: Advice): Promise<MarkupComparison> {
	if (![...before].some(([file, code]) => file.endsWith('.js') && code.includes('registerBlockType'))) return new Map();
	try {
		const tools = findTools(root, undefined);
		for (const [folder, output] of Object.entries({ before, after })) {
			for (const file of new Set([SETUP_FILE, 'block.json', ...output.keys()])) {
				const content = output.get(file) ?? readIfThere(path.join(root, file));
				if (content) swapFile(path.join(scratch, folder, file), content);
			}
		}
		return await compareSavedMarkup(tools, path.join(scratch, 'before'), path.join(scratch, 'after'));
	} catch (error) {
		if (!(error instanceof UsageError)) throw error;
		advice.note("With jsdom installed and WORDPRESS_DIR set, WordPress's editor would confirm the saved markup too.");
		return new Map();
	}
}

function comparePages(file: string, old: Page, now: Page, opened: MarkupComparison, advice: Advice): void {
	if (now.error !== undefined) {
		const remedy = 'Look for a constant, a global or a loader that the webpack config gave it.';
		return advice.problem(`${file} now throws as it loads: ${now.error}`, remedy);
	}
	// A namespace that the page seems to have already is filled and not set.
	const isSet = (name: string): boolean => [...now.globals].some((other) => `${other}.`.startsWith(`${name}.`));
	const lost = [...old.globals].filter((name) => !PRIVATE_RE.test(name) && !isSet(name));
	if (lost.length > 0) {
		const remedy = 'Give the entry a "global", or assign to `window` in its source.';
		advice.problem(`${file} no longer sets ${listSome(lost.map((name) => `window.${name}`))}.`, remedy);
	}
	for (const [name, was] of old.saved) {
		const is = now.saved.get(name);
		if (is === undefined) {
			const remedy = 'If package.json has "sideEffects", add the file that registers it.';
			advice.problem(`${file} no longer registers the block ${name}.`, remedy);
		} else if (is !== was && !opened.get(name)) {
			let at = 0;
			while (was[at] === is[at]) at++;
			const around = (text: string): string => text.slice(Math.max(0, at - 50), at + 60).replaceAll('\n', ' ');
			const message = `save() of the block ${name} gives other markup, so saved blocks would become invalid:`;
			advice.problem(`${message}\n  was …${around(was)}…\n  is  …${around(is)}…`, REMEDY);
		}
	}
}
