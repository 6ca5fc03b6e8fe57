import { defineConfig, type UserConfig } from 'tsdown';

const config: UserConfig = defineConfig({
	entry: ['packages/unplugin/src/*.ts'],
	dts: { oxc: true },
	fixedExtension: false,
	logLevel: 'warn',
});

export default config;
