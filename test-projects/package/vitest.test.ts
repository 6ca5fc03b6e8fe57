import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { CHECKOUT, documentedRecipe, install, runIn } from '../support/installed.ts';
import { createProject } from '../support/project.ts';

test('the documented Vitest set-up runs the real @wordpress/blocks', () => {
	const [, section] = readFileSync(path.join(CHECKOUT, 'docs/reference/bundlers.md'), 'utf8').split('\n## Vitest\n');
	const [, packages, command, file, source] = /--save-dev (.+)\n(.+)\n[^]*?```js\n\/\/ (.+)\n([^]*?)```/.exec(section);
	const { configFile, config } = documentedRecipe('vite');
	const root = createProject({ [configFile]: config, [file]: source });
	install(root, [inject('tarball'), 'vite', ...packages.split(' ')]);
	expect(runIn(root, [...command.split(' '), '--no-color'])).toMatch(/Tests +1 passed/);
});
