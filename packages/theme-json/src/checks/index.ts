import {
	BlockRegistry,
	type Diagnostic,
	isFolder,
	type ProjectHeader,
	readProjectHeader,
	resolveTarget,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { isBlockStyleFile, pickVariation } from '../layers/assemble.ts';
import { hasThemeJson, type LoadedTheme } from '../load-theme.ts';
import type { JsonFile } from '../read/json-file.ts';
import { notFound } from '../read/locate.ts';
import type { ThemeSources } from '../read/sources.ts';
import { checkFormat, checkKeys } from './keys.ts';
import { checkPresets } from './presets.ts';
import { checkSettings } from './settings.ts';
import { checkStyles } from './styles.ts';
import { type Project, type Subject, ThemeSourceCode } from './subject.ts';
import { checkTemplates } from './templates.ts';
import { checkValues } from './values.ts';

const CHECKS = [checkKeys, checkSettings, checkPresets, checkStyles, checkValues, checkTemplates];

/** What the checks of a theme share. `outDir` is the output folder, where there is a build. */
export function projectOf(theme: LoadedTheme, outDir?: string): Project {
	const { sources, options, blocks } = theme;
	const header = readProjectHeader(sources.root);
	const target = resolveTarget(header, options.wordpress).version;
	return {
		...theme,
		header,
		target,
		registry: new BlockRegistry(blocks, target),
		isComplete: sources.isReadable && checkParent(sources, header).length === 0 && header?.kind !== 'plugin',
		code: new ThemeSourceCode(sources, outDir),
		missingFiles: new Map(),
	};
}

/** All diagnostics about a theme's own files, before the user's overrides. */
export function diagnosticsOf(theme: LoadedTheme, project: Project = projectOf(theme)): Diagnostic[] {
	const { sources, merged } = theme;
	if (!hasThemeJson(sources)) return [...sources.diagnostics, notFound(sources.root)];
	const diagnostics = [...sources.diagnostics, ...checkParent(sources, project.header)];

	const check = ({ tree, document }: JsonFile, role: Subject['role'], isPartial = false): void => {
		const subject: Subject = {
			...project,
			role,
			tree,
			sheet: role === 'variation' ? pickVariation(merged, tree) : merged,
			report(code, path, message, hint, side, cause) {
				const diagnostic = diagnose(code, document.locate(path, side), message, hint);
				diagnostics.push(cause === undefined ? diagnostic : { ...diagnostic, cause });
			},
		};
		if (checkFormat(subject, isPartial)) for (const run of CHECKS) run(subject);
	};
	for (const file of sources.theme?.files ?? []) check(file, 'theme', sources.theme?.generated !== undefined);
	for (const file of sources.styles) check(file, isBlockStyleFile(file) ? 'block-style' : 'variation');
	return diagnostics;
}

function checkParent({ parentRoot }: ThemeSources, header: ProjectHeader | undefined): Diagnostic[] {
	if (parentRoot !== undefined) {
		const message = 'The folder of the parent theme does not exist.';
		const hint = 'Correct the option "parent".';
		return isFolder(parentRoot) ? [] : [diagnose('theme/not-found', wholeFile(parentRoot), message, hint)];
	}
	const template = header?.kind === 'theme' ? header.field('Template') : undefined;
	if (!header || template === undefined) return [];
	const message = `This is a child theme of "${template}", but the CSS is compiled without its parent.`;
	const hint = `Put the parent beside it as ../${template}, or name its folder in the option "parent" or with --parent.`;
	return [diagnose('theme/missing-parent', header.locate('Template'), message, hint)];
}
