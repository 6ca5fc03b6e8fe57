import path from 'node:path';
import { type BuildOutput, contentText, type Diagnostic, readSource } from '@unplugin-wordpress/core';
import { kebabCase } from '../php/scalars.ts';
import type { ThemeSourceCode } from './source-code.ts';

/** Where `wordpressThemeJson()` of @roots/vite-plugin emits theme.json, with Tailwind's tokens added as presets. */
const SHIPPED_FILE = 'assets/theme.json';

/**
 * A theme may load a theme.json that another plugin builds, through the `theme_file_path` filter. That file is known only
 * once the bundle is, so this takes back the reports of the presets that it has. Without a bundle it is the last build's,
 * and if there is none, no preset is known to be missing.
 */
export function withdrawShippedPresets(
	diagnostics: Diagnostic[],
	code: ThemeSourceCode,
	output: BuildOutput,
	buildDir: string,
): void {
	if (code.missingSlugs.size === 0) return;
	const isRedirected = code.php.hasString('theme_file_path') && code.php.hasString('theme.json');
	const bundled = output.read(SHIPPED_FILE);
	if (bundled === undefined && !isRedirected) return;
	const text = bundled === undefined ? readSource(path.join(buildDir, SHIPPED_FILE)) : contentText(bundled);
	const names = new Set(text.match(/(?<="slug":\s*")[^"]+|(?<=")[\w-]+(?=":)/g)?.map(kebabCase));
	const isShipped = ({ message }: Diagnostic): boolean => {
		const slug = code.missingSlugs.get(message);
		return slug !== undefined && (text === '' || names.has(kebabCase(slug)));
	};
	diagnostics.splice(0, Infinity, ...diagnostics.filter((found) => !isShipped(found)));
}
