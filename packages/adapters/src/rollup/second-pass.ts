import path from 'node:path';
import { lazy, loadPackage, realPath } from '@unplugin-wordpress/core';
import type * as Rollup from 'rollup';
import type { Driver } from '../rollup-family/driver.ts';
import {
	modulesPlugin,
	SECOND_PASS_DIR,
	type SecondPass,
	toShakeResult,
	treeshakeOptions,
} from '../rollup-family/linking/second-pass.ts';

/** Returns the output options of the first pass, and notes what the second one has to do in its place. */
export function withRollupPasses(
	output: Rollup.OutputOptions,
	input: Rollup.InputOptions,
	driver: Driver,
): Rollup.OutputOptions {
	const { generatedCode: given } = output;
	// Libraries know a namespace object by its `Symbol.toStringTag`.
	const generatedCode = { symbols: true, ...(typeof given === 'string' ? { preset: given } : given) };
	const manualChunks = (id: string): string | undefined => driver.linking.chunkNameOf(id);
	return {
		...driver.linking.takeOutput(
			output,
			rollupPass(input, { generatedCode, compact: output.compact ?? false }, driver),
			manualChunks,
		),
		generatedCode,
		manualChunks,
		onlyExplicitManualChunks: true,
		// Each chunk has to import just what its own modules do.
		hoistTransitiveImports: false,
		inlineDynamicImports: false,
		// Short names go by position, so after a deploy they could mean other exports than an open page knows them as.
		minifyInternalExports: false,
		// A chunk without code may still stand for stylesheets.
		experimentalMinChunkSize: 0,
	};
}

function rollupPass(input: Rollup.InputOptions, output: Rollup.OutputOptions, driver: Driver): SecondPass {
	// A Rollup that is installed globally is found only from its own program.
	const folders = [driver.cwd, path.dirname(realPath(process.argv[1] ?? ''))];
	const bundler = lazy(() =>
		import('rollup').catch((error) => loadPackage<typeof Rollup>('rollup', folders) ?? Promise.reject(error)),
	);
	return {
		async shake(request, sourcemap) {
			const bundle = await (
				await bundler()
			).rollup({
				input: request.entry,
				plugins: [modulesPlugin(request)],
				treeshake: treeshakeOptions(input.treeshake) ?? true,
				preserveEntrySignatures: 'strict',
				makeAbsoluteExternalsRelative: false,
				// The first pass has already reported every warning for this code.
				logLevel: 'silent',
			});
			const generated = await bundle
				.generate({ ...output, dir: SECOND_PASS_DIR, sourcemap })
				.finally(() => bundle.close());
			return toShakeResult(generated.output[0]);
		},
	};
}
