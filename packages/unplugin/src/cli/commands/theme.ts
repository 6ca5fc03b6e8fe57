import type { Diagnostic } from '@unplugin-wordpress/core';
import { compileTheme } from '@unplugin-wordpress/theme-json';
import type { Command, Flag } from '../command.ts';
import { AS_JSON, BLOCKS, PARENT, readChecks, readProjectBlocks, readVersion, SET, WP } from '../shared-flags.ts';

const THEME_URL: Flag = { name: 'url', value: 'URL', summary: "The URL of the theme's folder, for fonts and images" };
const SCOPE: Flag = { name: 'scope', value: 'SELECTOR', summary: 'Puts every rule under this selector' };
const USER_STYLES: Flag = {
	name: 'user-styles',
	value: 'FILE',
	summary: "The Site Editor's changes, as the REST API gives them",
};

export const themeCommand: Command = {
	summary: "Prints a theme's CSS",
	flags: [WP, AS_JSON, BLOCKS, PARENT, USER_STYLES, THEME_URL, SCOPE, SET],
	async run(line) {
		const json = line.has(AS_JSON);
		const options = {
			root: line.root(),
			wordpress: readVersion(line),
			parent: line.folder(PARENT),
			userStyles: line.value(USER_STYLES),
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
