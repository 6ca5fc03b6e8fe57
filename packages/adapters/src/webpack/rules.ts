import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type Compat,
	CSS_MODULE_RE,
	type Layout,
	MEDIA_RE,
	readIfThere,
	SCRIPT_RE,
	STYLESHEET_RE,
	SVG_RE,
} from '@unplugin-wordpress/core';
import type { Compiler, RuleSetRule } from 'webpack';
import { SVG_COMPONENT_QUERY, svgComponentModule, svgDataUrl } from '../shared/svg.ts';
import { fileModule, runSvgr } from '../shared/wp-scripts.ts';
import type { LoaderTask } from './loader.ts';
import { type Pass, processAssets } from './pass.ts';
import { everyRule, isLoader, loadersOf, rulesFor, use } from './rule-set.ts';

/** Loaders whose result is CSS, which the bundler still has to take. */
const CSS_STEPS = ['postcss-loader', 'builtin:lightningcss-loader', 'sass-loader', '@tailwindcss'];
const CSS_MODULE_TYPES = ['css/auto', 'css/module'] as const;
const SCRIPT = { type: 'javascript/auto', sideEffects: false };

/** Adds rules for the stylesheets, images and fonts that the user's rules leave out. */
export function addFileRules(compiler: Compiler, { session }: Pass, layout: Layout): void {
	const { compat } = session.settings;
	const { module, experiments } = compiler.options;
	const usersRules = [...module.rules];
	const include = (file: string): boolean => rulesFor(usersRules, file).length === 0;
	const cssRules = rulesFor(usersRules, path.join(session.project.root, 'src', 'file.css'));
	// Rspack needs no `experiments.css`. Saved posts may hold the names that it gives under such a rule of the user's.
	const keepsClassNames = 'rspack' in compiler && !experiments.css && cssRules.length > 0;

	nameAssets(compiler, layout);
	const isCssNative = cssRules.every(givesCss);
	if (isCssNative || everyRule(usersRules).some(({ type }) => type?.startsWith('css'))) {
		// Once native CSS is on, webpack would take `.css` away from css-loader.
		if (isCssNative || !experiments.css)
			module.rules.unshift({ test: /\.css$/, type: isCssNative ? 'css/auto' : 'javascript/auto' });
		experiments.css = true;
		// As with css-loader and Vite, a CSS module's classes are its default export.
		for (const type of CSS_MODULE_TYPES) module.parser[type] = { namedExports: false, ...module.parser[type] };
	}
	// A package's `sideEffects: false` speaks of its scripts. A stylesheet that is imported has no other use.
	module.rules.unshift({ test: STYLESHEET_RE, exclude: CSS_MODULE_RE, sideEffects: true });
	module.rules.push(
		{ test: SCRIPT_RE, resolve: { fullySpecified: false } },
		{ test: MEDIA_RE, include, type: 'asset/resource' },
		{ ...svgRule(compat), include },
		compat && { ...compatFileRule(compat, compiler.context), include },
	);
	if (!compat || !experiments.css || keepsClassNames) return;
	// The bundler keeps the names that the loader gives.
	for (const type of CSS_MODULE_TYPES)
		module.generator[type] = { localIdentName: '[local]', ...module.generator[type] };
	module.rules.push({ test: CSS_MODULE_RE, enforce: 'post', use: use('compat-classes', scopeNames(compat)) });
}

function givesCss(rule: RuleSetRule): boolean {
	if (rule.type) return rule.type.startsWith('css');
	const isStep = loadersOf(rule).every((loader) => CSS_STEPS.some((name) => isLoader(loader, name)));
	return isStep && !rule.oneOf && !rule.rules;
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

function svgRule(compat: Compat | undefined): RuleSetRule {
	const url: LoaderTask = (source, { resourcePath }) => {
		const request = JSON.stringify(`./${path.basename(resourcePath)}${SVG_COMPONENT_QUERY}`);
		// wp-scripts encodes the file's bytes, where a loader is given text without its byte order mark.
		const dataUrl = JSON.stringify(svgDataUrl(compat ? readFileSync(resourcePath) : source));
		return { text: `export default ${dataUrl};\nexport { ReactComponent } from ${request};` };
	};
	const component: LoaderTask = async (source, { resourcePath }) => ({
		text: (await runSvgr(compat?.svgrLoader(), resourcePath)) ?? svgComponentModule(source),
	});
	// A persistent cache knows a task only by its name.
	const name = compat ? 'compat-svg' : 'svg';
	return {
		test: SVG_RE,
		oneOf: [
			// A data URL would lose the fragment that names a sprite, a mask or a filter.
			{ dependency: 'url', resourceFragment: /./, type: 'asset/resource' },
			{ dependency: 'url', type: 'asset/inline' },
			{ ...SCRIPT, resourceQuery: SVG_COMPONENT_QUERY, use: use(`${name}-component`, component) },
			{ ...SCRIPT, use: use(name, url) },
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

/** Gives images and fonts the names of `compat`. This rule has to follow the adapter's own. */
function compatFileRule(compat: Compat, context: string): RuleSetRule {
	const inScript: LoaderTask = (_, loader) => {
		const content = readFileSync(loader.resourcePath);
		const name = compat.fileName(loader.resourcePath, content);
		loader.emitFile(name, content);
		return { text: fileModule(compat, '__webpack_public_path__', name) };
	};
	const inStylesheet = ({ filename = '' }: { filename?: string }): string => {
		const source = path.resolve(context, filename.replace(/[?#].*/, ''));
		return `${compat.fileName(source, readIfThere(source) ?? '')}[query][fragment]`;
	};
	const url = { dependency: 'url', type: 'asset/resource', generator: { filename: inStylesheet } };
	return { test: compat.filePattern, oneOf: [url, { ...SCRIPT, use: use('compat-file', inScript) }] };
}

/** Gives the classes of a CSS module the names of `compat` under native CSS. css-loader gives those by itself. */
function scopeNames(compat: Compat): LoaderTask {
	return async (source, { resourcePath: from, _module: module }) => {
		if (!module?.type.startsWith('css')) return undefined;
		const [{ default: postcss }, { default: postcssModules }] = await Promise.all([
			import('postcss'),
			import('postcss-modules'),
		]);
		let exported: string[] = [];
		const plugin = postcssModules({
			generateScopedName: compat.className,
			getJSON: (_, names) => void (exported = Object.entries(names).map(([name, value]) => `${name}: ${value};`)),
		});
		const { root } = await postcss([plugin]).process(source, { from });
		// Rspack drops the rules of local names that no script reads, and scripts read the names before hashing.
		root.walkRules((rule) => {
			const isKeyframe = rule.parent && 'name' in rule.parent && /keyframes$/i.test(String(rule.parent.name));
			if (!isKeyframe) rule.selectors = rule.selectors.map((selector) => `:global ${selector}`);
		});
		root.walkAtRules(/keyframes$/i, (rule) => void (rule.params = `:global(${rule.params})`));
		return { text: `${root.toString()}\n:export { ${exported.join(' ')} }\n` };
	};
}
