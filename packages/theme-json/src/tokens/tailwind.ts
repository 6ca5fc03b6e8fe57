import { kebabCase } from '../php/kebab-case.ts';
import { toText } from '../php/scalars.ts';
import type { Token } from './collect.ts';

/** Tailwind's namespaces for each group of tokens. */
const NAMESPACES: Readonly<Record<string, readonly string[]>> = {
	'aspect-ratio': ['aspect'],
	color: ['color'],
	gradient: ['background-image'],
	'font-size': ['text'],
	'font-family': ['font'],
	spacing: ['spacing'],
	shadow: ['shadow'],
	'border-radius': ['radius'],
	dimension: ['width', 'height'],
	layout: ['container'],
};
const BREAKPOINT_RE = /^breakpoints?-([^]+)/;
const LENGTH_RE = /^(?:\d+|\d*\.\d+)[a-z]+$/i;

/** With `inline`, a utility reads WordPress's variable where it is used, so a block's own presets count too. */
export function printTailwindTheme(tokens: readonly Token[]): string {
	const lines = tokens.flatMap(({ group, keys, reference, value }) => {
		const name = keys.map(kebabCase).join('-');
		const breakpoint = group === 'custom' && LENGTH_RE.test(toText(value)) ? BREAKPOINT_RE.exec(name)?.[1] : undefined;
		if (breakpoint) return [`--breakpoint-${breakpoint}: ${value}`];
		const suffix = group === 'layout' ? name.replace('-size', '') : name;
		return NAMESPACES[group]?.map((namespace) => `--${namespace}-${suffix}: ${reference}`) ?? [];
	});
	return `@theme inline {\n${lines.map((line) => `\t${line};\n`).join('')}}\n`;
}
