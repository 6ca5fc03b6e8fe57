import type { ResolvedConfig, UserConfig } from 'vite';
import { areAllOurs } from '../../shared/plugin-group.ts';
import { awaitPlugins, type NamedPlugin } from '../../shared/plugin-list.ts';
import type { ViteStylesheets } from '../stylesheets/index.ts';

/** The parts of @vitejs/plugin-react, which in a build only set options. */
const REACT_RE = /^vite:react(?:-babel|-refresh(?:-fbm)?|-virtual-preamble|:refresh-wrapper|:config-post)$/;
/** A plugin can add other plugins in these. */
const ADDING_HOOKS = ['applyToEnvironment', 'options'];
const MODULE_HOOKS = [...ADDING_HOOKS, 'resolveId', 'load', 'transform', 'moduleParsed'];
const BUNDLE_HOOKS = [...ADDING_HOOKS, 'generateBundle', 'writeBundle'];

/** The plugins in a config of which we do not know what they do. */
export async function unknownPlugins({ plugins, build }: UserConfig): Promise<NamedPlugin[]> {
	const { plugins: inputPlugins, output = [] } = build?.rolldownOptions ?? {};
	const all = await awaitPlugins([plugins, inputPlugins, [output].flat().map((one) => one.plugins)]);
	return all.filter((plugin) => !areAllOurs(plugin) && !REACT_RE.test(plugin.name));
}

/** Whether some plugin could tell a Sass module that we have compiled from one that Vite has. */
export function seesSassModules(unknown: readonly NamedPlugin[], { css }: UserConfig): boolean {
	const hasPlugins = typeof css?.postcss === 'object' || css?.transformer === 'lightningcss';
	return hasPlugins || unknown.some((plugin) => MODULE_HOOKS.some((hook) => hook in plugin));
}

export function seesBundle(unknown: readonly NamedPlugin[]): boolean {
	return unknown.some((plugin) => BUNDLE_HOOKS.some((hook) => hook in plugin));
}

/** Whether an entry depends only on files that we can name, and nothing needs to see all entries in one bundle. */
export function allowsPartialRebuilds(
	unknown: readonly NamedPlugin[],
	{ hasOwnTransforms, sass }: ViteStylesheets,
	{ build, css }: ResolvedConfig,
): boolean {
	const listsBundle = build.manifest || build.ssrManifest || build.license || (css.modules && css.modules.getJSON);
	return Boolean(build.watch) && unknown.length === 0 && !hasOwnTransforms && !sass.runsUsersCode && !listsBundle;
}
