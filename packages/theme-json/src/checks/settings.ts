import { MOST_STEPS } from '../layers/layer.ts';
import { settingsPaths } from '../layers/migrate.ts';
import { expandShorthand } from '../layers/schema.ts';
import { viewportWidths } from '../layers/sheet.ts';
import { at, isNumeric, isTree, toText, treeAt, type Value } from '../php-values.ts';
import { isSafeLength } from '../rules/layout.ts';
import { leavesOf, type Subject } from './subject.ts';

const SCALE_RULES: readonly [key: string, wanted: string, isValid: (value: Value) => boolean][] = [
	['steps', `a number from 0 to ${MOST_STEPS}`, (steps) => isNumeric(steps) && +steps >= 0 && +steps <= MOST_STEPS],
	['mediumStep', 'a number without a unit', isNumeric],
	['increment', 'a number', isNumeric],
	['operator', '"+" or "*"', (operator) => operator === '+' || operator === '*'],
];

/** Reports settings that WordPress keeps, but prints wrongly or cannot use. */
export function checkSettings(subject: Subject): void {
	const { tree, role, report } = subject;
	if (role === 'block-style' && treeAt(tree, 'settings').size > 0) {
		const message = 'WordPress takes no settings from the file of a block style.';
		return report('theme/unknown-key', ['settings'], message, 'Move them to theme.json.', 'key');
	}
	checkCustom(subject);
	checkWidths(subject);
	checkViewports(subject);
	for (const [key, wanted, isValid] of SCALE_RULES) {
		const path = ['settings', 'spacing', 'spacingScale', key];
		const value = at(tree, ...path);
		if (value === undefined || isValid(value)) continue;
		report('theme/invalid-value', path, `No spacing scale can be made with this "${key}".`, `Write ${wanted}.`);
	}
}

function checkCustom({ tree, sheet, report }: Subject): void {
	for (const settings of settingsPaths(tree)) {
		const start = [...settings, 'custom'];
		const custom = at(tree, ...start);
		if (custom !== undefined && !isTree(custom)) {
			report('theme/invalid-value', start, '"custom" must be an object.', 'Give each variable a key of its own.');
			continue;
		}
		for (const [path, value] of leavesOf(custom, start)) {
			// An empty string gives a valid empty variable, which themes use for an optional keyword such as `inset`.
			if (typeof value === 'number' || typeof value === 'string') continue;
			const isLeftOut = sheet.release.has('scalarValuesOnly');
			const effect = isLeftOut ? 'prints no variable' : value ? 'prints "1"' : 'prints an empty variable';
			report('theme/invalid-value', path, `WordPress ${effect} for ${JSON.stringify(value)}.`, 'Write a CSS value.');
		}
	}
}

function checkWidths({ tree, sheet, report }: Subject): void {
	for (const key of ['contentSize', 'wideSize']) {
		const path = ['settings', 'layout', key];
		const width = at(tree, ...path);
		if (width === undefined) continue;
		if (typeof width !== 'string' || width === '') {
			const message = `WordPress prints "${toText(width)}" as the width.`;
			report('theme/invalid-value', path, message, 'Write a length with its unit, such as "640px".');
		} else if (!isSafeLength(expandShorthand(width), sheet.release.has)) {
			const message = 'WordPress\'s CSS filter refuses this width, and prints "initial".';
			report('theme/invalid-value', path, message, 'Put it in settings.custom, and use that variable here.');
		}
	}
}

function checkViewports({ tree, sheet, report }: Subject): void {
	const setting = sheet.release.has('viewports') ? at(tree, 'settings', 'viewport') : undefined;
	const used = viewportWidths(setting);
	for (const key of ['mobile', 'tablet']) {
		const width = at(setting, key);
		if (width === undefined || used.get(key) === toText(width).trim()) continue;
		const hint = 'Write a length in px, em or rem, with "tablet" wider than "mobile".';
		report('theme/invalid-value', ['settings', 'viewport', key], `WordPress ignores this ${key} width.`, hint);
	}
}
