import type { Compiler, RuntimeModule } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { SCRIPT_ASSET_RE, textOf } from '../assets.ts';
import { type Pass, PLUGIN_NAME, processAssets } from '../pass.ts';

/**
 * With `publicPath: 'auto'`, a script finds its files from its own URL, which is wrong once an optimisation plugin has
 * joined or inlined it. This patch has the runtime prefer the global in which register.php gives the URL.
 *
 * Setting `__webpack_public_path__` in a first entry would not do. The bundler's code runs before that, and throws on a
 * page whose scripts are all inline. Every script would also carry the global, though few have a use for it.
 */
export function readPublicPathFromPage(compiler: Compiler, { format, build }: Pass): void {
	if (format !== 'classic') return;
	const { publicPath } = compiler.webpack.RuntimeGlobals;

	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		const global = build().outputUrlGlobal;
		if (!global) return;
		compilation.hooks.runtimeModule.tap(PLUGIN_NAME, (module) => {
			if (module.constructor.name !== 'AutoPublicPathRuntimeModule') return;
			wrapCode(module, (code) => `if (self.${global}) ${publicPath} = self.${global};\nelse {\n${code}\n}`);
		});
	});

	processAssets(compiler, (compilation) => {
		const global = build().outputUrlGlobal;
		const isMissed = (code: string): boolean =>
			code.includes(`${publicPath} = scriptUrl`) && !code.includes(`self.${global}`);
		const scripts = Object.keys(compilation.assets).filter((name) => SCRIPT_ASSET_RE.test(name));
		if (global && scripts.some((name) => isMissed(textOf(compilation, name))))
			reportLapsedPatch(build(), 'Scripts will not find their images and chunks on a site that joins or inlines them.');
	});
}

/** Rspack hands over the generated code for replacing, and webpack has yet to generate it. */
function wrapCode(module: RuntimeModule, wrap: (code: string) => string): void {
	const source: unknown = module.source;
	if (typeof source === 'object' && source && 'source' in source) {
		source.source = Buffer.from(wrap(String(source.source)));
	} else {
		const generate = module.generate.bind(module);
		module.generate = (): string => wrap(generate() ?? '');
	}
}
