import path from 'node:path';
import type { Compiler, RuleSetRule } from 'webpack';
import type { Layout, ScriptEditor } from '../../build/part.ts';
import type { Build, Session } from '../../build/session.ts';
import { applyTextEdits, editWithMap } from '../../code/code.ts';
import { hashContents } from '../../files/hash.ts';
import { toPosix } from '../../files/paths.ts';
import { readSource } from '../../files/read-text.ts';
import { STYLESHEET_RE } from '../../stylesheets/kinds.ts';
import { MEDIA_RE, SCRIPT_RE, SVG_RE, VIRTUAL_RE } from '../file-kinds.ts';
import { portablePath } from '../portable-path.ts';
import { SVG_COMPONENT_QUERY, svgComponentModule, svgDataUrl } from '../svg.ts';
import type { LoaderTask } from './loader.ts';
import { markStylesheet } from './stylesheet-marks.ts';

/** The package build puts it beside this code. */
const LOADER = path.join(import.meta.dirname, 'webpack-loader.js');

/** `ident` names the task in cache keys. */
function use(ident: string, task: LoaderTask): RuleSetRule['use'] {
	return [{ loader: LOADER, ident: `unplugin-wordpress-${ident}`, options: { task } }];
}

/** Adds the rules that the parts' settings call for, and those for files that the user's rules leave out. */
export function addRules(compiler: Compiler, session: Session, build: () => Build): void {
	const { layout, jsonFilter, scriptEditor } = session.settings;
	const { rules } = compiler.options.module;
	if (layout) rules.push(...layoutRules(compiler, layout, session.project.root));
	if (scriptEditor) rules.push(editorRule(compiler, scriptEditor));
	if (jsonFilter) {
		const task: LoaderTask = (source, { resourcePath }) => ({ text: build().jsonFile(resourcePath) ?? source });
		rules.push({ enforce: 'pre', test: jsonFilter, use: use('json', task) });
	}

	// The name before `!=!` picks the rules. The file after it only has to exist.
	new compiler.webpack.NormalModuleReplacementPlugin(VIRTUAL_RE, (data) => {
		if (!build().virtualModule(data.request)) return;
		const query = `?virtual=${encodeURIComponent(data.request)}`;
		const name = path.join(
			session.project.root,
			data.request.replace(/\W/g, '-').replace(/(?:-(css))?$/, (_, css) => `.${css ?? 'js'}`),
		);
		data.request = `${name}${query}!=!${LOADER}${query}`;
	}).apply(compiler);
	const task: LoaderTask = (_, context) => {
		context.cacheable(false);
		const id = new URLSearchParams(context.resourceQuery).get('virtual') ?? '';
		const text = build().virtualModule(id)?.() ?? '';
		return { text: STYLESHEET_RE.test(id) ? markStylesheet(text, id) : text };
	};
	rules.push({ enforce: 'pre', resourceQuery: /^\?virtual=/, use: use('virtual', task) });
}

function editorRule(compiler: Compiler, editor: ScriptEditor): RuleSetRule {
	const task: LoaderTask = (source, { resourcePath, sourceMap }) => {
		// The `eval` devtools turn code into strings, in which the edits could not be undone.
		if (!editor.filter.test(source) || JSON.stringify(compiler.options.devtool ?? '').includes('eval'))
			return undefined;
		const edits = editor.editSource(source, resourcePath);
		if (edits.length === 0) return undefined;
		return sourceMap ? editWithMap(source, edits, resourcePath) : { text: applyTextEdits(source, edits) };
	};
	// Reading a file costs less than a loader. A watcher would not ask again once the file has changed.
	const include = (file: string): boolean => {
		const source = compiler.watchMode ? '' : readSource(file);
		return source === '' || editor.filter.test(source);
	};
	return { enforce: 'pre', test: SCRIPT_RE, include, use: use(`edit-${hashContents([editor.cacheKey], 8)}`, task) };
}

function layoutRules(compiler: Compiler, layout: Layout, root: string): RuleSetRule[] {
	const { options } = compiler;
	const isHandled = (extension: string): boolean =>
		hasRuleFor(options.module.rules, path.join(root, 'src', `file${extension}`));
	options.output.assetModuleFilename ??= ({ filename = '' }) =>
		`${layout.assetFolder(filename.replace(/[?#].*/, ''))}/[name].[contenthash:8][ext][query][fragment]`;

	const rules: RuleSetRule[] = [{ test: SCRIPT_RE, resolve: { fullySpecified: false } }];
	if (!isHandled('.css')) {
		options.experiments.css = true;
		rules.push({ test: /\.css$/, type: 'css/auto' });
	}
	if (options.experiments.css) {
		// As with css-loader and Vite, a CSS module's classes are its default export.
		for (const type of ['css/auto', 'css/module'] as const) {
			options.module.parser[type] = { namedExports: false, ...options.module.parser[type] };
		}
	}
	const unhandled = (file: string): boolean => !hasRuleFor(userRules, file);
	const userRules = [...options.module.rules];
	rules.push({ test: MEDIA_RE, include: unhandled, type: 'asset/resource' });
	if (!isHandled('.svg')) rules.push(svgRule());

	const mark: LoaderTask = (source, { resourcePath }) => ({
		text: markStylesheet(source, portablePath(root, resourcePath)),
	});
	// What one stylesheet imports goes where that one goes, so it gets no mark of its own.
	rules.push({
		enforce: 'pre',
		test: STYLESHEET_RE,
		resourceQuery: /^$/,
		issuer: { not: STYLESHEET_RE },
		use: use('mark', mark),
	});
	return rules;
}

function svgRule(): RuleSetRule {
	const url: LoaderTask = (source, { resourcePath }) => {
		const component = JSON.stringify(`./${toPosix(path.basename(resourcePath))}${SVG_COMPONENT_QUERY}`);
		return {
			text: `export default ${JSON.stringify(svgDataUrl(source))};\nexport { ReactComponent } from ${component};`,
		};
	};
	const script = { type: 'javascript/auto', sideEffects: false };
	return {
		test: SVG_RE,
		oneOf: [
			{ dependency: 'url', type: 'asset/inline' },
			{
				...script,
				resourceQuery: SVG_COMPONENT_QUERY,
				use: use('svg-component', (svg) => ({ text: svgComponentModule(svg) })),
			},
			{ ...script, use: use('svg', url) },
		],
	};
}

/** Whether some rule's `test` takes a file. Rules that only add a step before or after others do not count. */
function hasRuleFor(rules: Compiler['options']['module']['rules'] | undefined, file: string): boolean {
	return (rules ?? []).some((rule) => {
		if (!rule || rule === '...' || rule.enforce) return false;
		const matches = [rule.test]
			.flat()
			.some((test) => (test instanceof RegExp ? file.search(test) >= 0 : typeof test === 'function' && test(file)));
		return matches || (!rule.test && (hasRuleFor(rule.oneOf, file) || hasRuleFor(rule.rules, file)));
	});
}
