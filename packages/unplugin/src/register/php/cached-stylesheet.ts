import path from 'node:path';
import { escapeRegExp, type PartContext, relativePath, wholeFile } from '@unplugin-wordpress/core';
import type { BuiltTheme } from '@unplugin-wordpress/theme-json';
import { diagnose } from '../codes.ts';
import type { Section } from './file.ts';
import { literal, pathFromDir, php } from './syntax.ts';

const FOLDER = 'theme';
const FILE = `${FOLDER}/base.css`;

/**
 * Whatever can change WordPress's CSS, from a site owner to a filter, shows in that CSS. So the file is compared
 * with it on each request, and no list of causes has to be complete.
 */
export function cachedStylesheetSection(
	theme: BuiltTheme | undefined,
	{ project, diagnostics }: PartContext,
): Section | undefined {
	const { root, outDir } = project;
	const toRoot = `${relativePath(path.join(outDir, FOLDER), root)}/`;
	const obstacle = findObstacle(theme, toRoot);
	if (obstacle) {
		const message = `The option "register.cacheStylesheet" has no effect, because ${obstacle[0]}.`;
		diagnostics.push(diagnose('register/uncacheable', wholeFile(theme?.file ?? root), message, obstacle[1]));
		return undefined;
	}
	return {
		onInit: php`
			// Where WordPress's global styles start with the very bytes of the compiled file, link to that file instead.
			add_filter(
				'print_styles_array',
				static function ( $handles ) use ( $dir, $url ) {
					$style = in_array( 'global-styles', $handles, true ) ? wp_styles()->query( 'global-styles' ) : null;
					if ( ! $style || $style->src || ! isset( $style->extra['after'][0] ) || ! is_file( "$dir/${FILE}" ) ) {
						return $handles;
					}
					$file = file_get_contents( "$dir/${FILE}" );
					$base = str_replace( ${literal(`url('${toRoot}`)}, "url('" . ${pathFromDir(outDir, root).replace('$dir', '$url')} . '/', $file );
					if ( $base && str_starts_with( $style->extra['after'][0], $base ) ) {
						$style->src = "$url/${FILE}";
						$style->ver = substr( md5( $file ), 0, 20 );
						// After a rule, an @import in the custom CSS stays as idle as it was.
						$style->extra['after'][0] = ':root{}' . substr( $style->extra['after'][0], strlen( $base ) );
					}
					return $handles;
				},
				PHP_INT_MAX
			);`,
	};
}

function findObstacle(theme: BuiltTheme | undefined, toRoot: string): [reason: string, hint: string] | undefined {
	if (!theme) return ['no theme.json is compiled', 'Remove the option.'];
	const option = theme.changedBy.find((name) => name === 'scope' || name === 'dropDisabledPresets');
	if (option) return [`with "theme.${option}" the CSS is not what WordPress prints`, 'Remove one of the two options.'];

	// A relative URL starts from the page while it is inline, and from the file once it is linked.
	const relativeRe = new RegExp(
		String.raw`(?:url\(\s*["']?|image-set\(\s*["'])(?![\s"'/#]|[a-z][\w+.-]*:|${escapeRegExp(toRoot)})([^"')]+)`,
		'i',
	);
	const [, url] = relativeRe.exec(theme.cssIn(FOLDER).base) ?? [];
	return url === undefined
		? undefined
		: [`the URL "${url}" would lead elsewhere from a file`, 'Start it with "file:./", "/" or "https://".'];
}
