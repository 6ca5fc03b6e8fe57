import { createHash } from 'node:crypto';

/** The CSS of a theme, by field. Some fields hold it by block or file. */
export interface ThemeAnswer {
	[field: string]: string | ThemeAnswer;
}

export const FIELDS: readonly string[] = [
	'stylesheet',
	'customCss',
	'fontFaces',
	'base',
	'blocks',
	'blockStyles',
	'variations',
];

/**
 * A theme's CSS in a form whose change can be read in a diff. Each stylesheet is a heading with a hash of its exact
 * bytes, followed by those of its lines that neither `defaults` nor an earlier stylesheet has shown.
 */
export function describeTheme(answer: ThemeAnswer, defaults: ThemeAnswer = {}): string {
	const seen = new Set(stylesheetsOf(defaults).flatMap(([, css]) => linesOf(css)));
	const sections = stylesheetsOf(answer).map(([name, css]) => {
		const hash = createHash('sha256').update(css).digest('hex').slice(0, 16);
		const lines = linesOf(css).filter((line) => !seen.has(line) && seen.add(line));
		return [`## ${name}: ${hash}`, ...lines.map((line) => JSON.stringify(line).slice(1, -1))].join('\n');
	});
	return `${sections.join('\n')}\n`;
}

function stylesheetsOf(answer: ThemeAnswer): [name: string, css: string][] {
	const flatten = (name: string, value: string | ThemeAnswer = {}): [string, string][] =>
		typeof value === 'string'
			? [[name, value]]
			: Object.keys(value)
					.sort()
					.flatMap((key) => flatten(`${name} ${key}`, value[key]));
	return FIELDS.flatMap((field) => flatten(field, answer[field]));
}

/** One rule a line, and one line for each custom property. */
function linesOf(css: string): string[] {
	return css.split(/(?<=\})|(?<=;)(?=--)/).filter(Boolean);
}
