import { didYouMean, nearest } from '@unplugin-wordpress/core';
import { toText } from '../php/scalars.ts';
import { at, isList, isTree, type Path, treeAt, type Value } from '../php/tree.ts';
import { follow } from '../rules/declarations.ts';
import type { StyleNode } from './styles.ts';
import { isComment, type Subject } from './subject.ts';

/** WordPress keeps whatever stands at a property, and then prints only text and numbers. */
export function checkStyleValues(node: StyleNode, subject: Subject): void {
	const properties = subject.sheet.release.properties.filter(({ path }) => node.style.has(path[0]));
	const visit = (value: Value | undefined, keys: Path): void => {
		if (value === undefined || value === null || value === '' || value === false) return;
		const path = [...node.path, ...keys];
		const below = properties
			.map((property) => property.path)
			.filter((own) => keys.every((key, index) => own[index] === key));
		const parts = [...new Set(below.flatMap((own) => own[keys.length] ?? []))];
		const isProperty = below.some((own) => own.length === keys.length);
		const invalid = (wanted: string): void =>
			subject.report(
				'theme/invalid-value',
				path,
				`WordPress prints nothing useful for this "${keys.at(-1)}".`,
				`Write ${wanted}.`,
			);
		const wanted = [isProperty && 'a string', parts.length > 0 && `an object with ${parts.join(', ')}`]
			.filter(Boolean)
			.join(', or ');

		if (!isTree(value)) {
			if (!isProperty || value === true) invalid(wanted);
		} else if (value.has('ref') && (isProperty || node.inBlockStyle)) checkRef(value, path, node, subject);
		else if (keys.at(-1) === 'backgroundImage') {
			if (value.size > 0 && !value.has('url')) invalid('an object with "url", or a string');
		} else if (value.size > 0 && (parts.length === 0 || isList(value))) invalid(wanted);
		else {
			for (const [key, item] of value) {
				if (parts.includes(key)) visit(item, [...keys, key]);
				else if (!isComment(key)) {
					const hint = didYouMean(key, parts, `The keys here are ${parts.join(', ')}.`);
					subject.report(
						'theme/unknown-key',
						[...path, key],
						`WordPress ignores "${key}" in ${path.join('.')}.`,
						hint,
						'key',
					);
				}
			}
		}
	};
	const seen = new Set<string>();
	for (const { path } of properties) {
		const keys = path.slice(0, 2);
		if (seen.has(keys.join())) continue;
		seen.add(keys.join());
		visit(at(node.style, ...keys), keys);
	}
}

function checkRef(value: Value, own: Path, { inBlockStyle }: StyleNode, { sheet, isComplete, report }: Subject): void {
	const ref = toText(at(value, 'ref'));
	const steps = ref.split('.');
	const target = at(sheet.tree, ...steps);
	const dead = (cause: string, hint: string): void =>
		report('theme/dead-ref', [...own, 'ref'], `"${ref}" ${cause}, so WordPress prints nothing here.`, hint);

	if (target === undefined) {
		const broken = steps.findIndex((_, index) => at(sheet.tree, ...steps.slice(0, index + 1)) === undefined);
		const meant = nearest(steps[broken] ?? '', treeAt(sheet.tree, ...steps.slice(0, broken)).keys());
		const hint = meant
			? `Did you mean "${steps.with(broken, meant).join('.')}"?`
			: 'Set that value, or write one here.';
		if (isComplete) dead('is not set', hint);
	} else if (inBlockStyle) return;
	else if (at(target, 'ref') !== undefined) dead('is a ref itself', `Point at "${toText(at(target, 'ref'))}".`);
	else if (follow(value, sheet) === value) {
		dead(
			`is ${isTree(target) ? 'an object' : JSON.stringify(target)}`,
			'Point at one string other than "" and "0", or write the value here.',
		);
	}
}
