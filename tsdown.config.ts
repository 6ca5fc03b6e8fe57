import { defineConfig, type UserConfig } from 'tsdown';

const BASICS_RE =
	/core.src.(?:diagnostics|files|options|wordpress.(?!project-slug)|json.(?:value|print)\b|stylesheets.kinds)(?!.*\.d\.ts$)|\bcodes\.ts$/;

const node: UserConfig = defineConfig({
	entry: {
		'*': 'packages/unplugin/src/entry-points/*.ts',
		'webpack-loader': 'packages/core/src/adapters/webpack/loader.ts',
	},
	dts: { oxc: true },
	fixedExtension: false,
	// No module of ours runs for its effects, so an entry point loads just the ones that it calls.
	treeshake: { moduleSideEffects: false },
	inputOptions: { preserveEntrySignatures: 'allow-extension' },
	outputOptions: {
		// Every entry point needs these small modules, and Node takes longer to load a file than to run one.
		codeSplitting: { groups: [{ name: 'basics', test: BASICS_RE }], includeDependenciesRecursively: false },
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
