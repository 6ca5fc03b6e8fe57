import path from 'node:path';
import { type PartContext, type Plan, resolvePath, swapFile } from '@unplugin-wordpress/core';
import { findingsOf } from '../checks/index.ts';
import type { MergedTheme } from '../layers/assemble.ts';
import { hasThemeJson, type LoadedTheme, loadTheme } from '../load-theme.ts';
import type { ThemeOptions } from '../options.ts';
import { layerFiles, STYLES_FOLDER, type ThemeSources } from '../read/sources.ts';
import { printSettings, type ThemeCss, themeCss } from '../theme-css.ts';
import { bundledFileUrl, fileUrlFrom } from '../theme-files.ts';
import { collectTokens } from '../tokens/collect.ts';
import { tokenFiles } from '../tokens/files.ts';
import { printTokenModule } from '../tokens/module.ts';
import type { BuiltTheme, ThemeWiring } from './part.ts';
import { stylesheetFiles } from './stylesheets.ts';
import { writeTokenFiles } from './token-folder.ts';
import { themeModules } from './virtual-modules.ts';

const OUTPUT_FOLDER = 'theme';
const BLOCKS_FOLDER = 'src';

export async function planTheme(context: PartContext, options: ThemeOptions, wiring: ThemeWiring): Promise<Plan> {
	const { project, diagnostics } = context;
	const theme = loadTheme(project.root, { ...options, blocks: wiring.blocks?.() ?? BLOCKS_FOLDER });
	const { sources, merged } = theme;
	watchSources(context, sources, options);
	if (!wiring.blocks) context.watchFolder(path.join(project.root, BLOCKS_FOLDER));
	for (const finding of findingsOf(theme, options)) diagnostics.push(finding);
	if (!sources.isReadable || !hasThemeJson(sources)) return { virtualModules: themeModules() };

	const generated = sources.theme?.generated;
	if (generated?.onDisk === 'outdated') swapFile(generated.file, generated.text);
	const tokens = collectTokens(merged);
	const files = tokenFiles(tokens);
	if (options.tokens !== undefined) writeTokenFiles(resolvePath(project.root, options.tokens), files, diagnostics);

	const settings = await printSettings(sources, options);
	const cssIn = (folder: string, source: MergedTheme = merged): ThemeCss =>
		themeCss(source, { ...settings, fileUrl: fileUrlFrom(path.join(project.outDir, folder), sources, options) });
	wiring.onCompiled?.({ ...describe(theme, options), cssIn });

	return {
		virtualModules: themeModules(
			() => themeCss(merged, { ...settings, fileUrl: bundledFileUrl(sources, options) }).globalStyles,
			() => printTokenModule(tokens),
		),
		finish(output) {
			const stylesheets = stylesheetFiles(theme, options, (folder, source) =>
				cssIn(`${OUTPUT_FOLDER}/${folder}`, source),
			);
			for (const [file, content] of [...stylesheets, ...files]) output.emit(`${OUTPUT_FOLDER}/${file}`, content);
		},
	};
}

function watchSources({ watchFile, watchFolder }: PartContext, sources: ThemeSources, options: ThemeOptions): void {
	const { root, parentRoot, theme } = sources;
	// Writing the generated theme.json must not start another build.
	if (!theme?.generated || theme.generated.onDisk === 'foreign') watchFile(path.join(root, 'theme.json'));
	watchFolder(path.join(root, STYLES_FOLDER));
	for (const file of layerFiles(root, options)) watchFile(file);
	if (parentRoot === undefined) return;
	watchFile(path.join(parentRoot, 'theme.json'));
	watchFolder(path.join(parentRoot, STYLES_FOLDER));
}

function describe({ sources, merged }: LoadedTheme, options: ThemeOptions): Omit<BuiltTheme, 'cssIn'> {
	const file = path.join(sources.root, 'theme.json');
	const others = [...sources.styles, ...(sources.parent?.files ?? []), ...sources.parentStyles];
	const changing = ['scope', 'url', 'parentUrl', 'dropDisabledPresets', 'layers', 'parent'] as const;
	return {
		file,
		inputs: [...(sources.theme ? [file] : []), ...others.map((other) => other.file)],
		blockFiles: sources.blocks.map((block) => block.file),
		parent: sources.parentRoot,
		wordpress: merged.site.release.version,
		changedBy: changing.filter((name) => [options[name]].flat().some(Boolean)),
	};
}
