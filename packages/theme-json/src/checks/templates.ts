import path from 'node:path';
import {
	didYouMean,
	didYouMeanFile,
	isFile,
	isFolder,
	isInside,
	supportedVersions,
	themeFacts,
} from '@unplugin-wordpress/core';
import { at, type Path, toText, treeAt } from '../php-values.ts';
import type { Subject } from './subject.ts';

const LISTS = [
	{ key: 'templateParts', folder: 'parts', oldFolder: 'block-template-parts' },
	{ key: 'customTemplates', folder: 'templates', oldFolder: 'block-templates' },
];

export function checkTemplates(subject: Subject): void {
	const { tree, role, sources, isComplete, report } = subject;
	if (role !== 'theme') return;
	const roots = [sources.root, sources.parentRoot].filter((root) => root !== undefined);
	for (const { key, folder, oldFolder } of LISTS) {
		// If one folder has its old name, `get_block_theme_folders()` gives the old names of both.
		const folders = roots.map((root) =>
			path.join(root, LISTS.some((list) => isFolder(path.join(root, list.oldFolder))) ? oldFolder : folder),
		);
		for (const [index, entry] of treeAt(tree, key)) {
			const name = at(entry, 'name');
			if (typeof name !== 'string') {
				const message = 'WordPress ignores an entry without a "name".';
				report('theme/invalid-value', [key, index], message, 'Add the name of its file, without ".html".');
				continue;
			}
			if (key === 'templateParts') checkArea(toText(at(entry, 'area')), [key, index, 'area'], subject);
			const files = folders.map((from) => path.join(from, `${name}.html`));
			const [file = ''] = files;
			if (!isComplete || files.some(isFile)) continue;
			const fallback = name.endsWith('.html') ? 'Leave ".html" out of the name.' : 'Add the file, or remove the entry.';
			const message = `The theme has no ${path.basename(folders[0] ?? '')}/${name}.html, so this entry has no effect.`;
			const hint = isInside(sources.root, file) ? didYouMeanFile(file, fallback) : fallback;
			report('theme/missing-template', [key, index, 'name'], message, hint);
		}
	}
}

function checkArea(area: string, where: Path, { target, code, report }: Subject): void {
	const areas = themeFacts(target).templatePartAreas;
	if (area === '' || areas.includes(area) || code.mayRegister('default_wp_template_part_areas', area)) return;
	const since = supportedVersions(target).find((later) => themeFacts(later).templatePartAreas.includes(area));
	const cause = since
		? `The area "${area}" needs WordPress ${since}, so ${target}`
		: `There is no area "${area}", so WordPress`;
	const hint = since
		? `Require WordPress ${since}, or use another area.`
		: didYouMean(area, areas, `Use one of ${areas.join(', ')}.`);
	report('theme/unknown-area', where, `${cause} puts the template part in "uncategorized".`, hint);
}
