import path from 'node:path';
import {
	applyTextEdits,
	type BuiltScript,
	contentText,
	diagnoseBuild,
	type Diagnostic,
	type FileContent,
	memoised,
	readSource,
	wholeFile,
} from '@unplugin-wordpress/core';
import { findComments, replaceStrings } from '@unplugin-wordpress/stylesheets';
import { checkScriptSyntax, REPORT_HINT, type ScriptFile } from './output-syntax.ts';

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
export function checkFileNames(files: Iterable<string>, outDir: string): Diagnostic[] {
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
