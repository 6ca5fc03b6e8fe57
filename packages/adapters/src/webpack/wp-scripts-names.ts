import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Compat, CSS_MODULE_RE, isFile, SVG_RE } from '@unplugin-wordpress/core';
import type { Compiler, RuleSetRule } from 'webpack';
import { SVG_COMPONENT_QUERY, svgDataUrl } from '../shared/svg.ts';
import { fileModule } from '../shared/wp-scripts/file-module.ts';
import { runSvgr } from '../shared/wp-scripts/svgr.ts';
import type { LoaderTask } from './loader.ts';
import { use } from './rule-set.ts';

/** Rules that follow the adapter's own, and give the names of `compat`. What the user's config names is left alone. */
export function compatRules(
	{ options, context }: Compiler,
	compat: Compat,
	isUnhandled: (file: string) => boolean,
	keepsClassNames: boolean,
): RuleSetRule[] {
	const script = { type: 'javascript/auto', sideEffects: false };
	const file: LoaderTask = (_, loader) => {
		const content = readFileSync(loader.resourcePath);
		const name = compat.fileName(loader.resourcePath, content);
		loader.emitFile(name, content);
		return { text: fileModule(compat, '__webpack_public_path__', name) };
	};
	const inStylesheet = ({ filename = '' }: { filename?: string }): string => {
		const source = path.resolve(context, filename.replace(/[?#].*/, ''));
		return `${compat.fileName(source, isFile(source) ? readFileSync(source) : '')}[query][fragment]`;
	};
	const rules: RuleSetRule[] = [
		{
			test: compat.filePattern,
			include: isUnhandled,
			oneOf: [
				{ dependency: 'url', type: 'asset/resource', generator: { filename: inStylesheet } },
				{ ...script, use: use('compat-file', file) },
			],
		},
		{ test: SVG_RE, include: isUnhandled, dependency: { not: 'url' }, oneOf: svgRules(compat) },
	];

	// css-loader gives these names by itself. With the bundler's own CSS support, they are given here and then kept.
	if (options.experiments.css && !keepsClassNames) {
		const generator = { localIdentName: '[local]' };
		for (const type of ['css/auto', 'css/module'] as const) {
			options.module.generator[type] = { ...generator, ...options.module.generator[type] };
		}
		rules.push({ test: CSS_MODULE_RE, enforce: 'post', use: use('compat-classes', scopeNames(compat)) });
	}
	return rules;
}

/** These rules replace what the adapter's own rule has made of the file. */
function svgRules(compat: Compat): RuleSetRule[] {
	const url: LoaderTask = (_, { resourcePath }) => {
		const component = JSON.stringify(`./${path.basename(resourcePath)}${SVG_COMPONENT_QUERY}`);
		const dataUrl = JSON.stringify(svgDataUrl(readFileSync(resourcePath)));
		return { text: `export default ${dataUrl};\nexport { ReactComponent } from ${component};` };
	};
	const component: LoaderTask = async (_, { resourcePath }) => {
		const text = await runSvgr(compat.svgrLoader(), resourcePath);
		return text === undefined ? undefined : { text };
	};
	return [
		{ resourceQuery: SVG_COMPONENT_QUERY, enforce: 'post', use: use('compat-svg-component', component) },
		{ enforce: 'post', use: use('compat-svg', url) },
	];
}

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
