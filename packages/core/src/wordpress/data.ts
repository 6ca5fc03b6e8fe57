import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loads a file of `packages/core/data` on first use. The manifest's `imports` finds it from source and from dist. */
export function loadData<Data>(name: string): Data {
	return require(`#wordpress-data/${name}`);
}
