import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['packages/*/test/**/*.test.ts', 'test-projects/test/**/*.test.ts'],
		// The built package is loaded by Node, as it is for users.
		server: { deps: { external: [/\/dist\//] } },
		// Vitest would leave one core idle, which on two cores is half of them.
		maxWorkers: '100%',
		// Most tests run a real bundler or PHP.
		testTimeout: 120_000,
		hookTimeout: 120_000,
	},
});
