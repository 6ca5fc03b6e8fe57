import { phpLiteral, relativePath } from '@unplugin-wordpress/core';

/** Lays out a piece of PHP: without the template's indentation, and with that of its place for each value. */
export function php(parts: TemplateStringsArray, ...values: string[]): string {
	const margin = /^\n\t*/.exec(parts.raw[0] ?? '')?.[0] ?? '\n';
	return parts.raw
		.map((part) => part.replaceAll(margin, '\n'))
		.reduce((code, part, index) => {
			const indent = /^\t*/.exec(code.slice(code.lastIndexOf('\n') + 1))?.[0];
			return code + (values[index - 1] ?? '').replace(/\n(?!\n)/g, `\n${indent}`) + part;
		})
		.trim();
}

/** Plain data on one line, so that indenting the code cannot change a string. */
export function literal(value: unknown): string {
	if (Array.isArray(value)) return value.length === 0 ? 'array()' : `array( ${value.map(literal).join(', ')} )`;
	return phpLiteral(value).replaceAll('\n', String.raw`' . "\n" . '`);
}

/** An array with one pair on each line, sorted by key. */
export function table(rows: Iterable<readonly [string, unknown]>): string {
	const sorted = [...rows].sort(([a], [b]) => (a < b ? -1 : 1));
	return `array(\n${sorted.map(([key, value]) => `\t${literal(key)} => ${literal(value)},\n`).join('')})`;
}

/** An expression for a path, from the `$dir` that holds the output folder's. */
export function pathFromDir(outDir: string, target: string): string {
	const steps = relativePath(outDir, target).split('/').filter(Boolean);
	const ups = steps.filter((step) => step === '..').length;
	const base = ups === 0 ? '$dir' : `dirname( $dir${ups > 1 ? `, ${ups}` : ''} )`;
	return ups === steps.length ? base : `${base} . ${literal(`/${steps.slice(ups).join('/')}`)}`;
}

/** Joins the pieces that are there, with an empty line between them. */
export function paragraphs(pieces: readonly (string | false | undefined)[]): string {
	return pieces.filter(Boolean).join('\n\n');
}
