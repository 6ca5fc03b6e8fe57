import path from 'node:path';
import { STYLESHEET_RE } from '@unplugin-wordpress/core';
import { type Advice, groupBy } from '../advice.ts';
import { packageOf } from '../project.ts';
import type { AssetDescription, BuildDescription } from '../webpack/description.ts';
import type { PlannedExternals } from './externals.ts';
import { Code, fromConfigFolder, type Options, quote, type Value } from './print.ts';
import type { PlanContext, Target } from './targets.ts';

/** Vite's `resolve.extensions`, in the order in which wp-scripts tries them. */
const EXTENSIONS = ['.jsx', '.ts', '.tsx', '.js', '.mjs', '.mts', '.json'];

/** What some configs say by name, with later ones winning. */
export function merged<Config, Item>(
	configs: Config[],
	pick: (config: Config) => Record<string, Item>,
): [string, Item][] {
	return Object.entries(Object.assign({}, ...configs.map(pick)));
}

function asTarget(request: string): Value {
	return request.startsWith('./') ? fromConfigFolder(request) : request;
}

/** The options of Vite itself. */
export function planViteOptions(
	{ configs, outDir }: Target,
	externals: PlannedExternals,
	context: PlanContext,
): Options {
	const [devtool] = configs.flatMap((config) => config.devtool || []);
	const scss = configs.find(({ sass }) => sass.additionalData || sass.loadPaths)?.sass;
	const assets = configs.flatMap((config) => config.assets);
	const svgs = assets.filter(({ source, file }) => file && source.endsWith('.svg'));
	const hasSvgModules = configs.some(({ loaders }) => loaders.some(({ file }) => file.endsWith('.svg')));
	const provided = merged(configs, ({ provides }) => provides).map(([name, [request = '', member]]) => [
		name,
		member ? [asTarget(request), member] : asTarget(request),
	]);
	return {
		base: configs.find(({ publicPath }) => publicPath?.match(/^(?:https?:)?\//))?.publicPath,
		resolve: planResolve(configs, externals, context.advice),
		oxc: { jsx: externals.jsx },
		css: { preprocessorOptions: { scss } },
		build: {
			outDir: outDir === 'build' ? undefined : outDir || '.',
			sourcemap: devtool && !devtool.includes('eval') ? (/inline|hidden/.exec(devtool)?.[0] ?? true) : undefined,
			minify: configs.every(({ minimizes }) => minimizes) ? undefined : false,
			assetsInlineLimit: svgs.length > 0 && !hasSvgModules ? 0 : undefined,
			rolldownOptions: {
				external: externals.unlisted,
				shimMissingExports: context.corrections.missingExports.size > 0 || undefined,
				transform: { inject: Object.fromEntries(provided) },
				output: { globals: externals.globals, assetFileNames: planAssetNames(assets, outDir) },
			},
		},
	};
}

function planResolve(configs: BuildDescription[], externals: PlannedExternals, advice: Advice): Options {
	const declared = merged(configs, ({ aliases }) => aliases);
	const requests = merged(configs, (config) => config.requests);
	const isAliased = (request: string): boolean =>
		declared.some(([name]) => `${request}$` === name || `${request}/`.startsWith(`${name}/`));
	const aliases = new Map<string, Value>();
	for (const [name, target] of declared) {
		// webpack asks its externals before its aliases, and Vite after them.
		if ((name === 'lodash-es' && target === 'lodash') || externals.isExternal(name.replace(/\$$/, ''))) continue;
		const remedy = 'Point it at an empty file in "resolve.alias".';
		if (target === false) advice.problem(`The alias "${name}" is false, which Vite does not have.`, remedy);
		else aliases.set(name, asTarget(target));
	}

	// Through `resolve.modules` or a resolver plugin, a request that looks like a package's leads to a file of the project.
	for (const [request, file] of requests) {
		const isBare = /^[\w@~]/.test(request) && !path.isAbsolute(request) && !isAliased(request);
		if (!isBare || /^node_modules\/|^\.\.|:/.test(file + request)) continue;
		const [name = '', ...rest] = request.split('/');
		const at = file.lastIndexOf(`/${(rest.length > 0 ? rest : [name]).join('/')}`);
		if (at >= 0 && !STYLESHEET_RE.test(file))
			aliases.set(name, fromConfigFolder(file.slice(0, at) + (rest.length > 0 ? '' : `/${name}`)));
	}

	const omitted = requests.filter(
		([request, file]) =>
			!request.split('?')[0]?.endsWith(path.extname(file)) &&
			packageOf(file) !== request &&
			!file.startsWith('node_modules/'),
	);
	const extensions = [...new Set([...EXTENSIONS, ...omitted.map(([, file]) => path.extname(file))])];
	const exact = (name: string): Code => new Code(`/^${name.slice(0, -1).replace(/[^\w@-]/g, '\\$&')}$/`);
	return {
		alias: [...aliases.keys()].some((name) => name.endsWith('$'))
			? Array.from(aliases, ([name, replacement]) => ({ find: name.endsWith('$') ? exact(name) : name, replacement }))
			: Object.fromEntries(aliases),
		extensions: extensions.length > EXTENSIONS.length ? extensions : undefined,
	};
}

/** Keeps the names of images and fonts that have no hash, by which code such as Leaflet's finds them. */
function planAssetNames(assets: readonly AssetDescription[], outDir: string): Value {
	const emitted = assets.flatMap(({ source, file }) => (file ? [{ source, file }] : []));
	const unhashed = emitted.filter(({ source, file }) => path.basename(source) === path.basename(file));
	const groups = [
		...groupBy(unhashed, ({ file }) =>
			path.posix.join(path.posix.relative(outDir, path.posix.dirname(file)), '[name][extname]'),
		),
	];
	if (groups.length === 0 || (groups.length === 1 && unhashed.length === emitted.length)) return groups[0]?.[0];
	const branches = groups.map(([template, files]) => {
		const extensions = new Set(files.map(({ file }) => path.extname(file).slice(1)));
		return `/\\.(${[...extensions].join('|')})$/.test(names[0]) ? ${quote(template)} :`;
	});
	return new Code(`({ names }) => ${branches.join(' ')} 'assets/[name].[hash][extname]'`);
}
