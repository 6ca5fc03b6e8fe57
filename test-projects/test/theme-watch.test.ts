import { readFileSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, outputOf } from '../support/output.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { watch } from '../support/watch.ts';

const eventually = (read: () => unknown) => expect.poll(read, { timeout: 15_000 });
const palette = (slug: string, color: string) => ({ settings: { color: { palette: [{ slug, color }] } } });

/** Waits until the watcher has been idle for a while after a good build, which fails if it rebuilds endlessly. */
const restOf = (results: string[]) =>
	eventually(async () => {
		const count = results.length;
		await setTimeout(800);
		return results.length === count && results.at(-1);
	}).toBe('ok');

test.each(BUNDLERS)('%s follows partials that appear while watching, and stops rebuilding', async (bundler) => {
	const script = `import tokens from 'virtual:wordpress/tokens'; import 'virtual:wordpress/theme.css'; report(tokens);`;
	const root = createProject({ 'src/index.js': 'report(1);' });
	const results = await watch(bundler, root);
	const { text } = outputOf(root);
	await restOf(results);

	writeFiles(root, { 'theme-json/a.json': palette('first', '#111112') });
	await eventually(() => text('theme/variables.css')).toContain('#111112');
	await restOf(results);
	writeFiles(root, { 'src/index.js': script });
	await eventually(() => text('index.js')).toContain('--first');
	await restOf(results);

	writeFiles(root, { 'theme-json/more/b.json': palette('second', '#222223') });
	await eventually(() => text('index.js') + text('index.css')).toMatch(/--second[^]*#222223/);
	await restOf(results);
	expect(readFileSync(`${root}/theme.json`, 'utf8')).toMatch(/#111112[^]*#222223/);

	writeFiles(root, { 'src/card/block.json': block('card', { supports: { __experimentalStyle: { shadow: 'none' } } }) });
	await eventually(() => text('index.css')).toContain('.wp-block-demo-card');
	await restOf(results);

	// Without partials the generated file is the theme, and then the user's to edit.
	rmSync(`${root}/theme-json`, { recursive: true });
	await restOf(results);
	writeFiles(root, { 'theme.json': { version: 3, ...palette('third', '#333334') } });
	await eventually(() => text('index.css')).toContain('#333334');
});

test.each(BUNDLERS)('%s stops rebuilding with themeJson() writing tokens among the sources', async (bundler) => {
	const root = createProject({ 'theme-json/a.json': palette('first', '#111112') });
	const results = await watch(bundler, root, { plugins: ({ themeJson }) => [themeJson({ tokens: 'src/tokens' })] });
	await restOf(results);

	writeFiles(root, { 'theme-json/a.json': palette('first', '#222223') });
	await eventually(() => outputOf(root).text('theme/variables.css')).toContain('#222223');
	await restOf(results);
	expect(readFileSync(`${root}/src/tokens/_tokens.scss`, 'utf8')).toContain('#222223');
});
