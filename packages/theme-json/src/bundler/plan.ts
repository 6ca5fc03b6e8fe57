import path from 'node:path';
import {
	type FeatureContext,
	type JsonValue,
	type Plan,
	readSource,
	relativePath,
	resolvePath,
} from '@unplugin-wordpress/core';
import { diagnosticsOf, projectOf } from '../checks/index.ts';
import { checkStylesheetPresets, presetExplainer, withdrawShippedPresets } from '../checks/preset-uses.ts';
import type { Sheet } from '../layers/sheet.ts';
import { hasThemeJson, type LoadedTheme, loadTheme, variationsOf } from '../load-theme.ts';
import type { ResolvedThemeOptions } from '../options.ts';
import { previewTheme } from '../preview.ts';
import { layerFiles, STYLES_FOLDER } from '../read/sources.ts';
import { blockStylesInOrder, cssPrinter, type ThemeCss } from '../theme-css.ts';
import { bundledFileUrl, fileUrlFrom, namedFiles } from '../theme-files.ts';
import { collectTokens } from '../tokens/collect.ts';
import { placeTokenFiles, printTokenModule, tokenFiles } from '../tokens/files.ts';
import { themeModules } from './virtual-modules.ts';

const OUTPUT_FOLDER = 'theme';

export async function planTheme(
	context: FeatureContext,
	root: string,
	options: ResolvedThemeOptions,
	blocks: readonly JsonValue[],
): Promise<Plan> {
	const { project, diagnostics } = context;
	const theme = loadTheme(root, options, blocks);
	const { sources, active } = theme;
	watchSources(context, theme);
	const buildDir = (): string => project.devServer?.buildDir ?? project.outDir;
	const checked = projectOf(theme, buildDir());
	const problems = diagnosticsOf(theme, checked);
	for (const found of problems) if (!checked.missingFiles.has(found.message)) diagnostics.push(found);
	if (!sources.isReadable || !hasThemeJson(sources)) return { virtualModules: themeModules() };

	const explainPreset = presetExplainer(checked);
	const generated = sources.theme?.generated;
	const tokens = collectTokens(active);
	const files = tokenFiles(tokens);
	const sourceFiles = new Map(
		options.tokens === undefined ? [] : placeTokenFiles(resolvePath(root, options.tokens), files, diagnostics),
	);
	if (generated?.onDisk === 'outdated') sourceFiles.set(generated.file, generated.text);

	const cssOf = await cssPrinter(options);
	const cssIn = (folder: string, source: Sheet = active): ThemeCss =>
		cssOf(source, fileUrlFrom(path.join(project.outDir, folder), sources, options));

	return {
		sourceFiles,
		theme: {
			file: path.join(root, 'theme.json'),
			text: generated?.text ?? (sources.theme && readSource(path.join(root, 'theme.json'))),
			namedFiles: () => namedFiles(sources.theme?.tree, sources),
			changedBy: (['scope', 'dropDisabledPresets', 'userStyles'] as const).find((name) => options[name]),
			baseCssIn: (folder) => cssIn(folder).base,
			preview: () => previewTheme(theme),
			explainPreset,
		},
		virtualModules: themeModules(
			() => cssOf(active, bundledFileUrl(sources, options)).globalStyles,
			() => printTokenModule(tokens),
		),
		finish(output) {
			const stylesheets = stylesheetFiles(theme, (folder, source) => cssIn(`${OUTPUT_FOLDER}/${folder}`, source));
			// No browser reads Sass or types. An app gets those among its sources, by the option `tokens`.
			const published = [...files].filter(([file]) => !project.isApp || /\.(?:js|css)$/.test(file));
			for (const [file, content] of [...stylesheets, ...published]) output.emit(`${OUTPUT_FOLDER}/${file}`, content);
		},
		inspect(output) {
			// A font or an image is not missing if this very build writes it.
			for (const found of problems) {
				const file = checked.missingFiles.get(found.message);
				if (file && output.read(relativePath(buildDir(), file)) === undefined) diagnostics.push(found);
			}
			for (const found of checkStylesheetPresets(checked, explainPreset, output)) diagnostics.push(found);
			withdrawShippedPresets(diagnostics, checked.code, output, buildDir());
		},
	};
}

function watchSources({ watchFile, watchFolder }: FeatureContext, { sources, options }: LoadedTheme): void {
	const { root, parentRoot, theme } = sources;
	// Writing the generated theme.json must not start another build.
	if (!theme?.generated || theme.generated.onDisk === 'foreign') watchFile(path.join(root, 'theme.json'));
	watchFolder(path.join(root, STYLES_FOLDER));
	for (const file of layerFiles(root, options)) watchFile(file);
	if (typeof options.userStyles === 'string') watchFile(resolvePath(root, options.userStyles));
	if (parentRoot === undefined) return;
	watchFile(path.join(parentRoot, 'theme.json'));
	watchFolder(path.join(parentRoot, STYLES_FOLDER));
}

/** The theme's CSS as files. `cssIn` gives it with URLs that work from one of their folders. */
function stylesheetFiles(
	theme: LoadedTheme,
	cssIn: (folder: string, theme: Sheet) => ThemeCss,
): [file: string, content: string][] {
	const css = cssIn('.', theme.active);
	// Every block's name has one slash, so all of their files lie equally deep.
	const { blocks } = cssIn('blocks/core', theme.active);
	const variations = theme.options.variations ? variationsOf(theme) : [];
	return [
		['global-styles.css', css.globalStyles],
		['base.css', css.base],
		['variables.css', css.variables],
		['font-faces.css', css.fontFaces],
		['custom.css', css.customCss],
		['block-styles.css', blockStylesInOrder(css.blockStyles, theme.active).join('\n')],
		['duotone.css', css.duotone.css],
		['duotone.html', css.duotone.svg],
		...Object.entries(blocks).map(([name, rules]): [string, string] => [`blocks/${name}.css`, rules]),
		...variations.map(([source, variation]): [string, string] => {
			const file = `variations${source.slice(STYLES_FOLDER.length).replace(/json$/i, 'css')}`;
			return [file, cssIn(path.posix.dirname(file), variation).globalStyles];
		}),
	];
}
