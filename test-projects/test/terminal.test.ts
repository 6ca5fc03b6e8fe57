import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { CHECKOUT, userEnvironment } from '../support/installed.ts';
import { block } from '../support/output.ts';
import { createProject } from '../support/project.ts';

const COMMANDS = {
	vite: ['test-projects/node_modules/.bin/vite', 'build'],
	webpack: ['test-projects/node_modules/.bin/webpack', '--mode', 'production'],
	check: ['bin/unplugin-wordpress.js', 'check'],
};
const TYPO = {
	'src/card/block.json': { apiVersion: 3, name: 'acme/card', title: 'Card', render: 'file:./rendr.php' },
	'src/card/render.php': '<?php',
};

function printedBy(command: string, files, colour = { NO_COLOR: '1' }): string {
	const entryPoint = JSON.stringify(path.join(CHECKOUT, `dist/${command}.js`));
	const config = `import wordpress from ${entryPoint};\nexport default { plugins: [wordpress()] };`;
	const root = createProject({ ...files, ...(command !== 'check' && { [`${command}.config.mjs`]: config }) });
	const { NO_COLOR: _, FORCE_COLOR: __, ...env } = userEnvironment();
	const [program, ...args] = COMMANDS[command];
	const options = { cwd: root, env: { ...env, ...colour }, encoding: 'utf8' };
	return spawnSync(path.join(CHECKOUT, program), args, options).output.join('');
}

test.each(Object.keys(COMMANDS))(
	"%s prints the README's error, in colour, with one position and no stack",
	(command) => {
		const [shown] = /^src\/card\/block\.json:[^]*?(?=\n```)/m.exec(
			readFileSync(path.join(CHECKOUT, 'README.md'), 'utf8'),
		);
		const printed = printedBy(command, TYPO, { FORCE_COLOR: '1' });
		const plain = stripVTControlCharacters(printed);
		const unindented = (text: string) => text.replace(/^ +/gm, '');
		expect(printed).toContain('\x1b[0;1;31merror\x1b[0m');
		expect(unindented(plain)).toContain(unindented(shown));
		expect(plain.match(/\b5:\d+/g)).toEqual(['5:12']);
		expect(plain).not.toMatch(/^\s+at |Error:|Plugin:/m);
	},
);

test.each([
	['a script', { 'src/index.js': 'report(;' }, /src\/index\.js:1:8/],
	['Sass', { 'src/index.js': 'import "./a.scss";', 'src/a.scss': 'a { top: $top }' }, /Undefined variable/],
	['block.json', { 'src/a/block.json': '{' }, /json\/syntax/],
])('a mistake in %s shows no stack, and no other complaint', (_, files, message) => {
	const printed = printedBy('vite', files);
	expect(printed).toMatch(message);
	expect(printed).not.toMatch(/^\s+at |entry\/none/m);
	expect(printed).toBe(stripVTControlCharacters(printed));
});

test("a user's text cannot start a line, or send the terminal a command", () => {
	const supports = { color: { 'a\n::notice::b\x1b[2J##[error]': true } };
	const printed = printedBy('check', { 'src/card/block.json': block('card', { supports }) });
	expect(printed).toContain(String.raw`a\n::notice::b\u001b[2J#\u0023[error]`);
	expect(printed).not.toMatch(/^\s*::|##\[/m);
});
