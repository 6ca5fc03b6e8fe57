import { createRspackPlugin, createWebpackPlugin, type UnpluginOptions } from 'unplugin';
import type { Compiler } from 'webpack';
import { requireSupported, withVersionCheck } from '../shared/bundler-versions.ts';
import { PluginGroup } from '../shared/plugin-group.ts';
import { setUpCompiler } from './compiler.ts';

/** A plugin for webpack or Rspack. */
export interface CompilerPlugin {
	apply(compiler: object): void;
}

export function webpackPlugin(name: string, api: PluginGroup): CompilerPlugin {
	return Object.assign(createWebpackPlugin(() => definition(name, api))(), { api });
}

export function rspackPlugin(name: string, api: PluginGroup): CompilerPlugin {
	return Object.assign(createRspackPlugin(() => definition(name, api))(), { api });
}

function definition(name: string, api: PluginGroup): UnpluginOptions {
	const apply = (compiler: object): void => {
		requireSupported(...versionOf(compiler));
		const all = isCompiler(compiler) && api.lead(compiler.options.plugins);
		if (all) setUpCompiler(compiler, withVersionCheck(all, ...versionOf(compiler)));
	};
	return { name, webpack: apply, rspack: apply };
}

/** Rspack has all of webpack's interface that the adapter uses, under types of its own. */
function isCompiler(compiler: object): compiler is Compiler {
	return 'webpack' in compiler && 'hooks' in compiler;
}

/** webpack 4 does not tell its version. */
function versionOf(compiler: object): ['webpack' | 'rspack', string | undefined] {
	if (!isCompiler(compiler)) return ['webpack', undefined];
	const { webpack } = compiler;
	return 'rspackVersion' in webpack ? ['rspack', String(webpack.rspackVersion)] : ['webpack', webpack.version];
}
