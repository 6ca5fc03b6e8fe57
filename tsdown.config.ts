import { defineConfig, type UserConfig } from 'tsdown';

const config: UserConfig = defineConfig({
	entry: {
		'*': 'packages/unplugin/src/entry-points/*.ts',
		'webpack-loader': 'packages/core/src/adapters/webpack/loader.ts',
	},
	dts: { oxc: true },
	fixedExtension: false,
	logLevel: 'warn',
});

export default config;
