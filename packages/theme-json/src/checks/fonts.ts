import { toText } from '../php/scalars.ts';
import { at, isTree, type Path, type Tree, treeAt } from '../php/tree.ts';
import { familyName, FONT_FORMATS, fontExtension, isInlineFont, isUsableFace } from '../rules/font-faces.ts';
import { checkFileUrl } from './files.ts';
import { presetLists } from './presets.ts';
import { leavesOf, type Subject } from './subject.ts';

export function checkFonts(subject: Subject): void {
	if (subject.role === 'block-style') return;
	for (const [path, families] of presetLists(['settings', 'typography', 'fontFamilies'], subject)) {
		for (const [index, family] of families) {
			for (const [position, face] of treeAt(family, 'fontFace')) {
				if (isTree(face)) checkFace(face, [...path, index, 'fontFace', position], familyName(family), subject);
			}
		}
	}
}

function checkFace(face: Tree, path: Path, family: string, subject: Subject): void {
	const report = (where: Path, message: string, hint: string): void =>
		subject.report('theme/invalid-font-face', where, message, hint);
	if (!isUsableFace(face)) {
		const hint =
			'Give it a "src" with one URL or a list of URLs, and a "fontWeight" that is a string or a whole number.';
		return report(path, 'WordPress prints no @font-face for this entry.', hint);
	}
	const ownName = familyName(face);
	if (family && ownName && ownName.toLowerCase() !== family.toLowerCase()) {
		const message = `WordPress names this face "${family}", after the first font of the preset, and not "${ownName}".`;
		report([...path, 'fontFamily'], message, 'Start the preset\'s "fontFamily" with the name of the face.');
	}
	for (const [where, source] of leavesOf(at(face, 'src'), [...path, 'src'])) {
		const url = toText(source);
		if (isInlineFont(url) || FONT_FORMATS.has(fontExtension(url))) checkFileUrl(url, where, subject);
		else {
			const hint = `End the URL in one of ${[...FONT_FORMATS.keys()].join(', ')}: in lower case, and with no query.`;
			report(where, 'WordPress cannot tell the format of this source, and leaves it out.', hint);
		}
	}
}
