import { type BuildConfig, isAtLeast } from '@unplugin-wordpress/core';
import type { ConfigEnv, Plugin, ResolvedConfig, UserConfig } from 'vite';
import { Driver } from '../../rollup-family/driver.ts';
import { familyPlugins } from '../../rollup-family/plugins.ts';
import { logFilterPlugin } from '../../rollup-family/source-plugins.ts';
import { Rebuilds } from '../../rollup-family/watching/rebuilds.ts';
import { buildHost, webpackCompatPlugin } from '../../rollup-family/webpack-syntax.ts';
import { toBrowsers } from '../../shared/browsers.ts';
import { sourceHooks } from '../../shared/source-hooks.ts';
import { loadVite, viteFolders } from '../find-vite.ts';
import { hasLaravel } from '../integrations/laravel.ts';
import { tailwindPlugins } from '../integrations/tailwind.ts';
import { Lapses } from '../patches/lapses.ts';
import { disablePreloading } from '../patches/preloading.ts';
import { takeOverFromRoots } from '../patches/roots-plugin.ts';
import { StylesheetUrls } from '../patches/stylesheet-urls.ts';
import { applyAliases, commonConfig, configFilesOf, createSession, definedIn, type ViteSetup } from '../setup.ts';
import { ViteStylesheets } from '../stylesheets/index.ts';
import { Base, outputUrl } from './base.ts';
import { CompiledSassModules } from './compiled-sass.ts';
import { completeManifest } from './manifest.ts';
import { buildDefaults, optionsPlugin } from './options.ts';
import { allowsPartialRebuilds, seesBundle, seesSassModules, unknownPlugins } from './other-plugins.ts';
import { capturePlugins, stylesheetInputs, stylesheetInputsPlugin } from './stylesheets.ts';
import { buildWithShortErrors, summaryLogger, summaryPlugin } from './terminal.ts';

export async function setUpBuild(
	buildConfig: BuildConfig,
	config: UserConfig,
	environment: ConfigEnv,
	version: string | undefined,
): Promise<ViteSetup> {
	const lapses = new Lapses();
	takeOverFromRoots(config, lapses);
	const session = createSession(buildConfig, config, environment);
	const unknown = await unknownPlugins(config);
	const stylesheets = new ViteStylesheets(session, config, await loadVite(config.root ?? ''));
	const compiledSass = new CompiledSassModules(stylesheets);
	const urls = new StylesheetUrls();
	const base = new Base();
	const customLogger = await summaryLogger(config);
	/** Vite's `build()` hands the bundle to its caller, and `vite build` does not. */
	let isBundleDropped = false;

	function plugins(resolved: ResolvedConfig): Plugin[] {
		const { build } = resolved;
		const minifiesCss = (config.build?.cssMinify ?? build.minify) !== false;
		const isPartial = allowsPartialRebuilds(unknown, stylesheets, resolved);
		const driver: Driver = new Driver(session, resolved.root, {
			toolFolders: viteFolders(resolved),
			cssMinify: minifiesCss && { targets: toBrowsers([build.cssTarget || []].flat()) },
			sourceMaps: Boolean(build.sourcemap),
			resolveAssetUrls: (stylesheet) => urls.resolve(stylesheet),
			completeFiles: (files, built) => completeManifest(files, built, driver, resolved, hasLaravel(config)),
			base: outputUrl(resolved.base),
			configFiles: configFilesOf(resolved),
			skipsUnchangedFiles: () => !seesBundle(unknown) && (Boolean(build.watch) || isBundleDropped),
			rebuilds: isPartial ? new Rebuilds(stylesheetInputs(stylesheets, compiledSass)) : undefined,
		});
		return [
			optionsPlugin(driver, config, resolved, unknown.length === 0),
			logFilterPlugin(),
			webpackCompatPlugin({
				...buildHost(driver, 'all', () => definedIn(resolved)),
				alias: (request) => applyAliases(resolved, request),
			}),
			tailwindPlugins(resolved, () => session.project.outDir),
			base.plugins(resolved.base),
			seesSassModules(unknown, config) ? [] : compiledSass.plugin(),
			stylesheets.plugins(),
			stylesheetInputsPlugin(driver, stylesheets, compiledSass),
			capturePlugins(urls, driver.sourceMaps),
			{ name: 'unplugin-wordpress:lapses', buildEnd: () => lapses.reportIn(driver.build) },
			sourceHooks.vite(driver),
			familyPlugins(driver),
			summaryPlugin(driver),
		].flat();
	}

	const defaults = buildDefaults(session, config);
	const hasMaps = Boolean(defaults.build?.sourcemap);
	// Vite 8.4 has moved the option for maps of stylesheets, and warns of the earlier one.
	const hasDevSourcemap = !isAtLeast(version ?? '', '8.4');
	return {
		config: {
			...commonConfig(session, config),
			...defaults,
			css: { ...(await stylesheets.options()), ...(hasDevSourcemap && { devSourcemap: hasMaps }) },
			dev: { sourcemap: { css: hasMaps } },
			customLogger,
			experimental: { renderBuiltUrl: urls.renderBuiltUrl(base.renderBuiltUrl(config.experimental?.renderBuiltUrl)) },
		},
		configResolved(resolved) {
			stylesheets.sass.configResolved(resolved, Boolean(resolved.build.sourcemap));
			disablePreloading(resolved, lapses);
		},
		buildApp(builder) {
			// Without our logger, Vite lists the files of the bundle.
			isBundleDropped = customLogger !== undefined;
			return buildWithShortErrors(builder).finally(() => (isBundleDropped = false));
		},
		plugins,
	};
}
