import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	applyTextEdits,
	babelParser,
	blankCssComments,
	type Build,
	type BuiltChunk,
	type BuiltScript,
	contentText,
	decodeLeniently,
	diagnoseBuild,
	type Diagnostic,
	type FileContent,
	isComment,
	isDependency,
	isFile,
	locateOffset,
	memoised,
	type PendingWrite,
	readSource,
	SCRIPT_RE,
	type ScriptFormat,
	ScriptSyntax,
	type SourceLocation,
	STYLESHEET_RE,
	tokeniseSource,
	wholeFile,
} from '@unplugin-wordpress/core';
import { compiles, moduleBody } from '@unplugin-wordpress/linker';
import { findComments, replaceStrings } from '@unplugin-wordpress/stylesheets';

/** What a bundler has made. */
export interface Bundle extends Omit<GuardedOutput, 'files'> {
	/** The bundler's own files, by path in the output folder. */
	bundled: ReadonlyMap<string, FileContent>;
}

/**
 * Runs every check before writing, and adds the results to the build's diagnostics. `write` is what
 * `FinishedBuild.prepareWrite()` gave. A bundle that is not written has none, and is checked all the same.
 */
export function checkBundle(build: Build, bundle: Bundle, write: PendingWrite | undefined): void {
	const { outDir } = build.project;
	const changed = [...bundle.bundled].filter(([file]) => !write?.unchanged.has(file));
	build.diagnostics.push(
		...checkOutput({ ...bundle, files: changed }, outDir),
		...(build.header?.kind === 'plugin' ? checkFileNames(bundle.bundled.keys(), outDir) : []),
	);
	checkCode(build, bundle.bundled, () => bundle.inputs());
}

/** The checks that also apply to what a dev server serves. */
export function checkCode(build: Build, files: Bundle['bundled'], inputs: Bundle['inputs']): void {
	build.diagnostics.push(
		...checkSassFunctions(files, build.project.outDir),
		...checkSourceEncodings(files, () => [...build.inputs, ...inputs()]),
	);
}

/** The placeholders that the bundlers and we put into code, and that must be replaced before it is written. */
const PLACEHOLDER_RE =
	/__VITE_(?:ASSET|PUBLIC_ASSET|WORKER_ASSET|CSS_URL|PRELOAD)__[\w$-]*|__OUTPUT_FOLDER__|__ASSET\[|\$translate\$(?:__|_x|_nx?)\$|__wordpress_[\da-f]{8}_|ROLL(?:UP|DOWN)_FILE_URL_|!~\{\w{3,}\}~|! ?unplugin-wordpress:end/g;
const CODE_RE = /\.(?:[cm]?js|css)$/;

export interface GuardedOutput {
	scripts: readonly BuiltScript[];
	/** The scripts and stylesheets that are about to change on disk. */
	files: Iterable<readonly [string, FileContent]>;
	inputs(): Iterable<string>;
}

/** The last check before writing: each script that a page loads parses, and no placeholder is left. */
export function checkOutput({ scripts, files, inputs }: GuardedOutput, outDir: string): Diagnostic[] {
	const scriptFiles = new Map<string, ScriptFile>();
	for (const { format, chunks } of scripts)
		for (const chunk of chunks) scriptFiles.set(chunk.file, { ...chunk, format, isTagged: false });
	for (const script of scripts) scriptFiles.set(script.file, { ...script, isTagged: true });
	// The user's own text may look like a placeholder, and is no error.
	const isUsersText = memoised((text: string) => [...inputs()].some((file) => readSource(file).includes(text)));

	return [...files].flatMap(([file, content]) => {
		if (!CODE_RE.test(file)) return [];
		const code = contentText(content);
		const script = file.endsWith('.css') ? undefined : scriptFiles.get(file);
		const placeholder = code.match(PLACEHOLDER_RE)?.find((text) => !isUsersText(text));
		if (!placeholder) return script ? checkScriptSyntax(code, script, outDir) : [];
		const message = `The built file still holds the placeholder ${placeholder}.`;
		return [diagnoseBuild('build/invalid-output', wholeFile(path.join(outDir, file)), message, REPORT_HINT)];
	});
}

/** What the `badly_named_files` rule of Plugin Check refuses: white space in a path, and these characters in a name. */
const REFUSED_NAME_RE = /\s|[!@#$%^&*()+=[\]{};:"'<>,?\\|`~](?!.*\/)/g;

/** Saved posts may hold the URL of such a file, so it is reported and keeps its name. */
function checkFileNames(files: Iterable<string>, outDir: string): Diagnostic[] {
	return [...files].flatMap((file) => {
		const refused = /(?:\.map|-rtl\.css)$/.test(file) ? [] : [...new Set(file.match(REFUSED_NAME_RE))];
		if (refused.length === 0) return [];
		const message = `Plugin Check refuses ${refused.map((one) => `"${one}"`).join(' and ')} in a file's name.`;
		const hint = 'Rename the source. If saved posts hold the URL of the built file, keep a copy under the old name.';
		return [diagnoseBuild('build/file-name', wholeFile(path.join(outDir, file)), message, hint)];
	});
}

/** Global functions of Sass 1 that CSS lacks. Sass 2 has dropped them, and prints a call of one as it is. */
const SASS_FUNCTION_RE =
	/(?<![\w-])(?:darken|lighten|desaturate|adjust-hue|transparentize|opacify|fade-in|fade-out|mix|map-get|percentage)\(/;

/** A browser ignores each declaration that still calls such a function. One diagnostic is enough for all stylesheets. */
function checkSassFunctions(files: Iterable<readonly [string, FileContent]>, outDir: string): Diagnostic[] {
	for (const [file, content] of files) {
		const css = file.endsWith('.css') ? contentText(content) : '';
		const [call] = (SASS_FUNCTION_RE.test(css) && SASS_FUNCTION_RE.exec(codeOnly(css))) || [];
		if (call === undefined) continue;
		const message = `The built stylesheet still calls ${call}), so browsers ignore that declaration.`;
		const hint =
			'Sass 2 no longer has this function. Install sass-embedded@1, or use the module that has replaced it, such as sass:color.';
		return [diagnoseBuild('build/stylesheet', wholeFile(path.join(outDir, file)), message, hint)];
	}
	return [];
}

function codeOnly(css: string): string {
	const edits = findComments(css).map(({ start, end }) => ({ start, end, text: '' }));
	return replaceStrings(applyTextEdits(css, edits), () => '""');
}

const REPORT_HINT = 'Nothing was written. Please report this as a bug, with your config and its plugins.';

/** A built script or one of its chunks. */
export interface ScriptFile extends BuiltChunk {
	format: ScriptFormat;
	/** Whether a page loads it by a tag of its own. A classic script's chunk may be a module, as a worker's is. */
	isTagged: boolean;
}

/** Syntax that bundlers read and pass on, and that no browser runs, by the name of Babel's plugin for it. */
const PROPOSALS: Readonly<Record<string, { name: string; token: string }>> = {
	decorators: { name: 'a decorator', token: '@' },
	decoratorAutoAccessors: { name: 'the keyword `accessor`', token: 'accessor' },
};

const PROPOSAL_HINT =
	'Compile it with @babel/plugin-proposal-decorators. For decorators in the older style of TypeScript, set "experimentalDecorators" in tsconfig.json.';

/** Checks that a built file is standard JavaScript. The bundlers' own parsers also take proposals. */
function checkScriptSyntax(code: string, script: ScriptFile, outDir: string): Diagnostic[] {
	const { file, format, isTagged, sources } = script;
	// V8 is by far the fastest, but a browser may know newer syntax than this Node does.
	if (compiles(format === 'classic' ? code : `async()=>{"use strict";${moduleBody(code)}\n}`)) return [];
	const error = syntaxErrorIn(code, format === 'module' ? 'module' : isTagged ? 'script' : 'unambiguous');
	if (!error) return [];

	const built = wholeFile(path.join(outDir, file));
	const proposal = PROPOSALS[String('missingPlugin' in error && [error.missingPlugin].flat()[0])];
	if (!proposal)
		return [
			diagnoseBuild('build/invalid-output', built, `The built file does not parse: ${error.message}`, REPORT_HINT),
		];
	const message = `No browser runs ${proposal.name}, and nothing has compiled it.`;
	return [diagnoseBuild('build/missing-compiler', findToken(proposal.token, sources) ?? built, message, PROPOSAL_HINT)];
}

function syntaxErrorIn(code: string, sourceType: 'script' | 'module' | 'unambiguous'): SyntaxError | undefined {
	try {
		return void babelParser().parse(code, { sourceType, attachComment: false, plugins: ['sourcePhaseImports'] });
	} catch (error) {
		if (error instanceof SyntaxError) return error;
		throw error;
	}
}

/** The first place in some sources where a token stands before a name. */
function findToken(value: string, sources: readonly string[]): SourceLocation | undefined {
	for (const file of sources.filter((source) => SCRIPT_RE.test(source))) {
		const text = readSource(file);
		const tokens = text.includes(value) ? new ScriptSyntax(file, text).tokens : [];
		const found = tokens.find(
			(token, index) => token.value === value && tokens[index + 1]?.type.includes('Identifier'),
		);
		if (found) return locateOffset(file, text, found.start);
	}
	return undefined;
}

const REPLACEMENT = '\uFFFD';
const IN_OUTPUT_RE = /\uFFFD|\\u?(?:fffd|FFFD)/;

/**
 * Bundlers read all code as UTF-8, and some put U+FFFD in place of other bytes without a word. The project's sources are
 * read again only if that character is in the output.
 */
function checkSourceEncodings(
	files: Iterable<readonly [string, FileContent]>,
	inputs: () => Iterable<string>,
): Diagnostic[] {
	const isDamaged = ([file, content]: readonly [string, FileContent]): boolean =>
		/\.(?:[cm]?js|css)$/.test(file) && IN_OUTPUT_RE.test(contentText(content));
	if (![...files].some(isDamaged)) return [];
	return [...new Set(inputs())]
		.filter((file) => (SCRIPT_RE.test(file) || STYLESHEET_RE.test(file)) && !isDependency(file) && isFile(file))
		.flatMap((file) => {
			const bytes = readFileSync(file);
			if (isUtf8(bytes)) return [];
			const { text, encoding } = decodeLeniently(bytes);
			const offset = encoding.startsWith('utf-16') ? 0 : firstLostCharacter(text, file);
			if (offset < 0) return [];
			const message = 'The file is not UTF-8, so the built file has U+FFFD in place of this character.';
			return [diagnoseBuild('file/not-plain-utf8', locateOffset(file, text, offset), message, 'Save it as UTF-8.')];
		});
}

/** One in a comment, such as the © of an old library, does no harm. */
function firstLostCharacter(text: string, file: string): number {
	if (!SCRIPT_RE.test(file)) return blankCssComments(text, !file.endsWith('.css')).indexOf(REPLACEMENT);
	const token = [...tokeniseSource(text, file)].find((one) => !isComment(one) && one.value.includes(REPLACEMENT));
	return token ? text.indexOf(REPLACEMENT, token.start) : -1;
}
