import type { JsonPath } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import { checkShape, OBJECT, PHP_STRING, type Shape } from './shapes.ts';

const FEATURE: Shape = { kinds: ['string', 'object'] };
const FEATURES = [
	'background',
	'border',
	'color',
	'dimensions',
	'filter',
	'outline',
	'shadow',
	'spacing',
	'typography',
];
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };

export const SELECTORS: Shape = {
	...OBJECT,
	open: true,
	keys: {
		...Object.fromEntries(FEATURES.map((feature) => [feature, FEATURE])),
		root: PHP_STRING,
		css: { ...FEATURE, needs: 'customCssSelector' },
		states: { ...OBJECT, needs: 'stateSelectors' },
	},
};

export function checkSelectors(block: Block): void {
	for (const feature of block.keys('selectors')) {
		checkSelector(block, ['selectors', feature]);
		for (const property of block.keys('selectors', feature)) {
			checkShape(block, ['selectors', feature, property], PHP_STRING);
			checkSelector(block, ['selectors', feature, property]);
		}
	}
}

function checkSelector(block: Block, path: JsonPath): void {
	const selector = block.get(...path);
	const fault = typeof selector === 'string' ? findFault(selector) : undefined;
	if (fault === undefined) return;
	const message = `${fault}, so browsers drop the styles that WordPress writes with it.`;
	block.report('block/selector', path, message, 'Write a CSS selector, such as ".wp-block-acme-card img".');
}

function findFault(selector: string): string | undefined {
	const syntax = selector.replaceAll(/\\./gs, 'x').replaceAll(/"[^"]*"|'[^']*'/g, 'x');
	if (syntax.trim() === '') return 'is empty';
	const stray = /[{};"']/.exec(syntax);
	if (stray) return `holds a stray ${stray[0]}`;
	if (syntax.split(',').some((part) => part.trim() === '')) return 'holds a stray comma';
	const expected: (string | undefined)[] = [];
	for (const [bracket] of syntax.matchAll(/[()[\]]/g)) {
		if (bracket in CLOSERS) expected.push(CLOSERS[bracket]);
		else if (expected.pop() !== bracket) return `holds a stray ${bracket}`;
	}
	return expected.length > 0 ? `lacks a closing ${expected.at(-1)}` : undefined;
}
