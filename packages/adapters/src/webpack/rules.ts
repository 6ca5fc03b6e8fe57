import { createRequire } from 'node:module';
import path from 'node:path';
import {
	type Build,
	type Layout,
	MEDIA_RE,
	readSource,
	SCRIPT_RE,
	type Session,
	STYLESHEET_RE,
	SVG_RE,
	toPosix,
} from '@unplugin-wordpress/core';
import type { Compiler, RuleSetRule } from 'webpack';
import { portablePath } from '../shared/files.ts';
import { virtualRequest } from '../shared/source-hooks.ts';
import { SVG_COMPONENT_QUERY, svgComponentModule, svgDataUrl } from '../shared/svg.ts';
import type { LoaderTask } from './loader.ts';
import { markStylesheet } from './marks.ts';
import { resolveUrlsFromPartials } from './partial-urls.ts';
import { applySourceHooks, resolveVirtualModules } from './workarounds.ts';
import { compatRules } from './wp-scripts-names.ts';

/** The package build puts it beside this code. */
const LOADER = path.join(import.meta.dirname, 'webpack-loader.js');

/** `ident` names the task in cache keys. */
function use(ident: string, task: LoaderTask): RuleSetRule['use'] {
	return [{ loader: LOADER, ident: `unplugin-wordpress-${ident}`, options: { task } }];
}

/** Adds the rules that the features' settings call for, and those for files that the user's rules leave out. */
export function addRules(compiler: Compiler, session: Session, build: () => Build): void {
	const { compat, layout, scriptEditor } = session.settings;
	const { root } = session.project;
	const { rules } = compiler.options.module;
	const ownRules = [...rules];
	if (layout) rules.push(...layoutRules(compiler, layout, root), markRule(root));
	if (layout) resolveUrlsFromPartials(compiler, root);
	if (compat) rules.push(...compatRules(compiler, compat, { use, isUnhandled: (file) => !hasRuleFor(ownRules, file) }));

	const { devtool } = compiler.options;
	function editsSource(file: string): boolean {
		// The `eval` devtools turn code into strings, in which the edits could not be undone.
		if (!SCRIPT_RE.test(file) || JSON.stringify(compiler.options.devtool ?? '').includes('eval')) return false;
		// Reading a file costs less than a loader. A watcher would not ask again once the file has changed.
		const source = compiler.watchMode ? '' : readSource(file);
		return source === '' || Boolean(scriptEditor?.filter.test(source));
	}
	applySourceHooks(compiler, {
		session,
		editsSource,
		sourceMaps: Boolean(devtool),
		get build() {
			return build();
		},
	});
	resolveVirtualModules(compiler, root, LOADER, build);
}

/** Marks the end of each stylesheet. What one stylesheet imports goes where that one goes, so it gets no mark. */
function markRule(root: string): RuleSetRule {
	const mark: LoaderTask = (source, { resourcePath, resourceQuery }) => ({
		text: markStylesheet(source, virtualRequest(resourceQuery) ?? portablePath(root, resourcePath)),
	});
	return {
		enforce: 'pre',
		test: STYLESHEET_RE,
		resourceQuery: /^$/,
		issuer: { not: STYLESHEET_RE },
		use: use('mark', mark),
	};
}

function layoutRules(compiler: Compiler, layout: Layout, root: string): RuleSetRule[] {
	const { options } = compiler;
	const isHandled = (extension: string): boolean =>
		hasRuleFor(options.module.rules, path.join(root, 'src', `file${extension}`));
	options.output.assetModuleFilename ??= ({ filename = '' }) => {
		const file = filename.replace(/[?#][^/]*$/, '');
		// The name goes into URLs as it is, where a `%` would start an escape. The other bundlers replace it too.
		const { name } = path.parse(file);
		const stem = name.includes('%') ? name.replace(/[%[\]]/g, '_') : '[name]';
		return `${layout.assetFolder(file)}/${stem}.[contenthash:8][ext][query][fragment]`;
	};

	const rules: RuleSetRule[] = [
		{ test: SCRIPT_RE, resolve: { fullySpecified: false } },
		// A virtual module is read through a file of ours, and the packages that it imports are the project's.
		{ test: /[\\/]@virtual:/, resolve: { modules: createRequire(`${root}/`).resolve.paths('package') ?? [] } },
	];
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
			// A data URL would lose the fragment that names a sprite, a mask or a filter.
			{ dependency: 'url', resourceFragment: /./, type: 'asset/resource' },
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
