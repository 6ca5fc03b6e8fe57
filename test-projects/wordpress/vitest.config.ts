import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		root: import.meta.dirname,
		include: ['*.test.ts'],
		globalSetup: 'global-setup.ts',
		// Each file runs PHP, Chromium and a bundler at once.
		fileParallelism: false,
		testTimeout: 180_000,
		hookTimeout: 180_000,
		expect: { poll: { timeout: 30_000 } },
	},
});
