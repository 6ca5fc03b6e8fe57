import path from 'node:path';
import { Script } from 'node:vm';
import {
	applyTextEdits,
	type BuiltScript,
	contentText,
	diagnoseBuild,
	type Diagnostic,
	type FileContent,
	memoised,
	readSource,
	type ScriptFormat,
	wholeFile,
} from '@unplugin-wordpress/core';
import { findComments, replaceStrings } from '@unplugin-wordpress/stylesheets';

/** The placeholders that the bundlers and we put into code, and that must be replaced before it is written. */
const PLACEHOLDER_RE =
	/__VITE_(?:ASSET|PUBLIC_ASSET|WORKER_ASSET|CSS_URL|PRELOAD)__[\w$-]*|__OUTPUT_FOLDER__|__ASSET\[|\$translate\$(?:__|_x|_nx?)\$|ROLL(?:UP|DOWN)_FILE_URL_|!~\{\w{3,}\}~|! ?unplugin-wordpress:(?:end|keep)/g;
/** V8's error messages for `import`, `import.meta`, `export` and top-level `await` in a classic script. */
const MODULE_SYNTAX_RE = /outside a module|token 'export'|^await is only valid/;
const CODE_RE = /\.(?:[cm]?js|css)$/;

export interface GuardedOutput {
	scripts: readonly BuiltScript[];
	/** The scripts and stylesheets that are about to change on disk. */
	files: Iterable<readonly [string, FileContent]>;
	inputs(): Iterable<string>;
	/** The bundler's parser. It throws for code that is no valid script or module. */
	parse(code: string, format: ScriptFormat): unknown;
}

/** The last check before writing: each script that a page loads parses, and no placeholder is left. */
export function checkOutput({ scripts, files, inputs, parse }: GuardedOutput, outDir: string): Diagnostic[] {
	const formats = new Map(
		scripts.flatMap((script) => [script, ...script.chunks].map(({ file }) => [file, script.format])),
	);
	// The user's own text may look like a placeholder, and is no error.
	const isUsersText = memoised((text: string) => [...inputs()].some((file) => readSource(file).includes(text)));
	const hint = 'Nothing was written. Please report this as a bug, with your config and its plugins.';

	return [...files].flatMap(([file, content]) => {
		if (!CODE_RE.test(file)) return [];
		const code = contentText(content);
		const format = file.endsWith('.css') ? undefined : formats.get(file);
		const placeholder = code.match(PLACEHOLDER_RE)?.find((text) => !isUsersText(text));
		const fault = placeholder
			? `still holds the placeholder ${placeholder}`
			: format &&
				syntaxFault(
					code,
					format,
					scripts.some((script) => script.file === file),
					parse,
				);
		return fault
			? [diagnoseBuild('build/invalid-output', wholeFile(path.join(outDir, file)), `The built file ${fault}.`, hint)]
			: [];
	});
}

/** `isTagged` says that a page loads the file by a tag of its own. */
function syntaxFault(
	code: string,
	format: ScriptFormat,
	isTagged: boolean,
	parse: GuardedOutput['parse'],
): string | undefined {
	// V8 is by far the fastest, but it takes no module here, and a browser may know newer syntax than this Node does.
	const asScript = format === 'classic' && failureOf(() => new Script(code));
	if (asScript === undefined) return undefined;
	// Vite, Rollup and Rolldown parse all code as a module, and their lazy chunks may be modules.
	const failure =
		isTagged && asScript && MODULE_SYNTAX_RE.test(asScript) ? asScript : failureOf(() => parse(code, format));
	return failure && `does not parse: ${failure}`;
}

function failureOf(run: () => unknown): string | undefined {
	try {
		return void run();
	} catch (error) {
		return String(error instanceof Error ? error.message : error)
			.trim()
			.split('\n', 2)
			.join(' ');
	}
}

/** Global functions of Sass 1 that CSS lacks. Sass 2 has dropped them, and prints a call of one as it is. */
const SASS_FUNCTION_RE =
	/(?<![\w-])(?:darken|lighten|desaturate|adjust-hue|transparentize|opacify|fade-in|fade-out|mix|map-get|percentage)\(/;

/** A browser ignores each declaration that still calls such a function. One diagnostic is enough for all stylesheets. */
export function checkSassFunctions(files: Iterable<readonly [string, FileContent]>, outDir: string): Diagnostic[] {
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
