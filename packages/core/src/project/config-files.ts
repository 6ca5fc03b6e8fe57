export const BUNDLERS = ['vite', 'webpack', 'rspack', 'rollup', 'rolldown'] as const;

export type Bundler = (typeof BUNDLERS)[number];

/** The names under which bundlers look for their config file, in order of precedence. */
export function configFileNames(bundlers: readonly Bundler[] = BUNDLERS): string[] {
	return bundlers.flatMap((name) => ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((type) => `${name}.config.${type}`));
}
