import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		root: import.meta.dirname,
		include: ['*.test.ts'],
		// The built package is loaded by Node, as it is for users.
		server: { deps: { external: [/\/dist\//] } },
		globalSetup: 'global-setup.ts',
		// Much of a test's time goes to waiting for the registry.
		maxWorkers: availableParallelism(),
		// Most tests install from the registry.
		testTimeout: 600_000,
		hookTimeout: 600_000,
	},
});
