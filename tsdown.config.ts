import { defineConfig, type UserConfig } from 'tsdown';
import { bundledLicences } from './scripts/bundled-licences.ts';

/**
 * Every build loads these, and as some 60 files they would take longer to load than to run. unplugin cannot join
 * them: it requires its own dependencies at run time.
 */
const BUNDLED = ['js-tokens', 'jsonc-parser', 'postcss', 'rtlcss'];

/** Modules that are loaded together, each with what it imports and no earlier group has. Split by use, they would be 45 small files. */
const GROUPS = {
	basics: /core.src.(?:diagnostics|files|options|wordpress.(?!project-slug))|\bcodes\.ts$/,
	plugins: /(?:unplugin.src.plugins|adapters.(?:siblings|unplugin))\.ts$/,
	json: /core.src.(?:json|php|wordpress)/,
	session: /core.src.(?:build|code|adapters.[\w-]+\.ts$)/,
	stylesheets: /core.src.stylesheets/,
	linker: /adapters.rollup.(?:standalone|rolldown-options)\.ts$/,
};

const node: UserConfig = defineConfig({
	entry: {
		'*': 'packages/unplugin/src/entry-points/*.ts',
		'webpack-loader': 'packages/core/src/adapters/webpack/loader.ts',
	},
	dts: { oxc: true },
	fixedExtension: false,
	deps: { alwaysBundle: BUNDLED, onlyBundle: false },
	plugins: [bundledLicences()],
	// No module of ours runs for its effects, so an entry point loads just the ones that it calls.
	treeshake: { moduleSideEffects: false },
	// RTLCSS evaluates the options in an `rtl:options` comment.
	checks: { eval: false },
	// The CommonJS build of jsonc-parser cannot be bundled.
	inputOptions: { resolve: { mainFields: ['module', 'main'] } },
	outputOptions: {
		codeSplitting: {
			groups: Object.entries(GROUPS).map(([name, pattern], index, all) => ({
				name,
				test: (id) => pattern.test(id) && !id.endsWith('.d.ts'),
				priority: all.length - index,
			})),
		},
	},
	logLevel: 'warn',
});

/** Built apart, so that it shares no chunk with the rest. */
const browser: UserConfig = defineConfig({
	entry: { 'dev-client': 'packages/unplugin/src/dev/client/index.ts' },
	platform: 'browser',
	dts: false,
	logLevel: 'warn',
});

const config: UserConfig[] = [node, browser];

export default config;
