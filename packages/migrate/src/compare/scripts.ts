import { setImmediate } from 'node:timers/promises';
import type { MarkupComparison } from '@unplugin-wordpress/verify';
import { type Advice, listSome } from '../advice.ts';
import { type Builds, textOf } from './builds.ts';
import { runScript } from './page.ts';

export interface ScriptCounts {
	/** The classic scripts that both builds have, and those of them that load without a site. */
	all: number;
	loaded: number;
	blocks: number;
	different: number;
}

/** What webpack, Babel and polyfills keep on `window` for themselves. */
const PRIVATE_RE = /^(?:webpack|regeneratorRuntime|__core-js|__webpack)|\.__esModule$/;

const REMEDY = 'Make the Vite config give the old value, or add a deprecation of the block that saves it.';

/**
 * Runs each classic script of both builds, and compares its globals, its blocks and what they save. The page of
 * placeholders needs no WordPress, and reaches what the editor cannot: deprecations, and blocks that need a site.
 */
export async function compareScripts(
	{ before, after, configs }: Builds,
	opened: MarkupComparison,
	advice: Advice,
): Promise<ScriptCounts> {
	const entries = configs.flatMap((config) => (config.isModule ? [] : config.entries));
	const files = [
		...new Set(entries.flatMap(({ script }) => (script && before.has(script) && after.has(script) ? script : []))),
	];
	const counts: ScriptCounts = { all: files.length, loaded: 0, blocks: 0, different: 0 };
	// The scripts' promises may reject, because there is no real page behind them.
	const ignore = (): void => {};
	process.on('unhandledRejection', ignore);

	for (const file of files) {
		const old = runScript(textOf(before, file), file);
		const now = old && old.error === undefined && runScript(textOf(after, file), file, old);
		if (!old || !now) continue;
		const known = advice.problems.length;
		counts.loaded++;
		counts.blocks += old.blocks.size;
		if (now.error !== undefined) {
			advice.problem(
				`${file} now throws as it loads: ${now.error}`,
				'Look for a constant, a global or a loader that the webpack config gave it.',
			);
		} else {
			// A namespace that the page seems to have already is filled and not set.
			const isSet = (name: string): boolean => [...now.globals].some((other) => `${other}.`.startsWith(`${name}.`));
			const lost = [...old.globals].filter((name) => !now.globals.has(name) && !PRIVATE_RE.test(name) && !isSet(name));
			if (lost.length > 0) {
				advice.problem(
					`${file} no longer sets ${listSome(lost.map((name) => `window.${name}`))}.`,
					'Give the entry a "global", or assign to `window` in its source.',
				);
			}
			for (const [name, saved] of old.blocks)
				if (!opened.get(name) || !now.blocks.has(name)) compareBlock(name, file, saved, now.blocks.get(name), advice);
		}
		if (advice.problems.length > known) counts.different++;
	}
	for (const [name, fault] of opened)
		if (fault)
			advice.problem(
				`save() of the block ${name} gives other markup. In WordPress's editor, a saved block ${fault}`,
				REMEDY,
			);
	await setImmediate();
	process.off('unhandledRejection', ignore);
	return counts;
}

function compareBlock(name: string, file: string, old: string, now: string | undefined, advice: Advice): void {
	if (now === undefined) {
		advice.problem(
			`${file} no longer registers the block ${name}.`,
			'If package.json has "sideEffects", add the file that registers it.',
		);
	} else if (now !== old) {
		let at = 0;
		while (old[at] === now[at]) at++;
		const around = (text: string): string => text.slice(Math.max(0, at - 50), at + 60).replaceAll('\n', ' ');
		advice.problem(
			`save() of the block ${name} gives other markup, so saved blocks would become invalid:\n  was …${around(old)}…\n  is  …${around(now)}…`,
			REMEDY,
		);
	}
}
