import type { BuildConfig } from '@unplugin-wordpress/core';
import type { InputOptions, Plugin } from 'rolldown';
import { oxcJsx } from '../rollup-family/jsx.ts';
import { withRolldownPasses } from '../rollup-family/linking/rolldown-pass.ts';
import { withTrueMetadata } from '../rollup-family/patches/chunk-metadata.ts';
import { logFilterPlugin } from '../rollup-family/source-plugins.ts';
import { standalone, withOutputDefaults } from '../rollup-family/standalone.ts';
import { buildHost, unresolvedRequiresPlugin, webpackCompatPlugin } from '../rollup-family/webpack-syntax.ts';
import { scriptTargets } from '../shared/browsers.ts';
import { checkFolderName } from '../shared/files.ts';
import { sourceHooks } from '../shared/source-hooks.ts';

/** The input options that Rolldown needs, with or without Vite. */
export function withRolldownDefaults(options: InputOptions): InputOptions {
	const { jsx } = options.transform ?? {};
	return {
		...options,
		// Under any other value Rolldown refuses to cut chunks as the linker needs them.
		preserveEntrySignatures: options.preserveEntrySignatures === false ? false : 'allow-extension',
		moduleTypes: { '.js': 'jsx', '.mjs': 'jsx', ...options.moduleTypes },
		transform: {
			...options.transform,
			jsx: typeof jsx === 'object' || jsx === undefined ? oxcJsx(jsx) : jsx,
		},
		// The paths in region comments would make a version depend on the working folder.
		experimental: { attachDebugInfo: 'none', ...options.experimental },
	};
}

export function rolldownOptions(options: InputOptions, buildConfig: BuildConfig, watching: boolean): InputOptions {
	const { driver, plugins, constants } = standalone(buildConfig, { cwd: options.cwd ?? process.cwd(), watching });
	checkFolderName(driver.session.project.root, 'Rolldown', /\?/);
	const targets = scriptTargets(driver.session.project.root);
	const output: Plugin = {
		name: 'unplugin-wordpress:output-options',
		outputOptions: (given) => withRolldownPasses(withOutputDefaults(given, driver.session), input, driver),
	};
	const defined = { ...options.transform?.define, ...options.transform?.inject };
	const host = buildHost(driver, 'all', () => defined);
	const compat = [webpackCompatPlugin(host), unresolvedRequiresPlugin(host)];
	const input: InputOptions = withRolldownDefaults({
		...options,
		input: driver.takeInput(options),
		plugins: [
			compat,
			logFilterPlugin(),
			withTrueMetadata(driver.linking.takePlugins(options.plugins), driver),
			sourceHooks.rolldown(driver),
			plugins,
			output,
		],
		transform: {
			...(targets.length > 0 && { target: targets }),
			...options.transform,
			define: { ...constants, ...options.transform?.define },
		},
	});
	return input;
}
