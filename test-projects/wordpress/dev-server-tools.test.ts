import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runIn } from '../support/installed.ts';
import { outputOf } from '../support/output.ts';
import { writeFiles } from '../support/project.ts';
import { openPage } from '../support/vite-page.ts';
import {
	projectWith,
	REACT,
	SAGE_PLUGINS,
	SAGE_THEME,
	STYLED_PLUGIN,
	STYLED_RESULTS,
} from '../support/vite-plugins.ts';
import { runVite, startVite, VITE } from '../support/wordpress/dev-server.ts';
import { JQUERY, projectForWebpack, RESULTS, SET_UP } from '../support/written-for-webpack.ts';

const scripts = (setUp: string, ...urls: string[]) =>
	`<script>${setUp}</script>${urls.map((url) => `<script type="module" src="${url}"></script>`).join('')}`;

/** Vite prints its address a moment after it says that it is ready. */
const READY = /Local: +http:\S+\//;

test('the dev server runs code that was written for webpack', async () => {
	const root = projectForWebpack({
		'src/extra.js': `window.flag = [process.env.FLAG, require.context('./lazy', false, /js$/).keys(), <b />];
			__webpack_public_path__ = '/elsewhere/';
			window.flag.push(__webpack_public_path__);`,
	});
	const { url, log } = await startVite(root, { entries: { extra: 'src/extra.js' } });
	const { page, errors } = await openPage(
		scripts(`${JQUERY};${SET_UP};${REACT}`, `${url}/@vite/client`, `${url}/src/index.js`, `${url}/src/extra.js`),
	);
	const read = (expression: string) => () =>
		page.evaluate(`JSON.parse(JSON.stringify(${expression} ?? null))`).catch(() => null);

	await expect.poll(async () => (errors.length > 0 ? errors : read('results')())).toEqual(RESULTS);
	await expect.poll(read('window.flag')).toEqual([null, ['./two.js'], { type: 'b', props: {} }, '/elsewhere/']);
	expect(log().match(/\S+ warning \[build\/.*?\]/g)).toEqual(['src/extra.js:1:16 warning [build/node-only]']);

	writeFiles(root, { 'src/lazy/three.js': 'export default 3;' });
	await expect.poll(read('window.flag?.[1]')).toEqual(['./three.js', './two.js']);
});

test('the dev server works beside the plugins for React, Tailwind and SVGR', async () => {
	const root = projectWith('react(), tailwindcss(), svgr(), wordpress()', STYLED_PLUGIN);
	const { url, log } = await runVite(root, [], READY);
	const { page, errors } = await openPage(scripts(REACT, `${url}/@vite/client`, `${url}/src/index.js`));
	await expect.poll(async () => (errors.length > 0 ? errors : page.evaluate('window.results'))).toEqual(STYLED_RESULTS);

	const served = outputOf(root, 'build.dev');
	await expect.poll(() => served.text('index.css')).toContain('.underline');
	writeFiles(root, { 'src/card.js': `export const Card = () => <p className="uppercase" />;` });
	await expect.poll(() => served.text('index.css')).toContain('.uppercase');
	expect(log()).not.toMatch(/warn|error|failed/i);
});

test("Sage's scripts run as Laravel prints them, from a build and from the dev server", async () => {
	const root = projectWith(SAGE_PLUGINS, SAGE_THEME);
	const wp = 'window.wp = { domReady: (run) => run() }';
	const inputs = ['resources/js/app.js', 'resources/js/editor.js'];
	const results = [['menu', expect.stringMatching(/\/images\/logo/)], true];

	runIn(root, [process.execPath, VITE, 'build']);
	const manifest = outputOf(root, 'public/build').json('manifest.json');
	const built = await openPage(scripts(wp, ...inputs.map((input) => `/build/${manifest[input].file}`)), (file) =>
		file.startsWith('/build/') ? ['text/javascript', readFileSync(path.join(root, 'public', file))] : undefined,
	);
	await expect
		.poll(async () => [...(await built.page.evaluate('[window.results, window.isReady]')), ...built.errors])
		.toEqual(results);

	await runVite(root, [], READY);
	const hot = readFileSync(path.join(root, 'public/hot'), 'utf8');
	const { page, errors } = await openPage(
		scripts(wp, ...['@vite/client', ...inputs].map((input) => `${hot}/${input}`)),
	);
	await expect
		.poll(async () => [...(await page.evaluate('[window.results, window.isReady]')), ...errors])
		.toEqual(results);
	const served = outputOf(root, 'public/build.dev');
	await expect.poll(() => served.text('card/index.js')).toContain(hot);
	expect((await served.asset('card/index')).dependencies).toContain('wp-blocks');
});
