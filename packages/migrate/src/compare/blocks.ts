import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { tryParseJson } from '@unplugin-wordpress/core';
import { type Advice, listSome } from '../advice.ts';
import { type Builds, textOf } from './builds.ts';

function readBlock(text: string): Record<string, unknown> {
	// WordPress reads `file:./a.js` and `file:a.js` alike.
	return tryParseJson(text.replaceAll(/"file:\.\\?\//g, '"file:')) ?? {};
}

/**
 * Compares each block.json, and reports the files that one names and only Vite builds. `hasNewRules` tells whether a
 * stylesheet has rules that wp-scripts wrote nowhere.
 */
export function compareBlocks({ before, after }: Builds, hasNewRules: (file: string) => boolean, advice: Advice): void {
	const blocks = [...before.keys()].filter((file) => path.basename(file) === 'block.json' && after.has(file));
	for (const file of blocks) {
		const [old, now] = [readBlock(textOf(before, file)), readBlock(textOf(after, file))];
		// The version gains a hash of the block's stylesheets.
		const fields = Object.keys({ ...old, ...now }).filter(
			(name) => name !== 'version' && !isDeepStrictEqual(old[name], now[name]),
		);
		if (fields.length > 0) {
			const values = fields.map(
				(name) => `"${name}" was ${JSON.stringify(old[name])} and is ${JSON.stringify(now[name])}`,
			);
			advice.problem(
				`In ${file}, ${values.join(', and ')}.`,
				"Write the value that the site needs in the block's source block.json.",
			);
		}
		const gained = Object.values(now)
			.flat()
			.flatMap((item) => /^file:(.*\.(?:js|css))$/.exec(String(item))?.[1] ?? [])
			.map((name) => path.posix.join(file, '..', name))
			.filter((named) => after.has(named) && !before.has(named));
		for (const named of gained) {
			const message = `${file} names ${named}, which wp-scripts did not build. Vite does, so the site starts to load it.`;
			const remedy =
				'If it should stay unused, remove the field from block.json. If not, make wp-scripts build it too, and check the site.';
			// wp-scripts loses a style.scss that two blocks share, and the block was meant to have it.
			if (named.endsWith('.css') && !hasNewRules(named))
				advice.note(`A block.json names ${named}, which only Vite builds. wp-scripts wrote its rules to another file.`);
			else advice.problem(message, remedy);
		}
	}

	for (const file of [...before.keys()].filter((name) => name.endsWith('/blocks-manifest.php') && after.has(name))) {
		const keys = Object.keys(readBlock(textOf(after, file.replace(/php$/, 'json'))));
		const nested = keys.filter((key) => key.includes('/'));
		const fact = `${file} now lists nested blocks by their paths (${listSome(nested, 2)}), as WordPress expects.`;
		if (nested.length > 0) advice.note(`${fact} wp-scripts gave their folder names.`);
	}
}
