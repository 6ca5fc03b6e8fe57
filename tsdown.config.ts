import { createRequire } from 'node:module';
import { defineConfig, type UserConfig } from 'tsdown';
import { bundledLicences } from './scripts/bundled-licences.ts';
import { minifiedRuntime } from './scripts/minified-runtime.ts';

const BUNDLED = [
	// Every build loads these, and as separate files they would take longer to load than to run.
	'js-tokens',
	'jsonc-parser',
	'es-module-lexer',
	'@jridgewell/sourcemap-codec',
	// Only `zip` loads these, and it uses a small part of what they would install.
	'fflate',
	'ignore',
];

/** Modules that are loaded together, each with what it imports and no earlier group has. Split by use, they would be dozens of small files. */
const GROUPS = {
	core: /packages.core.src/,
	plugins: /unplugin.src.plugins\.ts$/,
	markup: /block-markup.src.project.project\.ts$/,
	linker: /adapters.src.(?:rollup-family.standalone|rolldown.options)\.ts$/,
};

/** The parser is one file, which `require()` loads on demand. Its package would install several megabytes more. */
const BABEL_PARSER = createRequire(import.meta.url).resolve('@babel/parser');

const node: UserConfig = defineConfig({
	entry: {
		'*': 'packages/unplugin/src/entry-points/*.ts',
		'webpack-loader': 'packages/adapters/src/webpack/loader.ts',
	},
	dts: { oxc: true },
	fixedExtension: false,
	deps: { alwaysBundle: BUNDLED, onlyBundle: false },
	plugins: [bundledLicences([BABEL_PARSER]), minifiedRuntime()],
	copy: { from: BABEL_PARSER, rename: 'babel-parser.cjs' },
	// No module of ours runs for its effects, so an entry point loads just the ones that it calls.
	treeshake: { moduleSideEffects: false },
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
	entry: { 'dev-client': 'packages/adapters/src/vite/dev/client/index.ts' },
	platform: 'browser',
	dts: false,
	treeshake: { moduleSideEffects: false },
	logLevel: 'warn',
});

const config: UserConfig[] = [node, browser];

export default config;
