import path from 'node:path';
import {
	type Diagnostic,
	evaluatePhpPath,
	isFile,
	isInside,
	isJsonObject,
	type KnownPaths,
	locateOffset,
	PHP_FILE_TEST_RE,
	phpCalls,
	phpIncludes,
	phpText,
	type PhpToken,
	type ProjectHeader,
	readJson,
	readSource,
	relativePath,
	type SourceLocation,
	tokenisePhp,
	toPosix,
	valueAt,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../../codes.ts';
import type { BuildFolder } from './builds.ts';
import type { Contents } from './contents.ts';

interface Need {
	file: string;
	/** Ends the sentence "The archive would lack FILE, which". */
	reason: string;
	location: SourceLocation;
	/** Whether the site fails even if the file is not on disk either. Otherwise its absence there is taken as meant. */
	isCertain: boolean;
}

const THEME_FILES = ['theme.json', 'functions.php', 'index.php', 'templates/index.html'];
const BLOCK_FIELD_RE = /^(?:render|variations|(?:editor|view)?(?:script(?:module)?|style))$/i;
const PATH_TEST_RE = new RegExp(`${PHP_FILE_TEST_RE.source}|^is_dir$`);
/** Outside the project, PHP may require WordPress's files and those of other plugins. */
const OF_SITE_RE = /[\\/]wp-[\w-]+(?:[\\/]|\.php$)/;

/** Reports each file that a site would need, and that the archive lacks. */
export function checkNeededFiles(
	{ files, remedy }: Contents,
	builds: readonly BuildFolder[],
	header: ProjectHeader,
): Diagnostic[] {
	const root = path.dirname(header.file);
	const own = [header.file, ...(header.kind === 'theme' ? THEME_FILES.map((name) => path.join(root, name)) : [])];
	const isBuilt = (file: string): boolean => builds.some(({ folder }) => isInside(folder, file));
	const needs: Need[] = [
		...own.map((file) => ({ file, reason: 'WordPress reads', location: wholeFile(file), isCertain: false })),
		...builds
			.flatMap((build) => build.files)
			.map((file) => ({ file, reason: 'the build made', location: wholeFile(file), isCertain: true })),
		...blockNeeds([...files], root, isBuilt),
		...phpNeeds([...files], header, isBuilt).filter(({ file }) => isInside(root, file) || !OF_SITE_RE.test(file)),
	];
	return needs
		.filter(({ file, isCertain }) => !files.has(file) && (isCertain || isFile(file)))
		.map(({ file, reason, location }) => {
			const message = `The archive would lack ${relativePath(root, file)}, which ${reason}.`;
			const hint = isFile(file)
				? `To pack it, ${isInside(root, file) ? remedy : 'move it into the project'}.`
				: 'It does not exist. Build or install it, or correct the path.';
			return { ...diagnose('zip/missing-file', location, message, hint), cause: reason + hint };
		});
}

function blockNeeds(files: readonly string[], root: string, isBuilt: (file: string) => boolean): Need[] {
	const blocks = files.flatMap((file) => (path.basename(file) === 'block.json' && readJson(file, [])) || []);
	const builtNames = blocks.filter(({ file }) => isBuilt(file)).map(({ value }) => valueAt(value, ['name']));
	return blocks
		.filter(({ file, value }) => isBuilt(file) || !builtNames.includes(valueAt(value, ['name'])))
		.flatMap((block) =>
			(isJsonObject(block.value) ? [...block.value] : []).flatMap(([field, value]) =>
				[value].flat().flatMap((item): Need | [] => {
					if (!BLOCK_FIELD_RE.test(field) || typeof item !== 'string') return [];
					// WordPress takes a script or a style without the prefix for a handle.
					if (!item.startsWith('file:') && field !== 'render') return [];
					const file = path.join(path.dirname(block.file), item.replace(/^file:/, ''));
					const location = block.locate([field]);
					return {
						file,
						reason: 'a block.json names',
						location,
						isCertain: isBuilt(block.file) || path.dirname(block.file) === root,
					};
				}),
			),
		);
}

function phpNeeds(files: readonly string[], header: ProjectHeader, isBuilt: (file: string) => boolean): Need[] {
	const root = path.dirname(header.file);
	const main = header.kind === 'theme' ? path.join(root, 'functions.php') : header.file;
	const known = knownPaths(main, header);
	const needs = files.flatMap((source) => {
		const text = source.endsWith('.php') ? readSource(source) : '';
		const tokens = /require|include/i.test(text) ? tokenisePhp(text) : [];
		const pathOf = (expression: readonly PhpToken[] = []): string | undefined => {
			const value = evaluatePhpPath(expression, source, known);
			return value && path.resolve(path.dirname(source), value);
		};
		const tested = phpCalls(tokens, PATH_TEST_RE).flatMap(([argument]) => pathOf(argument) ?? []);
		return phpIncludes(tokens).flatMap(({ token, expression }): Need | [] => {
			const file = pathOf(expression);
			// Code that asks for a file first can do without it.
			if (!file || tested.some((other) => isInside(other, file))) return [];
			// PHP also looks for a bare path in `include_path`, and a child theme's file may be its parent's.
			const isElsewhere = phpText(expression) !== undefined || header.field('Template') !== undefined;
			const isCertain = /^require/i.test(token.value) && !isElsewhere && isInside(root, file);
			return { file, reason: 'PHP requires', location: locateOffset(source, text, token.start), isCertain };
		});
	});
	// A file that nothing leads to, such as a test's, may never run on a site.
	const reached = new Set([main, ...files.filter(isBuilt)]);
	for (const source of reached) for (const { file, location } of needs) if (location.file === source) reached.add(file);
	return needs.map((need) => ({ ...need, isCertain: need.isCertain && reached.has(need.location.file) }));
}

/** The theme's folder as WordPress's functions give it, and the constants that the main file defines as paths. */
function knownPaths(main: string, header: ProjectHeader): KnownPaths {
	const root = path.dirname(header.file);
	const ofParent = header.field('Template') ? [] : ['get_template_directory', 'get_parent_theme_file_path'];
	const functions = header.kind === 'theme' ? ['get_stylesheet_directory', 'get_theme_file_path', ...ofParent] : [];
	const known = new Map(functions.map((name) => [name, toPosix(root)]));
	for (const [first, second = []] of phpCalls(tokenisePhp(readSource(main)), /^define$/)) {
		const [name, value] = [phpText(first), evaluatePhpPath(second, main, known)];
		if (name && value && path.isAbsolute(value)) known.set(name.toLowerCase(), value);
	}
	return known;
}
