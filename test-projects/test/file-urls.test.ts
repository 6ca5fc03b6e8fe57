import { cpSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { buildProject } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject } from '../support/project.ts';

test.each(BUNDLERS)('%s: new URL(file, import.meta.url) leads to the file', async (bundler) => {
	const output = await buildProject(bundler, {
		'src/index.tsx': `const é: string = "new URL('./text.png', import.meta.url)";
			report([é, new URL('./my dot.png', import.meta.url).href, new URL(\`../data/a.wasm\`, import.meta.url).href]);`,
		'src/my dot.png': 'dot',
		'data/a.wasm': 'wasm',
	});
	const [[text, ...urls]] = (await runScripts(output.outDir, ['index.js'])).reports;
	const read = (url: string) => output.text(decodeURIComponent(new URL(url).pathname.split('/build/')[1]));
	expect([text, ...urls.map(read)]).toEqual(["new URL('./text.png', import.meta.url)", 'dot', 'wasm']);
	expect(output.warnings).toEqual([]);
});

describe.each(['rollup', 'rolldown'] as const)('%s', (bundler) => {
	test('a URL for which no file can be emitted is reported', async () => {
		const { warnings } = await buildProject(bundler, {
			'src/index.js': `report(new URL('./absent.png', import.meta.url), new URL('./worker.js', import.meta.url));
				report(new URL(\`./\${window.name}.png\`, import.meta.url), new URL('.', import.meta.url));`,
			'src/worker.js': `import './index.js';`,
		});
		const about = [/absent\.png" names no file/, /worker\.js" is a script/, /index\.js:2:.*is computed/];
		expect(warnings).toEqual(about.map((pattern) => expect.stringMatching(pattern)));
	});

	test('looking for a PostCSS config leaves NODE_ENV alone', async () => {
		const root = createProject({ 'src/index.js': `import './a.css';`, 'src/a.css': '' });
		let seen: string | undefined = 'nothing';
		const spy = {
			name: 'spy',
			buildStart: () => void delete process.env.NODE_ENV,
			buildEnd: () => void (seen = process.env.NODE_ENV),
		};
		await build(bundler, root, { configure: (config) => config.plugins.push(spy) });
		expect(seen).toBeUndefined();
	});
});

describe.each(['webpack', 'rspack'] as const)('%s', (bundler) => {
	const project = (name: string, later: string) => ({
		'package.json': { name: 'starter' },
		'demo.php': `<?php\n/*\nPlugin Name: ${name}\n*/`,
		'src/index.js': `go.push(() => import('./later.js'), () => import('kit'), () => import(\`./steps/\${window.step}.js\`));
			go.push(() => import(/* webpackChunkName: "own" */ './own.js'));`,
		'src/later.js': `${later} report('${name}');`,
		'src/steps/one.js': `${later.replace('./', '../')} report(2);`,
		'src/own.js': `import classes from './own.module.css'; report(classes.own);`,
		'src/own.module.css': '.own { top: 0 }',
		'src/later.css': '.a { top: 0 }',
		'node_modules/kit/index.js': `report(${JSON.stringify(later.repeat(1500))});`,
	});

	test('a lazy chunk keeps its name as it grows, and two plugins with one package name each load their own', async () => {
		const outputs = [
			await buildProject(bundler, project('One', '')),
			await buildProject(bundler, project('Two', `import './later.css';`)),
		];
		const names = ['node_modules_kit_index_js', 'own', 'src_later_js', 'src_steps_one_js'];
		for (const output of outputs) {
			expect(output.files().filter((file) => /^chunks.*\.js$/.test(file))).toEqual(
				names.map((name) => `chunks/${name}.js`),
			);
		}

		const outDir = path.join(outputs[0].root, 'both');
		for (const [at, output] of outputs.entries())
			cpSync(output.outDir, path.join(outDir, String(at)), { recursive: true });
		// The two ask for their chunks before either has got one.
		const page = await runScripts(outDir, ['0/index.js', '1/index.js'], `window.step = 'one'; window.go = []`);
		await Promise.all(page.window.go.map((load) => load()));
		expect(page.reports.filter((report) => /^(?:One|Two)$/.test(report)).sort()).toEqual(['One', 'Two']);
		expect(page.requests.filter((url) => url.includes('own.css'))).toHaveLength(2);
		// Saved posts hold the class names of CSS modules, so the plugin's name must not go into them.
		const [one, two] = outputs.map((output) => output.text('chunks/own.css'));
		expect(one).toBe(two);
	});
});
