import type { Diagnostic } from '@unplugin-wordpress/core';
import { hasThemeJson, type LoadedTheme } from '../load-theme.ts';
import type { CheckThemeOptions } from '../options.ts';
import { notFound } from '../read/locate.ts';

/** All findings about a theme, before the user's overrides. */
export function findingsOf({ sources }: LoadedTheme, _options: CheckThemeOptions): Diagnostic[] {
	return [...sources.diagnostics, ...(hasThemeJson(sources) ? [] : [notFound(sources.root)])];
}
