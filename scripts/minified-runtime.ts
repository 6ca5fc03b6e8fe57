import { Rolldown } from 'tsdown';

/** Turns each function of the linker's runtime into its minified text, which is all that the linker uses of it. */
export function minifiedRuntime(): Rolldown.Plugin {
	return {
		name: 'minified-runtime',
		load: {
			filter: { id: /linker.src.runtime\.ts$/ },
			async handler(input) {
				const { output } = await Rolldown.build({
					input,
					write: false,
					transform: { target: 'es2020' },
					output: { minify: true },
				});
				const functions: object = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
				return Object.entries(functions)
					.map(([name, code]) => `export const ${name}: string = ${JSON.stringify(String(code))};`)
					.join('\n');
			},
		},
	};
}
