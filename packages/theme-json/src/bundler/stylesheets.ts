import path from 'node:path';
import type { MergedTheme } from '../layers/assemble.ts';
import { type LoadedTheme, variationsOf } from '../load-theme.ts';
import type { ThemeOptions } from '../options.ts';
import { STYLES_FOLDER } from '../read/sources.ts';
import type { ThemeCss } from '../theme-css.ts';

/** The theme's CSS as files. `cssIn` gives it with URLs that work from one of their folders. */
export function stylesheetFiles(
	theme: LoadedTheme,
	options: ThemeOptions,
	cssIn: (folder: string, theme: MergedTheme) => ThemeCss,
): [file: string, content: string][] {
	const css = cssIn('.', theme.merged);
	// Every block's name has one slash, so all of their files lie equally deep.
	const { blocks } = cssIn('blocks/core', theme.merged);
	const variations = options.variations === false ? [] : variationsOf(theme);
	return [
		['global-styles.css', css.globalStyles],
		['base.css', css.base],
		['variables.css', css.variables],
		['font-faces.css', css.fontFaces],
		['custom.css', css.customCss],
		[
			'block-styles.css',
			Object.values(css.blockStyles)
				.flatMap((bySlug) => Object.values(bySlug))
				.join('\n'),
		],
		['duotone.css', css.duotone.css],
		['duotone.html', css.duotone.svg],
		...Object.entries(blocks).map(([name, rules]): [string, string] => [`blocks/${name}.css`, rules]),
		...variations.map(([source, variation]): [string, string] => {
			const file = `variations${source.slice(STYLES_FOLDER.length).replace(/json$/i, 'css')}`;
			return [file, cssIn(path.posix.dirname(file), variation).globalStyles];
		}),
	];
}
