import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type BuildOutput,
	type BuiltTheme,
	type FeatureContext,
	findUrls,
	isInside,
	relativePath,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { literal, pathFromDir, php, type Section } from '../print.ts';

const FOLDER = 'theme';

/** Holds a copy of a plugin's theme.json, and of the files that it names, laid out as in the plugin. */
const COPY_FOLDER = `${FOLDER}/plugin`;

/** WordPress reads no plugin's theme.json by itself. */
export function pluginThemeSection(
	output: BuildOutput,
	{ theme, project: { outDir, devServer } }: FeatureContext,
	domain: string = 'default',
): Section | undefined {
	if (theme?.text === undefined) return undefined;
	const copy = `${COPY_FOLDER}/theme.json`;
	// `wp-scripts plugin-zip`, and many deploy scripts, leave out theme.json and the folder of its fonts.
	if (!devServer) {
		output.emit(copy, theme.text);
		for (const file of theme.namedFiles().filter((named) => !isInside(outDir, named))) {
			output.emit(`${COPY_FOLDER}/${relativePath(path.dirname(theme.file), file)}`, readFileSync(file));
		}
	}
	const paths = {
		theme_json: pathFromDir(outDir, theme.file),
		theme_json_copy: pathFromDir(outDir, path.join(outDir, copy)),
	};
	return { atOnce: php('plugin-theme-json', { ...paths, domain: literal(domain) }) };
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
	const url = findUrls(theme.baseCssIn(FOLDER))
		.map(({ text }) => text)
		.find((text) => /^(?![/#]|[a-z][\w+.-]*:)./i.test(text) && !text.startsWith(toRoot));
	return url === undefined
		? undefined
		: [`the URL "${url}" would lead elsewhere from a file`, 'Start it with "file:./", "/" or "https://".'];
}
