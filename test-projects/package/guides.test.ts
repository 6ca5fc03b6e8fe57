import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { extractStrings } from '../support/extract-strings.ts';
import { follow, stepsOf } from '../support/guides.ts';
import { runIn } from '../support/installed.ts';
import { outputOf } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';

const tarball = inject('tarball');
const emptyFolder = () => createProject({ '.keep': '' });

test('the block plugin builds, passes the type check, and is released', async () => {
	const root = follow(stepsOf('block-plugin'), emptyFolder(), tarball);
	const output = outputOf(root);
	expect((await output.asset('acme-blocks/index')).dependencies).toEqual([
		'react-jsx-runtime',
		'wp-block-editor',
		'wp-blocks',
		'wp-i18n',
	]);
	expect(output.text('acme-blocks/style.css')).toContain('4px solid #0b5cad');

	expect(outputOf(root, '.').json('package.json').devDependencies['unplugin-wordpress']).toBe(`file:${tarball}`);

	// make-pot reads no TypeScript, so it has to find the strings in the build.
	expect(extractStrings(output.text('quote/index.js'))).toEqual([{ text: 'Write a message', domain: 'acme-blocks' }]);

	follow(stepsOf('releasing', ['Build and check', 'What to ship']), root, tarball);
	const zipped = runIn(root, ['unzip', '-Z1', 'acme-blocks.zip']);
	for (const file of output.files()) expect(zipped).toContain(`acme-blocks/build/${file}\n`);
	expect(zipped).toContain('acme-blocks/acme-blocks.php\n');
	expect(zipped).not.toContain('node_modules');

	// DDEV itself does not run here, but Vite has to accept its config and keep the address.
	const forDdev = stepsOf('local-sites', ['DDEV']);
	follow(forDdev, root, tarball);
	writeFiles(root, {
		'origin.mjs': `process.env.DDEV_PRIMARY_URL_WITHOUT_PORT = 'https://acme.ddev.site';
			const { resolveConfig } = await import('vite');
			console.log((await resolveConfig({}, 'serve')).server.origin);`,
	});
	expect(runIn(root, ['node', 'origin.mjs'])).toBe('https://acme.ddev.site:5173\n');
});

test('the block theme builds with Sass, and with Tailwind', () => {
	const root = follow(stepsOf('block-theme', ['The theme', 'With Sass']), emptyFolder(), tarball);
	const output = outputOf(root);
	const check = () => runIn(root, ['npx', 'unplugin-wordpress', 'check']);
	expect(output.text('site.css')).toMatch(/var\(--wp--preset--color--brand\).*48rem/s);
	expect(output.text('block-styles/core/quote.css')).toContain('var(--wp--preset--color--brand)');
	expect(check()).toBe('0 errors, 0 warnings\n');
	expect(runIn(root, ['npx', 'tsc'])).toBe('');

	follow(stepsOf('block-theme', ['With Tailwind']), root, tarball);
	expect(output.text('site.css')).toMatch(/\.text-brand ?\{color: ?var\(--wp--preset--color--brand\)/);
	expect(output.text('site.css')).toMatch(/48rem\) ?\{\.tablet\\:uppercase/);
	expect(check()).toBe('0 errors, 0 warnings\n');
});

test('the headless site gets the scoped theme CSS, from Vite and from the command', () => {
	const root = follow(stepsOf('headless', ['Install', 'The page', 'Without Vite']), emptyFolder(), tarball);
	const dist = outputOf(root, 'dist');
	const bundled = (extension: string) => dist.text(dist.files().find((file) => file.endsWith(extension)) ?? '');
	for (const css of [bundled('.css'), readFileSync(path.join(root, 'theme.css'), 'utf8')]) {
		expect(css).toContain(':where(.wp-content) .has-brand-color');
		expect(css).not.toContain(':root');
	}
	expect(bundled('.js')).toContain('#0b5cad');
});
