import path from 'node:path';
import {
	CSS_MODULE_RE,
	type Layout,
	MEDIA_RE,
	SCRIPT_RE,
	STYLESHEET_RE,
	SVG_RE,
	toPosix,
} from '@unplugin-wordpress/core';
import type { Compiler, RuleSetRule } from 'webpack';
import { SVG_COMPONENT_QUERY, svgComponentModule, svgDataUrl } from '../shared/svg.ts';
import type { LoaderTask } from './loader.ts';
import { type Pass, processAssets } from './pass.ts';
import { everyRule, isLoader, loadersOf, rulesFor, use } from './rule-set.ts';
import { compatRules } from './wp-scripts-names.ts';

/** Loaders whose result is CSS, which the bundler still has to take. */
const CSS_STEPS = ['postcss-loader', 'builtin:lightningcss-loader', 'sass-loader', '@tailwindcss'];

/** Adds rules for the stylesheets, images and fonts that the user's rules leave out. */
export function addFileRules(compiler: Compiler, { session }: Pass): void {
	const { compat, layout } = session.settings;
	const { rules } = compiler.options.module;
	const usersRules = [...rules];
	const isUnhandled = (file: string): boolean => rulesFor(usersRules, file).length === 0;
	const sample = (extension: string): string => path.join(session.project.root, 'src', `file${extension}`);

	// Saved posts may hold the class names that Rspack gives under a rule of the user's, so `compat` leaves those alone.
	const keepsClassNames = 'rspack' in compiler && !compiler.options.experiments.css && !isUnhandled(sample('.css'));

	if (layout) {
		nameAssets(compiler, layout);
		const isCssNative = rulesFor(usersRules, sample('.css')).every(givesCss);
		if (isCssNative || everyRule(rules).some(({ type }) => type?.startsWith('css'))) {
			// Once native CSS is on, webpack would take `.css` away from css-loader.
			if (isCssNative || !compiler.options.experiments.css)
				rules.unshift({ test: /\.css$/, type: isCssNative ? 'css/auto' : 'javascript/auto' });
			useNativeCss(compiler);
		}
		// A package's `sideEffects: false` speaks of its scripts. A stylesheet that is imported has no other use.
		rules.unshift({ test: STYLESHEET_RE, exclude: CSS_MODULE_RE, sideEffects: true });
		rules.push({ test: SCRIPT_RE, resolve: { fullySpecified: false } });
		rules.push({ test: MEDIA_RE, include: isUnhandled, type: 'asset/resource' });
		if (isUnhandled(sample('.svg'))) rules.push(svgRule());
	}
	if (compat) rules.push(...compatRules(compiler, compat, isUnhandled, keepsClassNames));
}

function givesCss(rule: RuleSetRule): boolean {
	if (rule.type) return rule.type.startsWith('css');
	const isStep = loadersOf(rule).every((loader) => CSS_STEPS.some((name) => isLoader(loader, name)));
	return isStep && !rule.oneOf && !rule.rules;
}

function useNativeCss({ options }: Compiler): void {
	options.experiments.css = true;
	// As with css-loader and Vite, a CSS module's classes are its default export.
	for (const type of ['css/auto', 'css/module'] as const) {
		options.module.parser[type] = { namedExports: false, ...options.module.parser[type] };
	}
}

function nameAssets({ options }: Compiler, layout: Layout): void {
	options.output.assetModuleFilename ??= ({ filename = '' }) => {
		const file = filename.replace(/[?#][^/]*$/, '');
		// The name goes into URLs as it is, where a `%` would start an escape. The other bundlers replace it too.
		const { name } = path.parse(file);
		const stem = name.includes('%') ? name.replace(/[%[\]]/g, '_') : '[name]';
		return `${layout.assetFolder(file)}/${stem}.[contenthash:8][ext][query][fragment]`;
	};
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

/** Rspack would write the asset `icons.svg#star` as a file of that name, where a browser asks for `icons.svg`. */
export function dropFragments(compiler: Compiler): void {
	processAssets(compiler, (compilation) => {
		for (const name of Object.keys(compilation.assets).filter((one) => one.includes('#'))) {
			const file = name.replace(/\??#[^/]*$/, '');
			const { source, info } = compilation.getAsset(name) ?? {};
			if (file === name || !source || !info?.sourceFilename) continue;
			compilation.deleteAsset(name);
			if (!compilation.getAsset(file)) compilation.emitAsset(file, source, info);
		}
	});
}
