import { CSS_TOKENS } from '@unplugin-wordpress/core';
import { expandShorthand } from '../layers/sanitise.ts';
import type { Path } from '../php/tree.ts';
import { leavesOf, type Subject } from './subject.ts';

/** Below `styles`, these keys hold no CSS value. */
const TEXT_KEY_RE = /^(?:css|ref|url|title|alt|source|slug|name|label|description|blockTypes)$/;
/** The keys of `settings` whose text WordPress prints as a CSS value, beside all of `custom`. */
const VALUE_KEY_RE = /^(?:color|gradient|size|shadow|fontFamily|contentSize|wideSize)$/;
const OPAQUE_RE = new RegExp(CSS_TOKENS.OPAQUE, 'gi');

/** Reports the values that WordPress prints as they stand, and that a browser cannot read. */
export function checkValues({ tree, report }: Subject): void {
	for (const [path, text] of ['settings', 'styles'].flatMap((key) => leavesOf(tree.get(key), [key]))) {
		const [cause, hint] = (typeof text === 'string' && isCssValue(path) && findFault(text)) || [];
		if (hint) report('theme/invalid-value', path, `This value ${cause}, so browsers drop it.`, hint);
	}
}

function isCssValue(path: Path): boolean {
	if (path[0] === 'styles') return !path.some((key) => TEXT_KEY_RE.test(key));
	return path.includes('custom') || (VALUE_KEY_RE.test(path.at(-1) ?? '') && !path.includes('fontFace'));
}

function findFault(text: string): [cause: string, hint: string] | undefined {
	const value = expandShorthand(text.trim());
	const tokens = value.match(OPAQUE_RE) ?? [];
	if (tokens.some((token) => /^["']/.test(token) && (token.length === 1 || token.at(-1) !== token[0]))) {
		return ['has a quote that is never closed', 'Close it.'];
	}
	const code = value.replace(OPAQUE_RE, '""');
	const surplus = code.split(')').length - code.split('(').length;
	if (surplus > 0) return ['has a ")" too many', 'Remove it.'];
	if (surplus < 0) return ['has a "(" that is never closed', 'Close it. It swallows the CSS that follows, too.'];

	const [, name] = /\bvar\(\s*-?(wp--[\w-]+)/.exec(code) ?? /^--(wp--[\w-]+)$/.exec(code) ?? [];
	if (name) return ['is not how CSS reads a variable', `Write var(--${name}).`];
	const [, shorthand] = /^(?:var[|(]\s*)?((?:preset|custom)\|[\w|-]+)\)?$/.exec(code) ?? [];
	if (shorthand) return ['is not a "var:" shorthand', `Write "var:${shorthand}".`];
	const isBadHex = /^#[\da-f]+$/i.test(code) && ![4, 5, 7, 9].includes(code.length);
	return isBadHex ? ['is no hex colour', 'Give it 3, 4, 6 or 8 digits.'] : undefined;
}
