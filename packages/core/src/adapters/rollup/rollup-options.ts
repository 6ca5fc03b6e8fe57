import type { InputOptions, Plugin } from 'rollup';
import type { Part } from '../../build/part.ts';
import { chunksForOrder } from './execution-order.ts';
import { explainParseErrors } from './fill-ins/parse-errors.ts';
import { jsonModulesPlugin } from './fill-ins/files-plugin.ts';
import { constantsPlugin } from './source-plugins.ts';
import { standalone, withOutputDefaults } from './standalone.ts';

export function rollupOptions(options: InputOptions, parts: readonly Part[], watching: boolean): InputOptions {
	const writesItself = !watching && printsToStandardOutput(options);
	const { driver, plugins, constants } = standalone(parts, { cwd: process.cwd(), watching, writesItself });
	const output: Plugin = {
		name: 'unplugin-wordpress:output-options',
		outputOptions(given) {
			let ordered: Map<string, string> | undefined;
			return {
				...withOutputDefaults(given, driver.session),
				...(given.manualChunks === undefined && {
					manualChunks: (id, context) => (ordered ??= chunksForOrder(context, driver)).get(id),
					onlyExplicitManualChunks: true,
				}),
				// Each chunk has to import just what its own modules do.
				hoistTransitiveImports: false,
				inlineDynamicImports: false,
				// A chunk without code may still stand for stylesheets.
				experimentalMinChunkSize: 0,
			};
		},
		// An entry may hold only stylesheets, and the linker copes with cycles.
		onLog: (_, { code }) => code !== 'EMPTY_BUNDLE' && code !== 'CIRCULAR_CHUNK',
	};
	return {
		jsx: 'react-jsx',
		preserveEntrySignatures: 'allow-extension',
		...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
		input: driver.takeInput(options),
		plugins: [
			options.plugins,
			jsonModulesPlugin(),
			constantsPlugin(constants),
			explainParseErrors(driver),
			plugins,
			output,
		],
	};
}

/** The command line decides this before any plugin runs, and leaves its list of outputs in the input options. */
function printsToStandardOutput(options: InputOptions): boolean {
	const [output] = 'output' in options && Array.isArray(options.output) ? options.output : [];
	return /\brollup$/.test(process.argv[1] ?? '') && output !== undefined && !output.dir && !output.file;
}
