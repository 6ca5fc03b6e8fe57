import path from 'node:path';
import {
	type BuiltTheme,
	escapeRegExp,
	type FeatureContext,
	isFile,
	relativePath,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { literal, pathFromDir, php, type Section } from '../print.ts';

const FOLDER = 'theme';

/** WordPress reads no plugin's theme.json by itself. */
export function pluginThemeSection(
	{ theme, project }: FeatureContext,
	domain: string = 'default',
): Section | undefined {
	if (!theme || !isFile(theme.file)) return undefined;
	return {
		atOnce: php('plugin-theme-json', { theme_json: pathFromDir(project.outDir, theme.file), domain: literal(domain) }),
	};
}

/**
 * Whatever can change WordPress's CSS, from a site owner to a filter, shows in that CSS. So the file is compared
 * with it on each request, and no list of causes has to be complete.
 */
export function cachedStylesheetSection({ theme, project, diagnostics }: FeatureContext): Section | undefined {
	const { outDir } = project;
	const root = theme ? path.dirname(theme.file) : project.root;
	const toRoot = `${relativePath(path.join(outDir, FOLDER), root)}/`;
	const obstacle = findObstacle(theme, toRoot);
	if (obstacle) {
		const message = `The option "register.cacheStylesheet" has no effect, because ${obstacle[0]}.`;
		diagnostics.push(diagnose('register/uncacheable', wholeFile(theme?.file ?? root), message, obstacle[1]));
		return undefined;
	}
	const urls = { relative_url: literal(toRoot), absolute_url: pathFromDir(outDir, root, '$url') };
	return { onInit: php('cached-stylesheet', urls) };
}

function findObstacle(theme: BuiltTheme | undefined, toRoot: string): [reason: string, hint: string] | undefined {
	if (!theme) return ['no theme.json is compiled', 'Remove the option.'];
	const option = theme.changedBy;
	if (option) return [`with "theme.${option}" the CSS is not what WordPress prints`, 'Remove one of the two options.'];

	// A relative URL starts from the page while it is inline, and from the file once it is linked.
	const relativeRe = new RegExp(
		String.raw`(?:url\(\s*["']?|image-set\(\s*["'])(?![\s"'/#]|[a-z][\w+.-]*:|${escapeRegExp(toRoot)})([^"')]+)`,
		'i',
	);
	const [, url] = relativeRe.exec(theme.baseCssIn(FOLDER)) ?? [];
	return url === undefined
		? undefined
		: [`the URL "${url}" would lead elsewhere from a file`, 'Start it with "file:./", "/" or "https://".'];
}
