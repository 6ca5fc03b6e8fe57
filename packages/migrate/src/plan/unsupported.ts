import path from 'node:path';
import { isFile, readSource } from '@unplugin-wordpress/core';
import { type Advice, groupBy, listSome } from '../advice.ts';
import type { Job } from '../old-build.ts';
import type { ConfigDescription } from '../webpack/description.ts';

/** The plugins of wp-scripts and webpack that are carried over, or that Vite does not need. */
const COVERED_CLASS_RE =
	/^(?:CLI|Define|Environment|Provide|Progress|PhpFilePaths|RenderPaths|BlockJsonDependencies|BlocksManifest|RtlCss|LimitChunkCount|WatchIgnore)Plugin$/;

/** The packages of plugins that are carried over, or whose whole effect the comparison sees. */
const COVERED_PACKAGE_RE =
	/^(?:(?:copy|clean|remove-files|ignore-emit|terser|css-minimizer|optimize-css-assets|tsconfig-paths)-webpack-plugin|mini-css-extract-plugin|webpack-remove-empty-scripts|webpack-fix-style-only-entries)$|rtl/;

/** Plugins that only report. */
const REPORTING_PACKAGE_RE =
	/analyzer|notifier|webpackbar|progress|friendly-errors|lint|ts-checker|browser-sync|livereload|case-sensitive|circular|duplicate/;

const COVERED_LOADER_RE =
	/^(?:(?:babel|ts|swc|esbuild|source-map|thread|cache|css|postcss|sass|less|stylus|resolve-url)-loader|mini-css-extract-plugin)$/;

const LOADER_REMEDIES: Readonly<Record<string, string>> = {
	'@svgr/webpack':
		"Import the component by name, as in `import { ReactComponent as Icon } from './icon.svg'`, or add vite-plugin-svgr.",
	'style-loader': 'Vite writes these styles to a .css file beside the script. Enqueue that file.',
	'raw-loader': 'Add ?raw to the import.',
	'url-loader': 'Add ?inline to the import.',
	'file-loader': 'Add ?url to the import, and check whether saved posts hold the old URL.',
	'vue-loader': 'Add @vitejs/plugin-vue to the Vite config.',
};

/** Names the plugins, loaders and rules that have no counterpart in the Vite config. */
export function checkUnsupported(jobs: readonly Job[], advice: Advice): void {
	const configs = jobs.flatMap((job) => job.configs);
	for (const job of jobs) checkDevelopment(job, advice);
	for (const { name, origin = '' } of configs.flatMap(({ plugins }) => plugins)) {
		if (REPORTING_PACKAGE_RE.test(origin)) advice.note(`${origin} does not change the output, and was left out.`);
		else if (!COVERED_CLASS_RE.test(name) && !COVERED_PACKAGE_RE.test(origin)) {
			advice.problem(
				`The webpack config has ${name}${origin && ` from ${origin}`}, which was not carried over.`,
				'Add a Vite plugin that does the same. If it is not needed, remove it from the webpack config.',
			);
		}
	}

	if (configs.some(({ hashesEntries }) => hashesEntries)) {
		advice.problem(
			'"output.filename" puts a hash into the names of entries, and here they keep one name.',
			'Take the hashes out of the names in "entries", and have PHP use the version in each asset file.',
		);
	}

	// wp-scripts' own rule for SVG files has these two.
	const uses = configs
		.flatMap(({ loaders }) => loaders)
		.filter(({ names }) => names.join() !== '@svgr/webpack,url-loader');
	for (const name of new Set(uses.flatMap(({ names }) => names).filter((one) => !COVERED_LOADER_RE.test(one)))) {
		const files = uses.filter(({ names }) => names.includes(name)).map(({ file }) => file);
		const remedy = LOADER_REMEDIES[name] ?? 'Add a Vite plugin that does the same.';
		advice.problem(`The loader ${name} was not carried over. It takes ${listSome(files, 3)}.`, remedy);
	}

	const inlined = configs
		.flatMap(({ assets }) => assets)
		.filter(({ file, isImportedByScript }) => isImportedByScript && !file)
		.filter(({ source, type }) => type === 'asset/source' || !source.endsWith('.svg'));
	for (const [type, assets] of groupBy(inlined, (asset) => asset.type)) {
		const [what, query] = type === 'asset/source' ? ['text', '?raw'] : ['a data URL', '?inline'];
		const files = listSome(assets.map(({ source }) => source));
		advice.problem(`A rule of the webpack config imports ${files} as ${what}.`, `Add ${query} to those imports.`);
	}

	for (const name of new Set(configs.flatMap(({ babel }) => babel.plugins))) {
		const remedy = name.endsWith('makepot')
			? 'Have `wp i18n make-pot` read the built scripts, without --skip-js, and remove the plugin from the Babel config.'
			: 'Run it with @rolldown/plugin-babel in the Vite config.';
		advice.problem(`The Babel config has ${name}, and Vite does not run Babel.`, remedy);
	}
}

/** Names what a webpack config has only in development. The Vite config is made from the build that was run. */
function checkDevelopment({ configs, development }: Job, advice: Advice): void {
	const partsOf = ({ parts, plugins, aliases, provides, copyPatterns, publicPath }: ConfigDescription): string[] => [
		...parts,
		...plugins.map(({ name }) => name),
		...Object.entries(aliases).map(([name, target]) => `the alias "${name}" for ${target}`),
		...Object.keys(provides).map((name) => `the provided variable ${name}`),
		...copyPatterns.map(({ from }) => `a copy of ${from}`),
		...(publicPath ? [`the publicPath ${publicPath}`] : []),
	];
	const known = new Set([...configs.flatMap(partsOf), 'source-map-loader', 'DefinePlugin']);
	const added = development.flatMap(partsOf).filter((part) => !known.has(part));
	const remedy = 'That was not carried over: add what you need to the Vite config, for the mode "development".';
	if (added.length > 0) advice.note(`Only in development, the webpack config has ${listSome(added, 12)}. ${remedy}`);
}

export function findPostcssConfig(root: string): string | undefined {
	const names = ['js', 'cjs', 'mjs', 'ts'].flatMap((extension) => [
		`postcss.config.${extension}`,
		`.postcssrc.${extension}`,
	]);
	return [...names, '.postcssrc', '.postcssrc.json'].find((name) => isFile(path.join(root, name)));
}

/** Names the likely cause of stylesheets that fail or differ: a PostCSS config that is a function may want what only webpack gives it. */
export function checkPostcssFunction(root: string, advice: Advice): void {
	const name = findPostcssConfig(root);
	const text = name === undefined ? '' : readSource(path.join(root, name));
	if (!/^(?:module\.exports\s*=|export default)\s*(?:async\s*)?(?:function\b|\([^()]*\)\s*=>|\w+\s*=>)/m.test(text))
		return;
	advice.problem(
		`${name} is a function, and the stylesheets do not come out as they did.`,
		'It is still given "file", "mode" and "env", but not "webpackLoaderContext" or the options of postcss-loader. Make it do without them.',
	);
}
