export interface NamedImport {
	request: string;
	name: string;
	offset: number;
}

const COMMENT_OR_STRING_RE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//g;
const STATEMENT_RE = /\b(?:import|export)\s*(?:[\w$]+\s*,\s*)?\{([^{}]*)\}\s*from\s*["'](@wordpress\/[^"']+)["']/dg;
const SPECIFIER_RE = /(?<=(?:^|,)\s*)(?!type\s+(?!as\b)[\w$])[\w$]+/g;

/** The values that a source imports by name from `@wordpress/*`. It may hold JSX and types, so it is not parsed. */
export function namedImports(source: string): NamedImport[] {
	const code = source.replace(COMMENT_OR_STRING_RE, (match) => (match[0] === '/' ? ' '.repeat(match.length) : match));
	return [...code.matchAll(STATEMENT_RE)].flatMap(({ 1: list = '', 2: request = '', indices }) =>
		Array.from(list.matchAll(SPECIFIER_RE), ({ 0: name, index }) => ({
			request,
			name,
			offset: (indices?.[1]?.[0] ?? 0) + index,
		})),
	);
}
