import path from 'node:path';
import type { BuildConfig } from '@unplugin-wordpress/core';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import { areAllOurs } from '../plugin-group.ts';
import { projectBrowsers, toBrowsers, toScriptTargets } from '../rollup/browsers.ts';
import { type BundlerTraits, Driver, dropPlaceholderEntry } from '../rollup/driver.ts';
import { defaultFileNames } from '../rollup/file-names.ts';
import { familyPlugins } from '../rollup/plugins.ts';
import { Rebuilds } from '../rollup/rebuilds.ts';
import { ROLLDOWN_OUTPUT, withRolldownDefaults } from '../rollup/rolldown-options.ts';
import { withTrueMetadata } from '../rollup/workarounds.ts';
import { sourceHooks } from '../source-hooks.ts';
import { commonConfig, createSession, type ViteSetup } from './setup.ts';
import { StylesheetCapture } from './stylesheets.ts';
import { cacheStylesheets, disablePreloading, skipIdleChunkHooks, viteFolder } from './workarounds.ts';

/** Runs before Vite lists the entries in its manifest. */
const HIDE_PLACEHOLDER_ENTRY: Plugin = {
	name: 'unplugin-wordpress:hide-anchor',
	generateBundle: { order: 'pre', handler: (_, bundle) => dropPlaceholderEntry(bundle) },
};

export function setUpBuild(buildConfig: BuildConfig, config: UserConfig, environment: ConfigEnv): ViteSetup {
	const session = createSession(buildConfig, config, environment);
	const build = config.build ?? {};
	const capture = new StylesheetCapture(Boolean(build.sourcemap));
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
	let hasManifest = false;
	const targets = build.target === undefined ? toScriptTargets(projectBrowsers(session.project.root) ?? []) : [];

	const options: Plugin = {
		name: 'unplugin-wordpress:options',
		// Without an input of the user's, Vite has put index.html there.
		options: (given) =>
			withRolldownDefaults({
				...given,
				plugins: withTrueMetadata(given.plugins, driver),
				input: driver.takeInput(hasInput ? given : { ...given, input: [] }),
			}),
		outputOptions(given) {
			const own = [output ?? []].flat()[0];
			const defaults = Object.entries(defaultFileNames(session)).filter(([name]) => !own || !(name in own));
			return {
				...ROLLDOWN_OUTPUT,
				...given,
				...Object.fromEntries(defaults),
				format: 'es',
				codeSplitting: own?.codeSplitting || true,
			};
		},
	};

	return {
		config: {
			...commonConfig(session, config),
			// A plugin's URL is known only on the site.
			base: config.base ?? './',
			dev: { sourcemap: { css: Boolean(build.sourcemap) } },
			experimental: { renderBuiltUrl: capture.urls.renderBuiltUrl(config.experimental?.renderBuiltUrl) },
			build: {
				outDir: build.outDir ?? session.project.outDir,
				emptyOutDir: build.emptyOutDir ?? false,
				// As files, images are cached apart from the code. SVG stays inline, as icons in saved markup rely on.
				assetsInlineLimit: build.assetsInlineLimit ?? ((file) => file.endsWith('.svg')),
				reportCompressedSize: build.reportCompressedSize ?? false,
				modulePreload: false,
				cssCodeSplit: true,
				// Stylesheets are minified after they are flipped, which needs their comments.
				cssMinify: false,
				...(targets.length > 0 && { target: targets }),
			},
		},
		configResolved(resolved) {
			const cssTargets = [resolved.build.cssTarget || []].flat();
			traits.cssMinify = (build.cssMinify ?? resolved.build.minify) !== false && { targets: toBrowsers(cssTargets) };
			hasManifest = Boolean(resolved.build.manifest);
			traits.toolFolders = viteFolder(resolved);
			disablePreloading(resolved);
			skipIdleChunkHooks(resolved);
			capture.configResolved(resolved, driver);

			const isAlone = areAllOurs([config.plugins, build.rolldownOptions?.plugins]);
			const moduleInputs = resolved.build.watch && isAlone ? cacheStylesheets(resolved) : undefined;
			driver.rebuilds = moduleInputs && new Rebuilds(moduleInputs);
		},
		plugins: () => [
			options,
			...(hasManifest ? [HIDE_PLACEHOLDER_ENTRY] : []),
			...capture.plugins(),
			sourceHooks.vite(driver),
			...familyPlugins(driver),
		],
	};
}
