import { isBuiltin } from 'node:module';
import path from 'node:path';
import { diagnoseBuild, locateOffset, readSource, stringValue } from '@unplugin-wordpress/core';
import { Source } from '@unplugin-wordpress/webpack-syntax';
import type { PluginContext, FamilyPlugin } from '../plugin-api.ts';
import { parse } from './parse.ts';
import type { CompatHost } from './plugin.ts';

const HINT = 'Install the package, or correct its name. If the page provides it, name it in the `externals` option.';

/** Rolldown leaves a `require()` that it cannot resolve in the bundle, where webpack, Vite and Rollup fail. */
export function unresolvedRequiresPlugin(host: CompatHost): FamilyPlugin {
	function reportIn(context: PluginContext, file: string, missing: ReadonlySet<string>): void {
		const code = readSource(file);
		const program = parse(context, code, file);
		if (!program) return;
		const source = new Source(file, code, program);
		source.findGlobals(['require']);
		for (const use of source.uses('require')) {
			const [argument] = source.callOf(use)?.arguments ?? [];
			const request = argument && stringValue(argument);
			if (request === undefined || !missing.has(request) || source.isGuarded(use)) continue;
			const message = `No file can be found for "${request}", so this require() would throw in the browser.`;
			host.report(diagnoseBuild('build/computed-path', locateOffset(file, code, use.start), message, HINT));
		}
	}

	return {
		name: 'unplugin-wordpress:unresolved-requires',
		buildEnd(error) {
			const ids = error ? [] : [...this.getModuleIds()];
			// Our own ids and those of other plugins have a prefix that ends in a colon.
			const isMissing = (id: string): boolean =>
				!path.isAbsolute(id) && !id.includes(':') && !id.startsWith('\0') && !isBuiltin(id) && !host.isExternal(id);
			const missing = new Set(ids.filter(isMissing));
			if (missing.size === 0) return;
			for (const id of ids) {
				if (this.getModuleInfo(id)?.importedIds.some((imported) => missing.has(imported))) reportIn(this, id, missing);
			}
		},
	};
}
