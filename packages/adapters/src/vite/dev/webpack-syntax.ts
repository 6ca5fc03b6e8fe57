import { formatForTerminal, isDependency, isError, isInside, settleDiagnostics } from '@unplugin-wordpress/core';
import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { WEBPACK_CONSTANTS, webpackCompatPlugin } from '../../rollup-family/webpack-syntax.ts';
import { applyAliases, definedIn } from '../setup.ts';
import type { Planner } from './planner.ts';

/** Serves the project's sources that were written for webpack, CommonJS included. */
export function servedCompatPlugin(planner: Planner, config: ResolvedConfig): Plugin {
	const { project, config: buildConfig } = planner.session;
	/** By folder, the modules that hold a list of its files. */
	const listers = new Map<string, Set<string>>();
	const warned = new Set<string>();
	const { name, transform } = webpackCompatPlugin({
		commonJs: 'served',
		sourceMaps: true,
		isDefined: (expression) => expression in definedIn(config),
		alias: (request) => applyAliases(config, request),
		watchFolder: (folder, importer) => void listers.set(folder, (listers.get(folder) ?? new Set()).add(importer)),
		isExternal: (request) => planner.external(request) !== undefined,
		report(found) {
			for (const diagnostic of isDependency(found.file) ? [] : settleDiagnostics([found], buildConfig.checks)) {
				const text = formatForTerminal(diagnostic, project.root);
				if (isError(diagnostic)) throw Object.assign(new Error(text), { stack: '' });
				const key = [diagnostic.file, diagnostic.message].join();
				if (!warned.has(key)) config.logger.warn(text);
				warned.add(key);
			}
		},
	});
	return {
		name,
		transform,
		hotUpdate({ type, file, modules }) {
			const ids =
				type === 'update' ? [] : [...listers].flatMap(([folder, all]) => (isInside(folder, file) ? [...all] : []));
			const outdated = ids.flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []);
			return outdated.length > 0 ? [...modules, ...outdated] : undefined;
		},
	};
}

/** The same for packages, as options of the dependency optimizer. Their problems are left for a build to report. */
export function prebundleCompat({ define = {} }: UserConfig): { plugin: Plugin; define: Record<string, string> } {
	const variables = Object.entries(define)
		.filter(([name]) => name === 'global' || name.startsWith('process.env'))
		.map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]);
	const plugin = webpackCompatPlugin({
		commonJs: 'all',
		sourceMaps: true,
		isDefined: (expression) => expression in define,
		isExternal: () => true,
		report: () => undefined,
	});
	return { plugin, define: { ...WEBPACK_CONSTANTS, ...Object.fromEntries(variables) } };
}
