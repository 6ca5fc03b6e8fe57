import { SourceMap } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editCode, editWithMap, joinCode } from '../src/index.ts';

const filler = fc.constantFrom('', ' ', '\n', '-\n\n-', '--');

/** Words that name their own source, line and column, with gaps between them that are then replaced. */
function edited(source: string, gaps: [string, string][]) {
	let text = '';
	const edits = gaps.map(([gap, replacement]) => {
		const edit = { start: text.length, end: text.length + gap.length + 1, text: ` ${replacement} ` };
		const lines = (text += `${gap} `).split('\n');
		text += `${source}_${lines.length - 1}_${lines.at(-1).length};`;
		return edit;
	});
	return editCode(
		editWithMap(text, [], source),
		edits.filter((_, index) => index % 3 !== 1),
	);
}

test('edited and joined code maps each word to its source', () => {
	const gaps = fc.array(fc.tuple(filler, filler), { minLength: 1 });
	fc.assert(
		fc.property(fc.array(fc.tuple(filler, fc.constantFrom('a', 'b'), gaps), { minLength: 1 }), (pieces) => {
			const { text, map } = joinCode(pieces.flatMap(([plain, source, own]) => [plain, edited(source, own)]));
			const consumer = new SourceMap(map);
			for (const [line, content] of text.split('\n').entries()) {
				for (const { 0: word, index } of content.matchAll(/\w+/g)) {
					const { originalSource, originalLine, originalColumn } = consumer.findEntry(line, index);
					expect(`${originalSource}_${originalLine}_${originalColumn}`).toBe(word);
				}
			}
		}),
	);
});
