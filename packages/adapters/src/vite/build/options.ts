import path from 'node:path';
import { type Session, STYLESHEET_RE, withoutExtension } from '@unplugin-wordpress/core';
import type { InputOptions } from 'rolldown';
import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { withRolldownDefaults } from '../../rolldown/options.ts';
import { scriptTargets } from '../../shared/browsers.ts';
import type { Driver } from '../../rollup-family/driver.ts';
import { defaultFileNames } from '../../rollup-family/file-names.ts';
import type { Input } from '../../rollup-family/plugin-api.ts';
import { withRolldownPasses } from '../../rollup-family/linking/rolldown-pass.ts';
import { withTrueMetadata } from '../../rollup-family/patches/chunk-metadata.ts';

/** Vite's options for a build. Most give way to the user's own. */
export function buildDefaults({ project }: Session, { base, build = {}, resolve }: UserConfig): UserConfig {
	const isDevelopment = project.mode === 'development';
	const targets = build.target === undefined ? scriptTargets(project.root) : [];
	return {
		// A plugin's URL is known only on the site.
		base: base ?? './',
		// Vite picks this condition by `NODE_ENV`, which it sets to production for a build in any mode.
		...(isDevelopment && !resolve?.conditions && { resolve: { conditions: ['module', 'browser', 'development'] } }),
		build: {
			outDir: build.outDir ?? project.outDir,
			emptyOutDir: build.emptyOutDir ?? false,
			sourcemap: build.sourcemap ?? isDevelopment,
			...(isDevelopment && { minify: build.minify ?? false }),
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
	};
}

/** Rolldown's options. `isAlone` says that the config has no other plugin, so a report of slow ones is of no use. */
export function optionsPlugin(driver: Driver, config: UserConfig, { oxc }: ResolvedConfig, isAlone: boolean): Plugin {
	const { input, output } = config.build?.rolldownOptions ?? {};
	// Without an input of the user's, Vite gives Rolldown index.html.
	const hasInput = Boolean(input ?? config.input ?? config.build?.lib);
	let inputOptions: InputOptions = {};
	return {
		name: 'unplugin-wordpress:options',
		options: (given) =>
			(inputOptions = withRolldownDefaults({
				...given,
				...(isAlone && { checks: { pluginTimings: false, ...given.checks } }),
				// Rolldown compiles the JSX in `.js` files, and Vite gives it no options for that.
				transform: { ...(oxc && { jsx: oxc.jsx }), ...given.transform },
				plugins: withTrueMetadata(driver.linking.takePlugins(given.plugins), driver),
				input: driver.takeInput({ ...given, input: hasInput ? withUniqueNames(given.input) : [] }),
			})),
		outputOptions(given) {
			const own = [output ?? []].flat()[0];
			const defaults = Object.entries(defaultFileNames(driver.session)).filter(([name]) => !own || !(name in own));
			return withRolldownPasses({ ...given, ...Object.fromEntries(defaults), format: 'es' }, inputOptions, driver);
		},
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
