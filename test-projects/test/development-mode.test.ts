import { expect, test } from 'vitest';
import { buildProject } from '../support/output.ts';
import { runScripts } from '../support/page.ts';

const FILES = {
	'src/index.js': `import './index.css'; function longName() { return process.env.NODE_ENV; } report([longName(), longName.name, SCRIPT_DEBUG]);`,
	'src/index.css': '.a { top: 0 }',
};

/** Leaves minifying and source maps to the defaults, or sets them. */
const withOutput = (settings: object) => ({
	development: true,
	configure(config) {
		const output = config.build ?? config.output;
		delete output.minify;
		delete output.sourcemap;
		Object.assign(output, settings);
	},
});

test.each(['vite', 'rolldown', 'rollup'] as const)(
	'%s: development mode gives what wp-scripts start gives',
	async (bundler) => {
		const { outDir, files, text } = await buildProject(bundler, FILES, withOutput({}));
		expect(JSON.stringify((await runScripts(outDir, ['index.js'])).reports)).toBe('[["development","longName",true]]');
		expect(files()).toEqual(expect.arrayContaining(['index.js.map', 'index.css.map']));
		expect(text('index.css')).toContain('top: 0');

		const own = await buildProject(bundler, FILES, withOutput({ sourcemap: false }));
		expect(own.files().filter((file) => file.endsWith('.map'))).toEqual([]);
	},
);

test('Vite takes its mode for NODE_ENV, which it has set to production', async () => {
	const files = { 'src/index.js': 'report([process.env.NODE_ENV, import.meta.env.DEV]);' };
	const { outDir } = await buildProject('vite', files, { configure: (config) => (config.mode = 'development') });
	expect(JSON.stringify((await runScripts(outDir, ['index.js'])).reports)).toBe('[["development",true]]');
});
