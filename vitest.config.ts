import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** The tests of single packages that run a bundler, or thousands of random inputs. */
const SLOW = ['packages/{adapters,linker}/test/*.test.ts', 'packages/*/test/**/mutations.test.ts'];

export default defineConfig({
	test: {
		// The built package is loaded by Node, as it is for users.
		server: { deps: { external: [/\/dist\//] } },
		// Half of the time is spent waiting for watchers, during which other workers can use the cores.
		maxWorkers: availableParallelism() + 2,
		// Files share a worker, so that each bundler and PHP are loaded once.
		isolate: false,
		// Most tests run a real bundler or PHP.
		testTimeout: 120_000,
		hookTimeout: 120_000,
		projects: [
			{ extends: true, test: { name: 'unit', include: ['packages/*/test/**/*.test.ts'], exclude: SLOW } },
			{ extends: true, test: { name: 'builds', include: [...SLOW, 'test-projects/test/**/*.test.ts'] } },
		],
	},
});
