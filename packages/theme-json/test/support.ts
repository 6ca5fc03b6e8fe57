import path from 'node:path';
import { settleDiagnostics } from '@unplugin-wordpress/core';
import { createProject, type Files } from '@unplugin-wordpress/test-projects/project';
import { diagnosticsOf } from '../src/checks/index.ts';
import { compileTheme } from '../src/index.ts';
import { loadThemeHere } from '../src/load-theme.ts';

export const FIXTURES = path.join(import.meta.dirname, 'fixtures');

export function themeFolder(theme: object, files: Files = {}): string {
	return createProject({ 'theme.json': { version: 3, ...theme }, ...files });
}

export function compile(theme: object, options = {}, files: Files = {}) {
	return compileTheme({ root: themeFolder(theme, files), ...options });
}

/** Each diagnostic as `code: message hint`. */
export function check(theme: object, options = {}, files: Files = {}): string[] {
	const reported = checkTheme({ root: themeFolder(theme, files), ...options });
	return reported.map(({ code, message, hint }) => `${code}: ${message} ${hint}`);
}

export function palette(colors: Record<string, string>, more = {}) {
	return { color: { palette: Object.entries(colors).map(([slug, color]) => ({ slug, name: slug, color })), ...more } };
}

/** The diagnostics of a theme, even of one that cannot be compiled. */
export function checkTheme(options: object) {
	return settleDiagnostics(diagnosticsOf(loadThemeHere(options)), options.checks, options.root);
}
