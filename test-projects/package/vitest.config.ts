import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		root: import.meta.dirname,
		include: ['*.test.ts'],
		globalSetup: 'global-setup.ts',
		// Each test installs from the registry.
		testTimeout: 600_000,
		hookTimeout: 600_000,
	},
});
