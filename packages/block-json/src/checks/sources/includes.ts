import path from 'node:path';
import {
	contentText,
	isFile,
	isInside,
	isPhpSymbol,
	locateOffset,
	phpArguments,
	phpNameAt,
	phpText,
	type PhpToken,
	relativePath,
	type SourceBlock,
	tokenisePhp,
	toPosix,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';

const KEYWORD_RE = /^(?:require|include)(?:_once)?$/;
const GUARDS = ['file_exists', 'is_file', 'is_readable'];

/** Reports a file that a block's PHP requires by a fixed path, and that is not there once the PHP has been copied. */
export function checkIncludes({ files }: SourceBlock, built: BuiltBlocks): void {
	const { root, outDir, devServer } = built.context.project;
	// The sources of the copies by their paths in the output. The files that they require join them.
	const copies = new Map(
		files.flatMap((file) => (file.action === 'copy' ? [[file.output, file.source] as const] : [])),
	);
	for (const [output, source] of copies) {
		const text = contentText(built.output.read(output) ?? '');
		if (!/require|include/i.test(text)) continue;
		const tokens = tokenisePhp(text);
		for (const [index, token] of tokens.entries()) {
			if (!KEYWORD_RE.test(phpNameAt(tokens, index) ?? '')) continue;
			const expression = operandAt(tokens, index + 1);
			const [meant, actual] = [source, path.join(outDir, output)].map((file) => includedFile(expression, file));
			if (meant === undefined || actual === undefined) continue;
			const inOutput = relativePath(outDir, actual);
			if (built.output.read(inOutput) !== undefined) {
				if (!copies.has(inOutput) && isFile(meant)) copies.set(inOutput, meant);
				continue;
			}
			const isCopied = isInside(outDir, actual);
			// What an earlier build left in the output does not count, and a dev server's folder lies elsewhere.
			if (!isCopied && (devServer || isFile(actual))) continue;
			// PHP also looks for a bare path in `include_path`, and code that asks first expects the file to be missing.
			const mayBeOptional = phpText(expression) !== undefined || tokens.some(({ value }) => GUARDS.includes(value));
			if (
				!isFile(meant) &&
				(mayBeOptional || !isInside(root, actual) || actual.includes(`${path.sep}vendor${path.sep}`))
			)
				continue;

			const [message, hint] = explain(
				relativePath(root, meant),
				relativePath(root, actual),
				isFile(meant),
				isCopied && inOutput,
			);
			built.report(diagnose('block/missing-include', locateOffset(source, text, token.start), message, hint));
		}
	}
}

function explain(meant: string, actual: string, exists: boolean, inOutput: string | false): [string, string] {
	if (!exists) return [`This includes ${meant}, which does not exist.`, 'Create the file, or correct the path.'];
	if (inOutput === false) {
		const message = `The built copy of this file looks for ${meant} at ${actual}, and PHP fails there.`;
		return [message, "Start the path from a constant that holds the plugin's folder, or from get_theme_file_path()."];
	}
	const message = `This includes ${meant}, which the build does not copy, so PHP fails to find ${actual}.`;
	return [message, `Copy it, as in blocks: { copy: ['${inOutput}'] }, or copy all PHP with '**/*.php'.`];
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
function includedFile(expression: readonly PhpToken[], file: string): string | undefined {
	const [here, elsewhere] = [file, path.resolve('/elsewhere', `.${path.sep}${path.basename(file)}`)].map((from) => {
		const value = evaluate(expression, toPosix(from));
		return value && path.resolve(path.dirname(from), value);
	});
	return here && here !== elsewhere ? here : undefined;
}

/** Joins strings, `__DIR__`, `__FILE__` and the functions that are commonly put around them. */
function evaluate(expression: readonly PhpToken[], file: string): string | undefined {
	let result = '';
	for (let index = 0; index < expression.length; index++) {
		const isGroup = isPhpSymbol(expression[index], '(');
		const list = phpArguments(expression, isGroup ? index - 1 : index);
		const name = isGroup ? '(' : phpNameAt(expression, index);
		const value = name === undefined ? phpText(expression.slice(index, index + 1)) : valueOf(name, list, file);
		// The arguments, their commas and the two parentheses.
		if (list.length > 0) index += list.flat().length + list.length + Number(!isGroup);
		if (value === undefined || (++index < expression.length && !isPhpSymbol(expression[index], '.'))) return undefined;
		result += value;
	}
	return result;
}

function valueOf(name: string, [argument, levels]: readonly PhpToken[][], file: string): string | undefined {
	if (name === '__file__') return file;
	if (name === '__dir__') return path.posix.dirname(file);
	if (name === 'directory_separator') return '/';
	const inner = argument && evaluate(argument, file);
	if (inner === undefined || name === '(' || name === 'realpath') return inner;
	if (name === 'trailingslashit') return `${inner}/`;
	if (name === 'plugin_dir_path') return `${path.posix.dirname(inner)}/`;
	const count = levels ? Number(levels.map(({ value }) => value).join('')) : 1;
	return name === 'dirname' && count >= 1 && count < 100 ? path.posix.join(inner, '../'.repeat(count), '.') : undefined;
}
