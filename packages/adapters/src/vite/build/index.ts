import path from 'node:path';
import { type BuildConfig, STYLESHEET_RE, withoutExtension } from '@unplugin-wordpress/core';
import type { InputOptions } from 'rolldown';
import type { ConfigEnv, Plugin, ResolvedConfig, UserConfig } from 'vite';
import { withRolldownDefaults } from '../../rolldown/options.ts';
import { scriptTargets, toBrowsers } from '../../rollup-family/browsers.ts';
import { type BundlerTraits, Driver } from '../../rollup-family/driver.ts';
import { defaultFileNames } from '../../rollup-family/file-names.ts';
import type { Input } from '../../rollup-family/host.ts';
import { withRolldownPasses } from '../../rollup-family/linking/rolldown-pass.ts';
import { familyPlugins } from '../../rollup-family/plugins.ts';
import { Rebuilds } from '../../rollup-family/rebuilds.ts';
import { logFilterPlugin } from '../../rollup-family/source-plugins.ts';
import { buildHost, webpackCompatPlugin } from '../../rollup-family/webpack-syntax/plugin.ts';
import { withTrueMetadata } from '../../rollup-family/patches/chunk-metadata.ts';
import { areAllOurs } from '../../shared/plugin-group.ts';
import { sourceHooks } from '../../shared/source-hooks.ts';
import { hasLaravel } from '../integrations/other-plugins.ts';
import { tailwindPlugins } from '../integrations/tailwind.ts';
import { applyAliases, commonConfig, createSession, definedIn, type ViteSetup } from '../setup.ts';
import {
	cacheStylesheets,
	disablePreloading,
	hideFileList,
	replaceUsersHooks,
	skipIdleChunkHooks,
	viteFolder,
} from '../workarounds.ts';
import { Base } from './base.ts';
import { completeManifest } from './manifest.ts';
import { StylesheetCapture } from './stylesheets.ts';
import { summaryPlugin } from './summary-plugin.ts';

export function setUpBuild(buildConfig: BuildConfig, config: UserConfig, environment: ConfigEnv): ViteSetup {
	const session = createSession(buildConfig, config, environment);
	const build = config.build ?? {};
	const capture = new StylesheetCapture(Boolean(build.sourcemap));
	const base = new Base();
	const traits: BundlerTraits = {
		toolFolders: [],
		cssMinify: false,
		sourceMaps: Boolean(build.sourcemap),
		resolveAssetUrls: (stylesheet) => capture.urls.resolve(stylesheet),
	};
	const root = path.resolve(config.root ?? '');
	const driver = new Driver(session, traits, root);
	const { input, output } = build.rolldownOptions ?? {};
	const hasInput = Boolean(input ?? config.input ?? build.lib);
	const isAlone = areAllOurs([config.plugins, build.rolldownOptions?.plugins]);
	let resolvedConfig: ResolvedConfig | undefined;
	const targets = build.target === undefined ? scriptTargets(session.project.root) : [];

	let inputOptions: InputOptions = {};
	const options: Plugin = {
		name: 'unplugin-wordpress:options',
		// Without an input of the user's, Vite has put index.html there.
		options: (given) =>
			(inputOptions = withRolldownDefaults({
				...given,
				// Rolldown compiles the JSX in `.js` files, and Vite gives it no options for that.
				transform: { ...(resolvedConfig?.oxc && { jsx: resolvedConfig.oxc.jsx }), ...given.transform },
				plugins: withTrueMetadata(driver.linking.takePlugins(given.plugins), driver),
				input: driver.takeInput({ ...given, input: hasInput ? withUniqueNames(given.input) : [] }),
			})),
		outputOptions(given) {
			const own = [output ?? []].flat()[0];
			const defaults = Object.entries(defaultFileNames(session)).filter(([name]) => !own || !(name in own));
			return withRolldownPasses({ ...given, ...Object.fromEntries(defaults), format: 'es' }, inputOptions, driver);
		},
	};

	return {
		config: {
			...commonConfig(session, config),
			// A plugin's URL is known only on the site.
			base: config.base ?? './',
			dev: { sourcemap: { css: Boolean(build.sourcemap) } },
			experimental: {
				renderBuiltUrl: capture.urls.renderBuiltUrl(base.renderBuiltUrl(config.experimental?.renderBuiltUrl)),
			},
			build: {
				outDir: build.outDir ?? session.project.outDir,
				emptyOutDir: build.emptyOutDir ?? false,
				// As files, images are cached apart from the code. SVG stays inline, as icons in saved markup rely on.
				assetsInlineLimit: build.assetsInlineLimit ?? ((file) => file.endsWith('.svg')),
				reportCompressedSize: build.reportCompressedSize ?? false,
				// Vite's warning recommends chunking options that have no effect here, and the summary shows the sizes.
				chunkSizeWarningLimit: build.chunkSizeWarningLimit ?? Infinity,
				modulePreload: false,
				cssCodeSplit: true,
				// Stylesheets are minified after their RTL stylesheets are made, which needs their comments.
				cssMinify: false,
				...(targets.length > 0 && { target: targets }),
			},
		},
		async configResolved(resolved) {
			resolvedConfig = resolved;
			const cssTargets = [resolved.build.cssTarget || []].flat();
			traits.cssMinify = (build.cssMinify ?? resolved.build.minify) !== false && { targets: toBrowsers(cssTargets) };
			if (resolved.build.manifest)
				traits.completeFiles = (files, built) => completeManifest(files, built, driver, resolved, hasLaravel(config));
			traits.base = base.configResolved(resolved);
			traits.toolFolders = viteFolder(resolved);
			if (config.logLevel !== 'info' && !build.reportCompressedSize) hideFileList(resolved);
			disablePreloading(resolved);
			skipIdleChunkHooks(resolved);
			capture.configResolved(resolved, driver);

			const moduleInputs = resolved.build.watch ? cacheStylesheets(resolved) : undefined;
			if (!moduleInputs) return;
			const { pluginCalls } = (driver.rebuilds = new Rebuilds(moduleInputs));
			const isObserved = await replaceUsersHooks(resolved, config.plugins, (plugin) => pluginCalls.observe(plugin));
			pluginCalls.needsWholeBuilds ||=
				(!isObserved && !isAlone) || [output ?? []].flat().some(({ plugins }) => plugins);
		},
		plugins: (resolved) => [
			options,
			logFilterPlugin(),
			webpackCompatPlugin({
				...buildHost(driver, 'all', () => definedIn(resolved)),
				alias: (request) => applyAliases(resolved, request),
			}),
			...tailwindPlugins(resolved, () => session.project.outDir),
			...base.plugins(),
			...capture.plugins(),
			sourceHooks.vite(driver),
			...familyPlugins(driver),
			summaryPlugin(driver, isAlone),
		],
	};
}

/** Inputs in a list are named after their files, and two folders may each have an `app.css`. */
function withUniqueNames(input: Input | undefined): Input | undefined {
	if (!Array.isArray(input)) return input;
	const nameOf = (source: string): string => withoutExtension(path.basename(source));
	const outputs = input.map((source) => `${nameOf(source)} ${STYLESHEET_RE.test(source)}`);
	if (new Set(outputs).size === outputs.length) return input;
	const named: Record<string, string> = {};
	for (const source of new Set(input)) {
		let name = nameOf(source);
		for (let number = 2; name in named; number++) name = nameOf(source) + number;
		named[name] = source;
	}
	return named;
}
