import { writeFiles } from '@unplugin-wordpress/test-projects/project';
import { parse } from '@wordpress/block-serialization-default-parser';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyBlockHooks, checkMarkup, MARKUP_CODES, saveBlockHooks, traceBlockHooks } from '../src/index.ts';
import { type BlockNode, innerBlocks, parseTree } from '../src/syntax/tree.ts';
import { part, pattern, patternFile, project, THEME, wp } from './support.ts';

const BLOCKS = [{ name: 'acme/a', blockHooks: { 'core/group': 'lastChild', 'core/search': 'after' } }];
const VALID = wp(
	'group {"metadata":{"ignoredHookedBlocks":["acme/b"]},"n":1.5}',
	wp('columns', wp('column', wp('search {"label":"a"}'))),
	wp('navigation {"overlay":"header"}'),
	part('header'),
	pattern('acme/hero'),
);

const piece = fc.constantFrom(
	...'<!-- --> /--> wp: / { } " \\ [ , <?php ?> <?= /* // <<<A null 1e999 "__proto__": "metadata":'.split(' '),
	'',
	' ',
	'\n',
	'<!-- /wp:group -->',
	'<!-- wp:group -->',
	'<!-- wp:constructor /-->',
);
const mutated = fc
	.array(fc.tuple(fc.nat(VALID.length), fc.nat(12), fc.oneof(piece, fc.string())), { minLength: 1, maxLength: 4 })
	.map((edits) =>
		edits.reduce((text, [at, length, added]) => text.slice(0, at) + added + text.slice(at + length), VALID),
	);

it('answers any mutation of a template or pattern with located diagnostics', () => {
	const options = project(
		{ ...THEME, 'parts/header.html': '', 'patterns/hero.php': patternFile('acme/hero', '') },
		BLOCKS,
	);
	const check = (markup: string) => {
		writeFiles(options.root, { 'templates/index.html': markup, 'patterns/a.php': patternFile('acme/a', markup) });
		return [...checkMarkup(options), ...traceBlockHooks(options).diagnostics];
	};
	expect(check(VALID)).toEqual([]);
	const property = fc.property(mutated, (markup) => {
		for (const { code, frame } of check(markup)) {
			expect(MARKUP_CODES).toHaveProperty([code]);
			expect(frame).toContain('^');
		}
	});
	fc.assert(property, { seed: 1, numRuns: 400 });
});

it('hooks nothing again into any mutation that it has saved', () => {
	// An unclosed block makes WordPress repeat raw markup, which then holds new anchors.
	const isClosed = (markup: string) => parseTree(`${markup}<!-- wp:end /-->`).at(-1)?.name === 'core/end';
	const property = fc.property(mutated.filter(isClosed), (markup) => {
		expect(applyBlockHooks(saveBlockHooks(markup, BLOCKS), BLOCKS)).not.toContain('<!-- wp:acme/a /-->');
	});
	expect(applyBlockHooks(VALID, BLOCKS)).toContain('<!-- wp:acme/a /-->');
	fc.assert(property, { seed: 2, numRuns: 1000 });
});

it("nests any mutation as the editor's parser does", () => {
	const ours = (nodes: BlockNode[]): unknown => nodes.map((node) => [node.name, ours(innerBlocks(node))]);
	const theirs = (blocks: ReturnType<typeof parse>): unknown =>
		blocks.map((block) => [block.blockName, theirs(block.innerBlocks)]);
	const property = fc.property(mutated, (markup) => {
		expect(ours(parseTree(markup))).toEqual(theirs(parse(markup)));
	});
	fc.assert(property, { seed: 3, numRuns: 1000 });
});
