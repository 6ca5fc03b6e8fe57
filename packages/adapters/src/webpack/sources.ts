import { createRequire } from 'node:module';
import {
	applyTextEdits,
	blankCssComments,
	editWithMap,
	hashContents,
	memoisedByText,
	readSource,
	SCRIPT_RE,
	STYLESHEET_RE,
	VIRTUAL_RE,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { Compilation, Compiler } from 'webpack';
import { VIRTUAL_ID_RE, virtualId, virtualRequest } from '../shared/source-hooks.ts';
import { assetNames, editAsset, usesEval } from './compilation.ts';
import type { LoaderTask } from './loader.ts';
import { type Pass, processAssets } from './pass.ts';
import { LOADER, use } from './rule-set.ts';

// Loaders run from the last rule to the first, so a `pre` rule at the end sees a source as it was written.

/** Serves the features' virtual modules, and their strict JSON in place of a block.json. */
export function serveModules(compiler: Compiler, { session, build }: Pass): void {
	const { rules } = compiler.options.module;
	const { root } = session.project;
	const { jsonFilter } = session.settings;
	const served = (text: string | undefined): ReturnType<LoaderTask> => (text === undefined ? undefined : { text });

	// webpack takes `virtual:` for a URL scheme, and asks no resolver about it. So the import is pointed at a file that
	// exists, with an inline matchResource that lets the user's rules take it. https://github.com/unjs/unplugin/issues/451
	new compiler.webpack.NormalModuleReplacementPlugin(VIRTUAL_RE, (data) => {
		if (!build().virtualModule(data.request)) return;
		const name = virtualId(root, data.request) + (STYLESHEET_RE.test(data.request) ? '' : '.js');
		data.request = `${name}!=!${LOADER}?/@${data.request}`;
	}).apply(compiler);
	const load: LoaderTask = (_, context) => {
		// A virtual module has no file whose change would tell webpack to load it again.
		context.cacheable(false);
		return served(build().virtualModule(virtualRequest(context.resourceQuery) ?? '')?.());
	};
	// The packages that a virtual module imports are the project's, though the file behind it is ours.
	const modules = createRequire(`${root}/`).resolve.paths('package') ?? [];
	rules.push({ enforce: 'pre', test: VIRTUAL_ID_RE, resolve: { modules }, use: use('virtual', load) });

	const loadJson: LoaderTask = (_, { resourcePath }) => served(build().jsonFile(resourcePath));
	if (jsonFilter) rules.push({ enforce: 'pre', test: jsonFilter, use: use('json', loadJson) });
}

/** Lets the features' `ScriptEditor` edit each source before any loader, and each script after the minimizers. */
export function editScripts(compiler: Compiler, { session }: Pass): void {
	const editor = session.settings.scriptEditor;
	if (!editor) return;

	function needsEdits(file: string): boolean {
		// The `eval` devtools turn code into strings, in which the edits could not be undone.
		if (usesEval(compiler) || VIRTUAL_ID_RE.test(file)) return false;
		// Reading a file costs less than a loader. A watcher would not ask again once the file has changed.
		const source = compiler.watchMode ? '' : readSource(file);
		return source === '' || Boolean(editor?.filter.test(source));
	}
	const edit: LoaderTask = (source, { resourcePath, sourceMap }) => {
		const edits = editor.filter.test(source) ? editor.editSource(source, resourcePath) : [];
		if (edits.length === 0) return undefined;
		return sourceMap ? editWithMap(source, edits, resourcePath) : { text: applyTextEdits(source, edits) };
	};
	const ident = `edit-${hashContents([editor.cacheKey], 8)}`;
	compiler.options.module.rules.push({ enforce: 'pre', test: SCRIPT_RE, include: needsEdits, use: use(ident, edit) });

	const editsOf = memoisedByText((_, code) => editor.editOutput(code));
	const restore = (compilation: Compilation): void => {
		for (const name of assetNames(compilation, /\.[cm]?js(?:\?|$)/))
			editAsset(compilation, name, (code) => editsOf(withoutQuery(name), code));
	};
	// Source maps and content hashes are made from the next stage on.
	processAssets(compiler, restore, compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1);
}

/** Compressed Sass and cssnano keep only the comments that start with `!`, and RTLCSS reads its directives in that form too. */
export function keepRtlDirectives({ options }: Compiler, { session }: Pass): void {
	if (session.project.mode !== 'production' || !session.settings.layout?.rtl) return;
	const task: LoaderTask = (source, { resourcePath }) => {
		if (!source.includes('rtl:')) return undefined;
		const code = blankCssComments(source, !resourcePath.endsWith('.css'));
		return { text: source.replace(/\/\*(?=\s*rtl:)/g, (start, at: number) => (code[at] === ' ' ? '/*!' : start)) };
	};
	options.module.rules.push({ enforce: 'pre', test: STYLESHEET_RE, use: use('rtl-directives', task) });
}
