import type { Has } from '@unplugin-wordpress/core';

const MATH_RE = /\b(?:var|calc|min|max|minmax|clamp|repeat)\(/;
const SHAPE_RE =
	/\b(?:matrix(?:3d)?|perspective|(?:rotate|scale|translate)(?:3d|[XYZ])?|skew[XY]?|circle|ellipse|inset|path|polygon|rect|shape|xywh)\(/;
const UNSAFE_RE = /[\\(&=}]|\/\*/;

/**
 * Whether a gap or a layout width passes WordPress's CSS filter, which allows only a few functions. Matches
 * `WP_Theme_JSON::is_safe_css_declaration()`.
 */
export function isSafeLength(value: string, has: Has): boolean {
	const allowed = new RegExp(has('safeShapeFunctions') ? `${MATH_RE.source}|${SHAPE_RE.source}` : MATH_RE, 'g');
	const pieces = value.replace(/[\n\r\t]/g, '').split(';');
	return pieces.some(
		(piece, index) => (index === 0 || piece.trim() !== '') && !UNSAFE_RE.test(withoutCalls(piece, allowed)),
	);
}

function withoutCalls(text: string, opening: RegExp): string {
	let kept = '';
	let position = 0;
	for (const { 0: name, index } of text.matchAll(opening)) {
		if (index < position) continue;
		let end = index + name.length;
		let depth = 1;
		for (; end < text.length && depth > 0; end++) depth += Number(text[end] === '(') - Number(text[end] === ')');
		if (depth > 0) break;
		kept += text.slice(position, index);
		position = end;
	}
	return kept + text.slice(position);
}
