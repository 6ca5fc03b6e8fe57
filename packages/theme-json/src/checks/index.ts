import {
	BlockRegistry,
	type Diagnostic,
	isFolder,
	lazy,
	type ProjectHeader,
	readProjectHeader,
	readProjectPhp,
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
import { checkStyles } from './styles.ts';
import type { Project, Subject } from './subject.ts';
import { checkTemplates } from './templates.ts';
import { checkVariables } from './variables.ts';

const CHECKS = [checkKeys, checkSettings, checkPresets, checkFonts, checkStyles, checkVariables, checkTemplates];
/** A file with more is hardly a theme.json, and nobody would read on. */
const MOST_PER_FILE = 200;

/** All findings about a theme's own files, before the user's overrides. */
export function diagnosticsOf({ sources, merged, options }: LoadedTheme): Diagnostic[] {
	if (!hasThemeJson(sources)) return [...sources.diagnostics, notFound(sources.root)];
	const header = readProjectHeader(sources.root);
	const target = resolveTarget(header, options.wordpress).version;
	const parentFindings = checkParent(sources, header);
	const findings = [...sources.diagnostics, ...parentFindings];
	const project: Project = {
		sources,
		target,
		registry: new BlockRegistry(
			sources.blocks.map(({ document }) => document.value),
			target,
		),
		isComplete: sources.isReadable && parentFindings.length === 0 && header?.kind !== 'plugin',
		dropsDisabledPresets: options.dropDisabledPresets,
		mayRegister: phpSearch(sources),
	};

	const check = ({ tree, document }: JsonFile, role: Subject['role'], isPartial = false): void => {
		let count = 0;
		const subject: Subject = {
			...project,
			role,
			tree,
			sheet: sheetOf(role === 'variation' ? pickVariation(merged, tree) : merged),
			report(code, path, message, hint, part) {
				if (++count <= MOST_PER_FILE) findings.push(diagnose(code, document.locate(path, part), message, hint));
			},
		};
		if (checkFormat(subject, isPartial)) for (const run of CHECKS) run(subject);
	};
	for (const file of sources.theme?.files ?? []) check(file, 'theme', sources.theme?.generated !== undefined);
	for (const file of sources.styles) check(file, isBlockStyleFile(file.tree) ? 'block-style' : 'variation');
	return findings;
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
	const hint = `Name the parent's folder in the option "parent", as in "../${template}".`;
	return [diagnose('theme/missing-parent', header.locate('Template'), message, hint)];
}

/** PHP is not run. Names are often kept apart from the call that registers them, so any mention counts. */
function phpSearch({ root, parentRoot }: ThemeSources): Project['mayRegister'] {
	const texts = lazy(() => [root, parentRoot ?? []].flat().flatMap(readProjectPhp));
	const mentions = (word: string): boolean => texts().some((text) => text.includes(word));
	return (functionName, name) => mentions(functionName) && (mentions(`'${name}'`) || mentions(`"${name}"`));
}
