import path from 'node:path';
import { isPhpSymbol, phpArguments, phpNameAt, phpText, type PhpToken } from '../code/php-tokens.ts';
import { toPosix } from '../files/paths.ts';

/** The functions with which PHP asks whether a file is there. */
export const PHP_FILE_TEST_RE: RegExp = /^(?:file_exists|is_file|is_readable)$/;

/** The folders that constants and functions stand for, by their names in lower case. A function may append a path. */
export type KnownPaths = ReadonlyMap<string, string>;

/** The arguments of each call of a function whose name, in lower case, matches. */
export function phpCalls(tokens: readonly PhpToken[], name: RegExp): PhpToken[][][] {
	return tokens.flatMap((_, index) => (name.test(phpNameAt(tokens, index) ?? '') ? [phpArguments(tokens, index)] : []));
}

/** Each `require` and `include`, with the expression that follows it. */
export function phpIncludes(tokens: readonly PhpToken[]): { token: PhpToken; expression: PhpToken[] }[] {
	return tokens.flatMap((token, index) =>
		/^(?:require|include)(?:_once)?$/.test(phpNameAt(tokens, index) ?? '')
			? { token, expression: operandAt(tokens, index + 1) }
			: [],
	);
}

/** The tokens from `start` to the end of the expression. */
function operandAt(tokens: readonly PhpToken[], start: number): PhpToken[] {
	let [end, depth] = [start, 0];
	for (let token = tokens[end]; token; token = tokens[++end]) {
		depth += Number(isPhpSymbol(token, '(', '[')) - Number(isPhpSymbol(token, ')', ']'));
		if (depth < 0 || (depth === 0 && isPhpSymbol(token, ';', ','))) break;
	}
	return tokens.slice(start, end);
}

/** The absolute path that an expression in `file` leads to, if it depends on that file's place and on nothing else. */
export function includedFile(expression: readonly PhpToken[], file: string): string | undefined {
	const [here, elsewhere] = [file, path.resolve('/elsewhere', `.${path.sep}${path.basename(file)}`)].map((from) => {
		const value = evaluatePhpPath(expression, from);
		return value && path.resolve(path.dirname(from), value);
	});
	return here && here !== elsewhere ? here : undefined;
}

/** Joins strings, `__DIR__`, `__FILE__`, known paths and the functions that are commonly put around them. */
export function evaluatePhpPath(expression: readonly PhpToken[], file: string, known?: KnownPaths): string | undefined {
	let result = '';
	for (let index = 0; index < expression.length; index++) {
		const isGroup = isPhpSymbol(expression[index], '(');
		const list = phpArguments(expression, isGroup ? index - 1 : index);
		const name = isGroup ? '(' : phpNameAt(expression, index);
		const value =
			name === undefined ? phpText(expression.slice(index, index + 1)) : valueOf(name, list, toPosix(file), known);
		// The arguments, their commas and the two parentheses.
		if (list.length > 0) index += list.flat().length + list.length + Number(!isGroup);
		else if (isPhpSymbol(expression[index + 1], '(')) index += 2;
		if (value === undefined || (++index < expression.length && !isPhpSymbol(expression[index], '.'))) return undefined;
		result += value;
	}
	return result;
}

function valueOf(
	name: string,
	[argument, levels]: readonly PhpToken[][],
	file: string,
	known: KnownPaths | undefined,
): string | undefined {
	if (name === '__file__') return file;
	if (name === '__dir__') return path.posix.dirname(file);
	if (name === 'directory_separator') return '/';
	if (!argument) return known?.get(name);
	const inner = evaluatePhpPath(argument, file, known);
	if (inner === undefined || name === '(' || name === 'realpath') return inner;
	if (known?.has(name)) return `${known.get(name)}/${inner}`;
	if (name === 'trailingslashit') return `${inner}/`;
	if (name === 'untrailingslashit') return inner.replace(/\/+$/, '');
	if (name === 'plugin_dir_path') return `${path.posix.dirname(inner)}/`;
	const count = levels ? Number(levels.map(({ value }) => value).join('')) : 1;
	return name === 'dirname' && count >= 1 && count < 100 ? path.posix.join(inner, '../'.repeat(count), '.') : undefined;
}
