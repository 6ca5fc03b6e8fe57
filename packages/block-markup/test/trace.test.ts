import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, it } from 'vitest';
import { formatHookReport, traceBlockHooks } from '../src/index.ts';
import { part, patternFile, project, summarise, THEME, wp } from './support.ts';

it('reports where hooked blocks land, where they do not, and the hooks that match nothing', () => {
	const ignoring = wp('search {"metadata":{"ignoredHookedBlocks":["acme/like"]}}');
	const options = project(
		{
			...THEME,
			'templates/index.html': [part('header'), wp('search'), ignoring, wp('group')].join('\n'),
			'parts/header.html': [wp('navigation'), wp('search'), wp('acme/once')].join('\n'),
			'patterns/a.php': patternFile('acme/a', wp('group', wp('search {"label":"<?php _e( "a" ); ?>"}'))),
		},
		[
			{ name: 'acme/like', blockHooks: { 'core/search': 'after', 'core/group': 'lastChild', 'core/quote': 'after' } },
			{ name: 'acme/once', blockHooks: { 'core/search': 'before' }, supports: { multiple: false } },
			{ name: 'acme/cart', blockHooks: { 'core/navigation': 'lastChild', 'core/template-part': 'firstChild' } },
			{ name: 'acme/bad', blockHooks: { 'core/group': 'last_child', 'acme/bad': 'after' } },
		],
	);
	expect(formatHookReport(traceBlockHooks(options), options.root)).toBe(`acme/like: after core/search
  inserted    templates/index.html:2
  suppressed  templates/index.html:3  (the anchor lists it in "ignoredHookedBlocks")
  inserted    parts/header.html:2
  inserted    patterns/a.php:3

acme/like: lastChild of core/group
  suppressed  templates/index.html:4  (the anchor has no inner blocks)
  inserted    patterns/a.php:2

acme/once: before core/search
  inserted    templates/index.html:2
  suppressed  templates/index.html:3  (it has "multiple": false, and another anchor in the file came first)
  suppressed  parts/header.html:2  (it has "multiple": false, and the file already holds it)
  inserted    patterns/a.php:3

acme/cart: lastChild of core/navigation
  inserted    parts/header.html:1  (in the content that the anchor shows, unless an editor has removed it there)

acme/cart: firstChild of core/template-part
  inserted    parts/header.html:1

Hooks that match nothing:
  acme/like: after core/quote (no template, part or pattern holds the anchor)
  acme/bad: last_child core/group (the position is none of before, after, firstChild, lastChild)
  acme/bad: after acme/bad (a block cannot be hooked to itself)`);
});

const HOOKED = [{ name: 'acme/a', blockHooks: { 'core/template-part': 'after', 'core/search': 'after' } }];

it("searches the parent's files that the child does not replace", () => {
	const options = project({ ...THEME, 'templates/a.html': '', 'parts/c.html': wp('spacer') }, HOOKED);
	const parent = createProject({ 'templates/a.html': wp('search'), 'templates/b.html': part('c') });
	expect(traceBlockHooks({ ...options, parent }).hooks.map(({ matches }) => matches)).toEqual([
		[{ file: expect.stringMatching(/b\.html$/), line: 1, outcome: 'inserted' }],
		[],
	]);
});

it('gives the faults that hide an anchor', () => {
	const files = {
		'templates/a.html': `<!-- /wp:group -->${wp('search')}`,
		'templates/b.html': '<!-- wp:a -->'.repeat(600),
	};
	const { hooks, diagnostics } = traceBlockHooks(project({ ...THEME, ...files }, HOOKED));
	expect(hooks.flatMap(({ matches }) => matches)).toEqual([]);
	expect(summarise(diagnostics)).toEqual(['stray-closer a.html:1', 'too-deep b.html:1']);
});

it('says when there is nothing to trace', () => {
	expect(formatHookReport(traceBlockHooks(project({})), '/')).toBe('No block declares "blockHooks".');
	expect(formatHookReport(traceBlockHooks(project({}, HOOKED)), '/')).toContain('there are no templates');
});
