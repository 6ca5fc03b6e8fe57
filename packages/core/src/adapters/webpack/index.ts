import type { UnpluginOptions } from 'unplugin';
import type { Compiler } from 'webpack';
import type { Part } from '../../build/part.ts';
import { PartList } from '../siblings.ts';
import { unplugin } from '../unplugin.ts';
import { setUpCompiler } from './compiler.ts';

/** A plugin for webpack or Rspack. */
export interface CompilerPlugin {
	apply(compiler: object): void;
}

export function webpackPlugin(name: string, parts: readonly Part[]): CompilerPlugin {
	const api = new PartList(parts);
	return Object.assign(unplugin().createWebpackPlugin(() => definition(name, api))(), { api });
}

export function rspackPlugin(name: string, parts: readonly Part[]): CompilerPlugin {
	const api = new PartList(parts);
	return Object.assign(unplugin().createRspackPlugin(() => definition(name, api))(), { api });
}

function definition(name: string, api: PartList): UnpluginOptions {
	const apply = (compiler: object): void => {
		const all = isCompiler(compiler) && api.lead(compiler.options.plugins);
		if (all) setUpCompiler(compiler, all);
	};
	return { name, webpack: apply, rspack: apply };
}

/** Rspack has all of webpack's interface that the adapter uses, under types of its own. */
function isCompiler(compiler: object): compiler is Compiler {
	return 'webpack' in compiler && 'hooks' in compiler;
}
