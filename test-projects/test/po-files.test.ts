import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, outputOf, pluginFile } from '../support/output.ts';
import { germanPo } from '../support/po.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';

const IMPORT = `import { __, _n, _nx, _x } from '@wordpress/i18n';`;
const PLUGIN = { 'demo.php': pluginFile('6.6'), 'src/index.js': `${IMPORT} report(__('Door', 'demo'));` };

const jsonOf = (script: string) => `languages/demo-de_DE-${createHash('md5').update(script).digest('hex')}.json`;

function messagesOf(root: string, script: string) {
	const { '': _, ...messages } = outputOf(root).json(jsonOf(script)).locale_data.messages;
	return messages;
}

test.each(BUNDLERS)('%s: each script, module and chunk gets the strings that it holds', async (bundler) => {
	const tricky = `It's "é"\n\t\\ \${a}`;
	const more = `#, fuzzy\nmsgid "Fuzzy"\nmsgstr "Unklar"\n\n#~ msgid "Old"\n#~ msgstr "Alt"\n
#: elsewhere.php:1\nmsgctxt "cart"\nmsgid "One"\nmsgid_plural "Many"\nmsgstr[0] "Eins"\nmsgstr[1] ""\n"Viele"\n`;
	const texts = { Open: 'Offen', 'verb|Open': 'Öffnen', Empty: '', constructor: '</script>', [tricky]: "$a's" };
	const { root, json, text, php, warnings } = await buildProject(bundler, {
		'demo.php': pluginFile('6.6'),
		'languages/de_DE.po': germanPo(texts, more),
		'src/a/block.json': block('a', { editorScript: 'file:./index.ts', viewScriptModule: 'file:./view.js' }),
		'src/a/index.ts': `${IMPORT} import('./lazy.js');
			report(_x('Open', 'verb', 'demo'), __('Open'), __('Empty', 'demo'), __('Old', 'demo'), __('Fuzzy', 'demo'));`,
		'src/a/lazy.js': `${IMPORT} report(/* translators: a, b. */ _nx('One', 'Many', Math.max(a, 1), 'cart', 'demo'));`,
		'src/a/view.js': `${IMPORT} report(__(${JSON.stringify(tricky)}, 'demo'), __('constructor', 'demo'));`,
	});
	const [chunk] = json('i18n-map.json')['src/a/lazy.js'];

	expect(warnings).toEqual([]);
	expect(messagesOf(root, 'build/a/index.js')).toEqual({ 'verb\x04Open': ['Öffnen'], Fuzzy: ['Unklar'] });
	expect(messagesOf(root, chunk)).toEqual({ 'cart\x04One': ['Eins', 'Viele'] });
	expect(messagesOf(root, 'build/a/view.js')).toEqual({ [tricky]: ["$a's"], constructor: ['</script>'] });
	expect(text(jsonOf('build/a/view.js'))).not.toContain('<');
	expect((await php('languages/demo-de_DE.l10n.php')).messages).toEqual({
		Open: 'Offen',
		'verb\x04Open': 'Öffnen',
		constructor: '</script>',
		[tricky]: "$a's",
		Fuzzy: 'Unklar',
		'cart\x04One': 'Eins\0Viele',
	});
});

test('reports a plural formula that would throw on the site, and keeps a valid one', async () => {
	const polish = 'nplurals=3; plural=(n == 1) ? 0 : ((n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)) ? 1 : 2);';
	const plural = 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"\nmsgstr[2] "e"\n';
	const withRule = (rule: string) => germanPo({}, plural).replace(/nplurals.*;/, rule);
	const { php, warnings } = await buildProject('rolldown', {
		...PLUGIN,
		'languages/demo-pl_PL.po': withRule(polish),
		'languages/demo-cs_CZ.po': withRule(polish.replace('&&', '')),
	});
	expect((await php('languages/demo-pl_PL.l10n.php'))['plural-forms']).toBe(polish);
	expect((await php('languages/demo-cs_CZ.l10n.php'))['plural-forms']).toBe('nplurals=2; plural=(n != 1);');
	expect(warnings).toEqual([expect.stringMatching(/demo-cs_CZ\.po:2:.*"Plural-Forms"/)]);
});

test('decodes escapes as msgfmt does, in the charset of the file', async () => {
	const entry = (text: string) => `msgid "Door"\nmsgstr "${text}"\n`;
	const escapes = String.raw`T\303\274r \xc3"` + '\n' + String.raw`"\xbc \1012\42\134\12 \a\b\f\v \\101 \q \377`;
	const { php, warnings } = await buildProject('rolldown', {
		...PLUGIN,
		'languages/demo-de_DE.po': germanPo({}, entry(escapes)),
		'languages/demo-de_AT.po': germanPo({}, entry(String.raw`T\374r`), 'ISO-8859-1'),
	});
	expect((await php('languages/demo-de_DE.l10n.php')).messages.Door).toBe('Tür ü A2"\\\n \x07\b\f\v \\101 \\q \\377');
	expect([(await php('languages/demo-de_AT.l10n.php')).messages.Door, warnings]).toEqual(['Tür', []]);
});

test('reads files as editors save them, and names the line of each broken entry', async () => {
	const door = germanPo({ Door: 'Tür €' });
	const { php, warnings, files } = await buildProject('rolldown', {
		...PLUGIN,
		'languages/demo-de_AT.po': `\uFEFF${door.replaceAll('\n', '\r\n')}`,
		'languages/demo-de_CH_informal.po': Buffer.from(germanPo({ Door: 'Tür \x80' }, '', 'CP1252'), 'latin1'),
		'languages/demo-de_DE.po': Buffer.from(`\uFEFF${door}`, 'utf16le'),
		'languages/demo-fr_FR.po': `msgid "a"\nmsgstr "say "b""\n\nmsgid "c"\n\nmsgid "d"\nmsgstr "open\n\n${door}`,
		'languages/demo-it_IT.po': Buffer.from(germanPo({ Door: 'Tür' }), 'latin1'),
		'languages/wp-plugins-demo-stable-de.po': door,
		'languages/de_DE.po': door,
	});
	for (const locale of ['de_AT', 'de_CH_informal', 'de_DE', 'fr_FR'])
		expect((await php(`languages/demo-${locale}.l10n.php`)).messages).toEqual({ Door: 'Tür €' });
	expect(files()).toContain('languages/demo-de_AT.mo');
	expect(new Set(warnings.join('\n').match(/[\w-]+\.po:\d+/g))).toEqual(
		new Set(
			['demo-fr_FR.po:2', 'demo-fr_FR.po:4', 'demo-fr_FR.po:7', 'demo-it_IT.po:5'].concat([
				'de_DE.po:1',
				'wp-plugins-demo-stable-de.po:1',
			]),
		),
	);
});

test("leaves the project's own files in the output, and can be turned off", async () => {
	const root = createProject({
		...PLUGIN,
		'languages/demo-de_DE.po': germanPo({ Door: 'Tür' }),
		'languages/demo-de_DE.mo': 'copied',
		[`build/${jsonOf('build/index.js')}`]: 'by WP-CLI',
	});
	const { text, files } = outputOf(root);
	const copy = [{ from: 'languages', to: 'languages' }];
	await build('rolldown', root, { options: { copy } });
	expect([text('languages/demo-de_DE.mo'), text(jsonOf('build/index.js'))]).toEqual(['copied', 'by WP-CLI']);
	expect(files()).toContain('languages/demo-de_DE.l10n.php');
	await build('rolldown', root, { options: { copy, translations: { compile: false } } });
	expect(files()).not.toContain('languages/demo-de_DE.l10n.php');
});

test.each(['vite', 'rspack'] as const)('%s: a watcher follows a new, a changed and a deleted file', async (bundler) => {
	const root = createProject(PLUGIN);
	const isThere = () => existsSync(path.join(root, 'build', jsonOf('build/index.js')));
	await settle(await watch(bundler, root));
	for (const word of ['Tür', 'Pforte']) {
		writeFiles(root, { 'languages/demo-de_DE.po': germanPo({ Door: word }) });
		await eventually(() => isThere() && messagesOf(root, 'build/index.js')).toEqual({ Door: [word] });
	}
	rmSync(path.join(root, 'languages/demo-de_DE.po'));
	await eventually(isThere).toBe(false);
});
