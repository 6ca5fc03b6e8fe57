import { dirname } from 'node:path';
import {
	BlockRegistry,
	type Diagnostic,
	isFolder,
	type ProjectHeader,
	readProjectHeader,
	relativePath,
	resolveTarget,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { pickVariation } from '../layers/assemble.ts';
import { isBlockStyleFile } from '../layers/block-style-files.ts';
import { hasThemeJson, type LoadedTheme } from '../load-theme.ts';
import type { JsonFile } from '../read/json-file.ts';
import { notFound } from '../read/locate.ts';
import type { ThemeSources } from '../read/sources.ts';
import { sheetOf } from '../rules/stylesheet.ts';
import { checkFonts } from './files.ts';
import { checkFormat, checkKeys } from './keys.ts';
import { checkPresets } from './presets.ts';
import { checkSettings } from './settings.ts';
import { ThemeSourceCode } from './source-code.ts';
import { checkStyles } from './styles.ts';
import type { Project, Subject } from './subject.ts';
import { checkTemplates } from './templates.ts';
import { checkValues } from './values.ts';
import { checkVariables } from './variables.ts';

const CHECKS = [
	checkKeys,
	checkSettings,
	checkPresets,
	checkFonts,
	checkStyles,
	checkValues,
	checkVariables,
	checkTemplates,
];

/** What the checks of a theme share. `outDir` is the output folder, where there is a build. */
export function projectOf({ sources, options }: LoadedTheme, outDir?: string): Project {
	const header = readProjectHeader(sources.root);
	const target = resolveTarget(header, options.wordpress).version;
	const blocks = sources.blocks.map(({ document }) => document.value);
	return {
		sources,
		header,
		target,
		registry: new BlockRegistry(blocks, target),
		isComplete: sources.isReadable && checkParent(sources, header).length === 0 && header?.kind !== 'plugin',
		dropsDisabledPresets: options.dropDisabledPresets,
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
			sheet: sheetOf(role === 'variation' ? pickVariation(merged, tree) : merged),
			report(code, path, message, hint, side, cause) {
				diagnostics.push({ ...diagnose(code, document.locate(path, side), message, hint), ...(cause && { cause }) });
			},
			reportMissing(file, path, message, hint) {
				const diagnostic = {
					...diagnose('theme/missing-file', document.locate(path), message, hint),
					cause: relativePath(sources.root, dirname(file)),
				};
				diagnostics.push(diagnostic);
				project.missingFiles.set(diagnostic, file);
			},
		};
		if (checkFormat(subject, isPartial)) for (const run of CHECKS) run(subject);
	};
	for (const file of sources.theme?.files ?? []) check(file, 'theme', sources.theme?.generated !== undefined);
	for (const file of sources.styles) check(file, isBlockStyleFile(file.tree) ? 'block-style' : 'variation');
	return diagnostics;
}

function checkParent({ parentRoot }: ThemeSources, header: ProjectHeader | undefined): Diagnostic[] {
	if (parentRoot !== undefined) {
		const message = 'The folder of the parent theme does not exist.';
		return isFolder(parentRoot)
			? []
			: [diagnose('theme/not-found', wholeFile(parentRoot), message, 'Correct the option "parent".')];
	}
	const template = header?.kind === 'theme' ? header.field('Template') : undefined;
	if (!header || template === undefined) return [];
	const message = `This is a child theme of "${template}", but the CSS is compiled without its parent.`;
	const hint = `Put the parent beside it as ../${template}, or name its folder in the option "parent" or with --parent.`;
	return [diagnose('theme/missing-parent', header.locate('Template'), message, hint)];
}
