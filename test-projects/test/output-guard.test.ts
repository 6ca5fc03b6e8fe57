import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { buildProject, failureOf, pluginFile } from '../support/output.ts';
import { createProject } from '../support/project.ts';

test.each(['vite', 'rolldown'])('%s: syntax that no browser runs is refused at its source', async (bundler) => {
	const root = createProject({
		'src/index.js': "window.load = () => import('./marked.js');",
		'src/marked.js': "const mark = () => {};\nexport class Card {\n\t@mark show() { return '@me'; }\n}",
		'src/view.js': "import '@wordpress/interactivity';\nreport(class { accessor open = true; });",
	});
	const options = { entries: { view: { source: 'src/view.js', module: true } } };
	const failure = await failureOf(build(bundler, root, { options }));
	expect(failure).toMatch(/src\/marked\.js:3:2[^]*No browser runs a decorator/);
	expect(failure).toMatch(/src\/view\.js:2:16[^]*No browser runs the keyword `accessor`/);
});

test.each(['vite', 'rollup', 'webpack'])('%s: a name that Plugin Check refuses is reported', async (bundler) => {
	const { warnings, files } = await buildProject(bundler, {
		'demo.php': `${pluginFile('6.6')}\nrequire __DIR__ . '/build/register.php';`,
		'src/index.js': "import a from './team photo@2x.png'; import b from './team-photo.png'; report([a, b]);",
		'src/team photo@2x.png': Buffer.alloc(9000, 1),
		'src/team-photo.png': Buffer.alloc(9000, 2),
	});
	expect(warnings).toEqual([expect.stringContaining('Plugin Check refuses " " and "@"')]);
	expect(files()).toContainEqual(expect.stringContaining('team photo@2x'));
});
