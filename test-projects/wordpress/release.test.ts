import path from 'node:path';
import { expect, test } from 'vitest';
import { cli, created, viteBuild } from '../support/created.ts';
import { phpString } from '../support/php.ts';
import { germanPo } from '../support/po.ts';
import { writeFiles } from '../support/project.ts';
import { installWordPress } from '../support/wordpress/install.ts';
import {
	canvas,
	insertBlock,
	openNewPost,
	publish,
	screenshot,
	styleOf,
	useBrowser,
	useSite,
} from '../support/wordpress.ts';

const GERMAN = germanPo({
	'Write a message': 'Schreibe eine Nachricht',
	'Please note': 'Bitte beachten',
	'Show the message': 'Nachricht öffnen',
	'Thanks for reading.': 'Danke fürs Lesen.',
	'Color name|Brand': 'Marke',
	'block title|Static': 'Statisch',
	'block title|Dynamic': 'Dynamisch',
	'block title|Interactive': 'Interaktiv',
});
const KINDS = { static: 'Statisch', dynamic: 'Dynamisch', interactive: 'Interaktiv' };

test.each(['plugin', 'theme'] as const)('a new %s is German once it is installed from its zip', async (subject) => {
	const root = created(subject, 'acme');
	for (const kind of Object.keys(KINDS)) cli(root, 'create', 'block', kind, '--kind', kind);
	writeFiles(root, { 'languages/acme-de_DE.po': GERMAN });
	expect(viteBuild(root)).not.toContain('warning');
	const { wordpress } = await installWordPress();
	expect(cli(root, 'verify', '--core', wordpress)).toContain('0 errors, 0 warnings');
	cli(root, 'zip');

	const site = await useSite({ locale: 'de_DE' });
	await site.php(`
		require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
		// The site is offline, and an installation would ask for updates.
		remove_all_actions( 'upgrader_process_complete' );
		$upgrader = new ${subject}_Upgrader( new Automatic_Upgrader_Skin() );
		return $upgrader->install( ${phpString(path.join(root, 'acme.zip'))} );`);
	await (subject === 'theme' ? site.activateTheme('acme') : site.php(`return activate_plugin( 'acme/acme.php' );`));
	const { page, problems } = await useBrowser(site);

	await openNewPost(page);
	for (const [kind, title] of Object.entries(KINDS)) {
		const block = await insertBlock(page, `acme/${kind}`);
		expect(await block.getAttribute('data-title')).toBe(title);
		await block.getByRole('textbox', { name: 'Schreibe eine Nachricht' }).fill(`Text of ${kind}`);
	}
	expect(await styleOf(canvas(page).locator('.wp-block-acme-static'), 'border-left-width')).toBe('4px');
	await page.goto(await publish(page));
	expect(await page.locator('.wp-block-acme-static').innerText()).toBe('Text of static');
	expect(await page.locator('.wp-block-acme-dynamic').innerText()).toMatch(/^Bitte beachten\s+Text of dynamic$/);
	expect(await page.getByText('Text of interactive').isVisible()).toBe(false);
	await page.getByRole('button', { name: 'Nachricht öffnen' }).click();
	await page.getByText('Text of interactive').waitFor();
	await screenshot(page, `release-${subject}-${site.version}`);

	const brand = await site.php(
		`return array_column( wp_get_global_settings()['color']['palette']['theme'], 'name', 'slug' )['brand'] ?? null;`,
	);
	const footers = await page.getByText('Danke fürs Lesen.').count();
	expect([brand, footers]).toEqual(subject === 'theme' ? ['Marke', 1] : [null, 0]);
	expect([...problems, ...site.phpNotices()]).toEqual([]);
});
