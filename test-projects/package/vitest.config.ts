import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		root: import.meta.dirname,
		include: ['*.test.ts'],
		globalSetup: 'global-setup.ts',
		// Much of a test's time goes to waiting for the registry.
		maxWorkers: availableParallelism(),
		// Each test installs from the registry.
		testTimeout: 600_000,
		hookTimeout: 600_000,
	},
});
