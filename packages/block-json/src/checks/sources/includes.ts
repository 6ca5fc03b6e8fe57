import path from 'node:path';
import {
	contentText,
	includedFile,
	INTERPOLATED,
	isFile,
	isInside,
	listFiles,
	locateOffset,
	PHP_FILE_TEST_RE,
	phpArguments,
	phpIncludes,
	phpNameAt,
	phpText,
	type PhpToken,
	relativePath,
	type SourceBlock,
	tokenisePhp,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';

/** The names with which a path from the file's own folder starts. */
const PATH_START_RE = /^(?:__dir__|dirname|plugin_dir_(?:path|url)|plugins_url|(?:un)?trailingslashit|realpath)$/;
/** The rest of a string from the folder in which a variable, a placeholder or a wildcard stands. */
const COMPUTED_RE = new RegExp(`[^/]*[${INTERPOLATED}%*].*`, 's');
const LONGEST_PATH_IN_TOKENS = 24;

/** A path in a PHP file. A path that is not included may be read, or turned into a URL. */
interface PathUse {
	token: PhpToken;
	expression: readonly PhpToken[];
	isIncluded: boolean;
}

/** Reports the files that a block's PHP includes or reads, and that are not there once the PHP has been copied. */
export function checkIncludes({ files }: SourceBlock, built: BuiltBlocks): void {
	const { root, outDir, devServer } = built.context.project;
	// The map gives the source of each copied PHP file by its output path. The loop adds the copies that they include.
	const copies = new Map(
		files.flatMap((file) => (file.action === 'copy' ? [[file.output, file.source] as const] : [])),
	);
	// What an earlier build left in the output does not count, and a dev server's folder lies elsewhere.
	const isThere = (file: string): boolean =>
		isInside(outDir, file)
			? built.output.read(relativePath(outDir, file)) !== undefined || (outDir === root && isFile(file))
			: Boolean(devServer) || isFile(file);

	for (const [output, source] of copies) {
		const text = contentText(built.output.read(output) ?? '');
		if (!/require|include|__DIR__|__FILE__/i.test(text)) continue;
		const tokens = tokenisePhp(text);
		const includes = phpIncludes(tokens).map((include) => ({ ...include, isIncluded: true }));
		const reported = new Set<string>();
		for (const { token, expression, isIncluded } of [...includes, ...findPaths(tokens, source)]) {
			const [meant, actual] = [source, path.join(outDir, output)].map((file) => includedFile(expression, file));
			if (meant === undefined || actual === undefined || reported.has(meant) || isInside(meant, source)) continue;
			const inOutput = isInside(outDir, actual) ? relativePath(outDir, actual) : undefined;
			if (isIncluded && inOutput && isThere(actual) && !copies.has(inOutput) && isFile(meant))
				copies.set(inOutput, meant);

			// Any one file of a folder will do, since PHP computes which of them it needs.
			const wanted = isFile(meant) ? [meant] : listFiles(meant, /^[^.]/);
			if (isThere(actual) || wanted.some((file) => isThere(actual + file.slice(meant.length)))) continue;
			// PHP also looks for a bare path in `include_path`, and code that asks first expects the file to be missing.
			const mayBeOptional =
				!isIncluded || phpText(expression) !== undefined || tokens.some(({ value }) => PHP_FILE_TEST_RE.test(value));
			const mayComeLater = !isInside(root, actual) || actual.includes(`${path.sep}vendor${path.sep}`);
			if (wanted.length === 0 && (mayBeOptional || mayComeLater)) continue;

			reported.add(meant);
			const pattern = inOutput && (isFile(meant) ? inOutput : `${inOutput}/**`);
			const [message, hint] = explain(
				relativePath(root, meant),
				relativePath(root, actual),
				wanted.length > 0,
				pattern,
			);
			built.report(diagnose('block/missing-include', locateOffset(source, text, token.start), message, hint));
		}
	}
}

/** Each path that starts from the file's own folder, as far as it is fixed. */
function findPaths(tokens: readonly PhpToken[], file: string): PathUse[] {
	return tokens.flatMap((token, index) => {
		const name = phpNameAt(tokens, index) ?? '';
		if (!PATH_START_RE.test(name)) return [];
		const whole =
			name === 'plugins_url'
				? asPath(phpArguments(tokens, index))
				: tokens.slice(index, index + LONGEST_PATH_IN_TOKENS);
		const fixed = whole.map((own) => ({
			...own,
			value: own.type === 'string' ? own.value.replace(COMPUTED_RE, '') : own.value.replace('_dir_url', '_dir_path'),
		}));
		const beginnings = fixed.map((_, last) => fixed.slice(0, last + 1));
		const expression = beginnings.findLast((beginning) => includedFile(beginning, file) !== undefined);
		return expression ? { token, expression, isIncluded: false } : [];
	});
}

/** The path whose URL `plugins_url( $relative, $file )` gives. */
function asPath([relative = [], file = []]: readonly PhpToken[][]): PhpToken[] {
	return [...tokenisePhp('<?php dirname('), ...file, ...tokenisePhp(`<?php ) . '/' .`), ...relative];
}

function explain(meant: string, actual: string, exists: boolean, pattern: string | undefined): [string, string] {
	if (!exists) return [`This includes ${meant}, which does not exist.`, 'Create the file, or correct the path.'];
	if (pattern === undefined) {
		const message = `The built copy of this file looks for ${meant} at ${actual}, and PHP fails there.`;
		return [message, "Start the path from a constant that holds the plugin's folder, or from get_theme_file_path()."];
	}
	const message = `This needs ${meant}, which the build does not copy, so the site has no ${actual}.`;
	const copy = `Copy it, as in blocks: { copy: ['${pattern}'] }`;
	if (pattern.endsWith('.php')) return [message, `${copy}, or copy all PHP with '**/*.php'.`];
	return [message, /\.(?:js|css)$/.test(pattern) ? `${copy}, or name it in block.json to build it.` : `${copy}.`];
}
