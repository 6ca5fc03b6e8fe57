import {
	type Code,
	lazy,
	loadPackage,
	type LooseSourceMap,
	type SourceMap,
	toSourceMap,
	UsageError,
} from '@unplugin-wordpress/core';
import type * as Rolldown from 'rolldown';
import type * as RolldownUtils from 'rolldown/utils';
import type { Driver } from '../driver.ts';
import { modulesPlugin, SECOND_PASS_DIR, type SecondPass, toShakeResult, treeshakeOptions } from './second-pass.ts';

/** Returns the output options of the first pass, and notes what the second one has to do in its place. */
export function withRolldownPasses(
	output: Rolldown.OutputOptions,
	input: Rolldown.InputOptions,
	driver: Driver,
): Rolldown.OutputOptions {
	const { comments = true } = output;
	return {
		...driver.linking.takeOutput(output, rolldownPass(input, output, driver)),
		// The second pass needs the annotations, and code that is not yet mangled.
		minify: withoutMinifier(output),
		comments: { ...(typeof comments === 'object' ? comments : { legal: comments, jsdoc: comments }), annotation: true },
		// Short names go by position, so after a deploy they could mean other exports than an open page knows them as.
		minifyInternalExports: false,
		// Rolldown's wrappers would hide from the second pass what is unused. The linker keeps the order without them.
		strictExecutionOrder: false,
		manualChunks: undefined,
		advancedChunks: undefined,
		codeSplitting: {
			includeDependenciesRecursively: false,
			groups: [{ debugName: 'unplugin-wordpress', name: (id) => driver.linking.chunkNameOf(id) ?? null }],
		},
	};
}

/** Dropping dead code is a pass of its own, and of no use where a minifier follows. */
function withoutMinifier({ minify = 'dce-only' }: Rolldown.OutputOptions): 'dce-only' | false {
	return minify === 'dce-only' && minify;
}

function rolldownPass(input: Rolldown.InputOptions, output: Rolldown.OutputOptions, driver: Driver): SecondPass {
	const load = <Exports>(name: string): Exports => {
		// Under Vite it has to be Vite's own copy.
		const found = loadPackage<Exports>(name, [...driver.traits.toolFolders, driver.cwd, import.meta.dirname]);
		if (found) return found;
		throw new UsageError(`"${name}" cannot be loaded from ${driver.cwd}. Install Rolldown in the project.`);
	};
	const bundler = lazy(() => load<typeof Rolldown>('rolldown'));
	const utils = lazy(() => load<typeof RolldownUtils>('rolldown/utils'));
	const minifyOptions = toMinifyOptions(output, input);

	const pass: SecondPass = {
		async shake(request, sourcemap) {
			const bundle = await bundler().rolldown({
				input: request.entry,
				plugins: [modulesPlugin(request)],
				platform: 'neutral',
				tsconfig: false,
				treeshake: treeshakeOptions(input.treeshake),
				transform: { target: input.transform?.target },
				experimental: { attachDebugInfo: 'none' },
				preserveEntrySignatures: 'strict',
				// The first pass has already reported every warning for this code.
				logLevel: 'silent',
			});
			const { keepNames, generatedCode } = output;
			const options = { dir: SECOND_PASS_DIR, sourcemap, keepNames, generatedCode, minify: withoutMinifier(output) };
			const generated = await bundle.generate(options).finally(() => bundle.close());
			return toShakeResult(generated.output[0]);
		},
		define({ text, map }, define) {
			const options = { define, sourceType: 'module', tsconfig: false, ...mapOptions(map) } as const;
			const result = utils().transformSync('chunk.js', text, options);
			return result.errors.length > 0 ? undefined : toCode(result);
		},
	};
	if (!minifyOptions) return pass;
	return {
		...pass,
		async minify(code, file, format) {
			const { text, map } = code;
			const options = { ...minifyOptions, module: format === 'module', ...mapOptions(map) };
			const result = await utils().minify(file, text, options);
			// The check in output-guard.ts reports a script that does not parse.
			return result.errors.length > 0 ? code : toCode(result);
		},
	};
}

/** Oxc composes its own map with the given one. */
function mapOptions(inputMap: SourceMap | undefined): { sourcemap: boolean; inputMap?: SourceMap } {
	return inputMap ? { sourcemap: true, inputMap } : { sourcemap: false };
}

function toCode({ code, map }: { code: string; map?: LooseSourceMap | undefined }): Code {
	return { text: code, ...(map && { map: toSourceMap(map) }) };
}

/** What Rolldown would give its minifier. */
function toMinifyOptions(
	{ minify, keepNames }: Rolldown.OutputOptions,
	{ transform }: Rolldown.InputOptions,
): RolldownUtils.MinifyOptions | undefined {
	if (!minify || minify === 'dce-only') return undefined;
	const { compress = true, mangle = true, codegen = true } = minify === true ? {} : minify;
	const names = keepNames ? { keepNames: { function: true, class: true } } : {};
	const target = transform?.target === undefined ? {} : { target: transform.target };
	return {
		compress: compress && { ...target, ...names, ...(compress !== true && compress) },
		mangle: mangle && { ...names, ...(mangle !== true && mangle) },
		// The first pass has dropped the legal comments unless they are to stay.
		codegen: codegen && { removeWhitespace: true, legalComments: 'inline', ...(codegen !== true && codegen) },
	};
}
