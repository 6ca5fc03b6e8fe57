import type { Compilation } from 'webpack';
import type { ScriptFormat } from '../../build/part.ts';

/**
 * Makes the runtime load a lazy stylesheet's twin on right-to-left pages. A URL without a version takes the
 * query of the running script, which changes with all of its chunks.
 */
export function adjustLazyStylesheetUrls(compilation: Compilation, format: ScriptFormat, rtl: boolean): void {
	const { RuntimeGlobals, RuntimeModule } = compilation.compiler.webpack;
	const scriptUrl = format === 'module' ? 'import.meta.url' : '(self.document && document.currentScript || {}).src';

	class LazyStylesheetUrls extends RuntimeModule {
		override generate(): string {
			// The first is the name in native CSS, and the second that in the extraction plugins.
			return `['k', 'miniCssF'].forEach(function (name) {
				var fileOf = ${RuntimeGlobals.require}[name], query = /\\?.*|$/.exec(${scriptUrl} || '')[0];
				if (fileOf) ${RuntimeGlobals.require}[name] = function (id) {
					var file = fileOf(id);
					${rtl ? `if (document.dir === 'rtl') file = file.replace(/\\.css(?=\\?|$)/, '-rtl.css');` : ''}
					return file.indexOf('?') < 0 ? file + query : file;
				};
			});`;
		}
	}

	compilation.hooks.runtimeRequirementInTree
		.for(RuntimeGlobals.ensureChunkHandlers)
		.tap('unplugin-wordpress', (chunk) => {
			compilation.addRuntimeModule(chunk, new LazyStylesheetUrls('lazy stylesheet URLs', RuntimeModule.STAGE_ATTACH));
		});
}
