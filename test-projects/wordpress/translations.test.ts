import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { created } from '../support/created.ts';
import { block } from '../support/output.ts';
import { germanPo } from '../support/po.ts';
import { createProject, type Files, writeFiles } from '../support/project.ts';
import { runVite } from '../support/wordpress/dev-server.ts';
import { pluginMain, scriptTranslations, useSite } from '../support/wordpress.ts';

const THEME = { 'style.css': '/*\nTheme Name: Host\nText Domain: a\n*/', 'templates/index.html': '' };
const SOURCES = {
	'src/one/block.json': block('one', { textdomain: 'a', editorScript: 'file:./index.js' }),
	'src/one/index.js': `import { __ } from '@wordpress/i18n'; report(__('Door', 'a'));`,
	'languages/a-de_DE.po': germanPo({ Door: 'Tür', 'block title|one': 'eins' }),
};
/** The word for a door in PHP, and in the block's script. */
const DOORS = `
	preg_match( '/"Door":\\s*\\[\\s*"(.*?)"/', (string) wp_scripts()->print_translations( 'demo-one-editor-script', false ), $match );
	return array( __( 'Door', 'a' ), $match[1] ?? null );`;

function filesWith(word: string, folder: string): Files {
	const [[json, data]] = Object.entries(scriptTranslations('a', 'build/one/index.js', { Door: [word] }));
	const php = `<?php return array( 'messages' => array( 'Door' => '${word}' ) );`;
	return { [`${folder}/${path.basename(json)}`]: data, [`${folder}/a-de_DE.l10n.php`]: php };
}

test.each([
	[
		'plugin',
		{
			'a.php': `${pluginMain('a')} add_action( 'init', fn() => load_plugin_textdomain( 'a', false, 'a/languages' ) );`,
		},
	],
	['theme', { ...THEME, 'functions.php': `<?php require __DIR__ . '/build/register.php';` }],
])("a %s's .po file loads, after its own files and language packs", async (kind, files) => {
	const root = createProject({ ...SOURCES, ...files });
	await build('rolldown', root);
	rmSync(path.join(root, 'languages'), { recursive: true });
	const site = await useSite({ locale: 'de_DE' });
	const folder = kind === 'theme' ? site.addTheme(root, 'a') : await site.addPlugin(root, 'a');
	if (kind === 'theme') await site.activateTheme('a');
	expect(await site.php(DOORS)).toEqual(['Tür', 'Tür']);
	expect(await site.php(`return WP_Block_Type_Registry::get_instance()->get_registered( 'demo/one' )->title;`)).toBe(
		'eins',
	);
	rmSync(path.join(folder, kind === 'theme' ? 'build/languages/de_DE.l10n.php' : 'build/languages/a-de_DE.l10n.php'));
	expect(await site.php(DOORS)).toEqual(['Tür', 'Tür']);

	writeFiles(site.contentDir, filesWith('Pack', `languages/${kind}s`));
	expect(await site.php(DOORS)).toEqual(['Pack', 'Pack']);
	// WordPress prefers a language pack for PHP, and the project's folder for scripts.
	writeFiles(folder, filesWith('Own', 'languages'));
	expect(await site.php(DOORS)).toEqual(['Pack', 'Own']);
	rmSync(path.join(site.contentDir, `languages/${kind}s`), { recursive: true });
	expect(await site.php(DOORS)).toEqual(['Own', 'Own']);
	expect(site.phpNotices()).toEqual([]);
});

test('the dev server follows a new and a changed .po file', async () => {
	const root = created('plugin', 'a');
	const { 'languages/a-de_DE.po': _, ...scripts } = SOURCES;
	writeFiles(root, scripts);
	await runVite(root, ['--host', '127.0.0.1', '--port', '0'], /now loads from this server/);
	const site = await useSite({ locale: 'de_DE', constants: { WP_ENVIRONMENT_TYPE: 'local' } });
	await site.addPlugin(root, 'a', { link: true });
	for (const word of ['Tür', 'Pforte']) {
		writeFiles(root, { 'languages/a-de_DE.po': germanPo({ Door: word }) });
		await expect.poll(() => site.php(DOORS)).toEqual([word, word]);
	}
	expect(site.phpNotices()).toEqual([]);
});

test('a plugin has its translations and URLs wherever other code loads it from', async () => {
	const fontFace = [{ fontFamily: 'A', src: ['file:./a.woff2'] }];
	const root = createProject({
		...SOURCES,
		'a.php': pluginMain('a'),
		'a.woff2': 'font',
		'theme.json': {
			version: 3,
			settings: { typography: { fontFamilies: [{ slug: 'a', name: 'A', fontFamily: 'A', fontFace }] } },
		},
	});
	await build('rolldown', root);
	const site = await useSite({ locale: 'de_DE' });
	site.addTheme(createProject(THEME), 'host');
	await site.activateTheme('host');
	const urls = `return array(
		wp_scripts()->query( 'demo-one-editor-script' )->src,
		wp_get_global_settings()['typography']['fontFamilies']['theme'][0]['fontFace'][0]['src'][0],
	);`;

	for (const place of ['mu-plugins/a', 'plugins/host/vendor/acme/a', 'themes/host/vendor/acme/a']) {
		const folder = path.join(site.contentDir, place);
		site.addMuPlugin('loader', `require WP_CONTENT_DIR . '/${place}/a.php';`);
		mkdirSync(path.dirname(folder), { recursive: true });
		for (const put of [() => cpSync(root, folder, { recursive: true }), () => symlinkSync(root, folder)]) {
			put();
			const url = `${site.url}/wp-content/${place}`;
			expect(await site.php(urls)).toEqual([`${url}/build/one/index.js`, `${url}/a.woff2`]);
			expect(await site.php(DOORS)).toEqual(['Tür', 'Tür']);
			rmSync(folder, { recursive: true });
		}
	}
	site.addMuPlugin('loader', `require '${root}/a.php';`);
	expect(JSON.stringify(await site.php(urls))).not.toContain(path.dirname(root));
	expect(site.phpNotices()).toEqual([]);
});
