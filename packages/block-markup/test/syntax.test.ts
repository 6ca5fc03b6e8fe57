import { describe, expect, it } from 'vitest';
import { checkMarkup } from '../src/index.ts';
import { part, patternFile, project, summarise, THEME, wp } from './support.ts';

const inTemplate = (markup: string | Uint8Array) => checkMarkup(project({ ...THEME, 'templates/a.html': markup }));
const inPattern = (markup: string) =>
	checkMarkup(project({ ...THEME, 'patterns/a.php': patternFile('acme/a', markup) }));

describe('comments', () => {
	it.each([
		['<!--wp:spacer /-->', 'a space is missing'],
		['<!-- wp:spacer/-->', 'a space is missing'],
		['<!-- wp:group--><!-- /wp:group -->', 'a space is missing'],
		['<!-- wp:group {"a":1}--><!-- /wp:group -->', 'a space is missing'],
		['<!-- wp:Spacer /-->', 'lower case'],
		['<!-- wp:spacer\u00a0/-->', 'no-break space'],
		['<!-- wp:spacer {"a":1 /-->', 'do not end in "}"'],
		['<!-- wp:spacer /->', 'does not end in "-->"'],
	])('gives one diagnostic for %s', (markup, cause) => {
		expect(inTemplate(`<hr>\n${markup}\n${wp('spacer {"b":2}')}`)).toMatchObject([
			{ code: 'markup/malformed-delimiter', line: 2, column: 1, message: expect.stringContaining(cause) },
		]);
	});

	it('points into broken attributes', () => {
		expect(inTemplate('<!-- wp:spacer {\r\n  "a": 1,\r\n  "b": 2,\r\n} /-->')).toMatchObject([
			{ code: 'markup/invalid-attributes', severity: 'error', line: 3, column: 9, hint: 'Remove the trailing comma.' },
		]);
		expect(inTemplate("<!-- wp:spacer {'a':1} /-->")).toMatchObject([{ line: 1, column: 17 }]);
	});

	it.each([
		[wp('group', '<!-- wp:paragraph -->', wp('spacer')), 'unclosed-block a.html:2'],
		[wp('group', wp('paragraph'), '<!-- /wp:paragraph -->'), 'stray-closer a.html:3'],
		['<!-- wp:paragraph -->\n<!-- /wp:heading -->', 'mismatched-closer a.html:2'],
		['<!-- wp:group -->\n'.repeat(20_000), 'too-deep a.html:513'],
	])('blames the comment that breaks the pairing (%#)', (markup, diagnostic) => {
		expect(summarise(inTemplate(markup))).toEqual([diagnostic]);
	});

	it('leaves an open block alone if nothing follows it', () => {
		expect(inTemplate('<!-- wp:site-title -->\n')).toEqual([]);
		expect(summarise(inTemplate('<!-- wp:site-title -->\n<hr>'))).toEqual(['unclosed-block a.html:1']);
	});

	it('goes on checking after a broken comment', () => {
		expect(summarise(inTemplate(`<!-- /wp:group -->\n${wp('spacer {a}')}\n${part('gone')}`)).sort()).toEqual([
			'invalid-attributes a.html:2',
			'missing-part a.html:3',
			'stray-closer a.html:1',
		]);
	});

	it('accepts prose comments, and comment marks in a string', () => {
		expect(
			inTemplate(`<!-- wp: keep this --><!-- WP: TODO --><!-- note -->${wp('search {"label":"a --> b"}')}`),
		).toEqual([]);
	});

	it('reports a BOM and UTF-16, and still reads the file', () => {
		const markup = `é\r\n${part('gone')}`;
		for (const content of [`\uFEFF${markup}`, Buffer.from(`\uFEFF${markup}`, 'utf16le')]) {
			expect(summarise(inTemplate(content))).toEqual(['file/not-plain-utf8 a.html:1', 'missing-part a.html:2']);
		}
		expect(inTemplate(Buffer.from('café au lait', 'latin1'))).toMatchObject([{ code: 'file/encoding' }]);
	});
});

describe('PHP in a pattern', () => {
	it.each([
		wp(`search {"label":"<?php esc_attr_e( "It's \\"?>\\" }", 'acme' ); ?>"}`),
		wp('image {"id":<?= $id ?>}'),
		wp('group <?php echo $attributes; ?>', 'text'),
		wp('<?php echo esc_attr( $name ); ?>'),
		wp('pattern {"slug":"acme/<?php echo $name; ?>"}'),
		'<?php if ( $a ) : ?><!-- wp:group --><?php else : ?><!-- wp:group {"a":1} --><?php endif; ?><!-- /wp:group -->',
		`<?php if ( $a ) { ?>${wp('more')}<?php } else { ?>${wp('more')}<?php } ?>`,
		`<?php printf( '<!-- wp:group %s -->', $a ); ?><!-- /wp:group -->`,
		wp('group', `<?php acme_open(); ?>${wp('column')}<?php acme_close(); ?>`),
		'<?php /* ?> <!-- wp:group --> */ ?>',
		'<?php $a = <<<HTML\n?> <!-- wp:group {a} -->\nHTML;\n?>',
	])('causes no diagnostic: %s', (markup) => {
		expect(inPattern(markup)).toEqual([]);
	});

	it('hides no fault where it only prints text', () => {
		const guard = "<?php if ( ! defined( 'ABSPATH' ) ) {\texit; } // It's a guard. ?>";
		const markup = `${guard}\n<!-- wp:paragraph --><?php esc_html_e( 'a; b', 'acme' ); ?>\n${wp('spacer {a}')}`;
		expect(summarise(inPattern(markup))).toEqual(['invalid-attributes a.php:4', 'unclosed-block a.php:3']);
	});
});
