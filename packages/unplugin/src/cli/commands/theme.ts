import type { Diagnostic } from '@unplugin-wordpress/core';
import { compileTheme } from '@unplugin-wordpress/theme-json';
import type { Flag } from '../command-line.ts';
import type { Command } from '../command.ts';
import { AS_JSON, BLOCKS, PARENT, readChecks, readProjectBlocks, readVersion, SET, WP } from '../shared-flags.ts';

const THEME_URL: Flag = { name: 'url', value: 'URL', summary: "The URL of the theme's folder, for fonts and images" };
const SCOPE: Flag = { name: 'scope', value: 'SELECTOR', summary: 'Puts every rule under this selector' };

export const themeCommand: Command = {
	summary: "Prints a theme's CSS",
	flags: [WP, AS_JSON, BLOCKS, PARENT, THEME_URL, SCOPE, SET],
	async run(line) {
		const json = line.has(AS_JSON);
		const options = {
			root: line.root(),
			wordpress: readVersion(line),
			parent: line.folder(PARENT),
			url: line.value(THEME_URL),
			scope: line.value(SCOPE),
			checks: readChecks(line),
			variations: json,
		};
		const diagnostics: Diagnostic[] = [];
		const compiled = await compileTheme(options, readProjectBlocks(line, diagnostics));
		return {
			text: json ? `${JSON.stringify(compiled, null, '\t')}\n` : compiled.globalStyles,
			diagnostics: [...diagnostics, ...compiled.diagnostics],
		};
	},
};
