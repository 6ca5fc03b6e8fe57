import { blankCssComments, type BuiltTheme, findPresetUses, type PresetUse } from '@unplugin-wordpress/core';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { BlockUse } from '../syntax/outline.ts';
import { attributeValues, htmlValues, type MarkupValue } from '../syntax/values.ts';

/** The attributes that hold a preset's slug, each with its kind. Block supports add these to any block. */
const SUPPORT_ATTRIBUTES = new Map([
	['backgroundColor', 'color'],
	['borderColor', 'color'],
	['textColor', 'color'],
	['gradient', 'gradient'],
	['fontFamily', 'font-family'],
	['fontSize', 'font-size'],
]);
/** Core's cover and navigation blocks have these too. */
const CORE_COLOR_RE = /^overlay(?:Text|Background)?Color$/;
const SHORTHAND_RE = /^var:preset\|([a-z-]+)\|([\w -]+)$/;

/** Reports the presets that a theme's markup uses and that do not exist. */
export function checkPresets(project: Project, explain: BuiltTheme['explainPreset']): void {
	for (const file of project.own) {
		const report = (uses: readonly PresetUse[], isVariable: boolean): void => {
			for (const { kind, slug, offset } of uses) {
				const problem = explain(kind, slug, isVariable);
				if (problem) file.report('markup/unknown-preset', offset, problem.message, problem.hint);
			}
		};
		for (const use of file.blocks) {
			const values = attributeValues(use);
			for (const value of values) report(slugIn(value, use, project), false);
			// Another plugin's block may do anything with its attributes, and other keys hold text for people.
			if (project.types.get(use.name))
				report(values.filter(({ text }) => /^[a-z-]+\(/.test(text)).flatMap(variablesIn), true);
		}
		report(stylesIn(file).flatMap(variablesIn), true);
	}
}

function slugIn({ name, text, offset }: MarkupValue, use: BlockUse, project: Project): PresetUse[] {
	const [, shorthandKind, slug] = SHORTHAND_RE.exec(text) ?? [];
	// To the editor, the spacing "0" is no preset but the value itself.
	if (shorthandKind && slug) return slug === '0' ? [] : [{ kind: shorthandKind, slug, offset }];
	const isCore = use.name.startsWith('core/');
	const kind = isCore && CORE_COLOR_RE.test(name) ? 'color' : SUPPORT_ATTRIBUTES.get(name);
	const isSupport = isCore || project.types.own.get(use.name)?.attributes.includes(name) === false;
	return kind && isSupport && use.attributes?.[name] === text && /^[\w -]+$/.test(text)
		? [{ kind, slug: text, offset }]
		: [];
}

function stylesIn({ masked }: MarkupFile): MarkupValue[] {
	return masked.text.includes('--wp--preset--') ? htmlValues(masked.text).filter(({ name }) => name === 'style') : [];
}

function variablesIn({ text, offset }: MarkupValue): PresetUse[] {
	return findPresetUses(blankCssComments(text, false)).map((use) => ({ ...use, offset: offset + use.offset }));
}
