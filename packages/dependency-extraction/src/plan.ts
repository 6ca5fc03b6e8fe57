import { type BuiltScript, type PartContext, type Plan, projectSlug, resolveTarget } from '@unplugin-wordpress/core';
import { emitAssetFiles } from './assets/emit.ts';
import { type AssetRecord, assetRecord } from './assets/record.ts';
import { checkAvailability } from './checks/availability.ts';
import { checkExports } from './checks/missing-exports.ts';
import { explainUnknownPackage } from './checks/unknown-package.ts';
import { createResolver } from './externals/resolve.ts';
import type { DependencyOptions } from './options.ts';

/** How the part fits with others in `wordpress()`. */
export interface DependencyWiring {
	/** Another part sees to it that a module's classic scripts are loaded with it. */
	modulesLoadScripts?: boolean;
	onRecords?(records: ReadonlyMap<BuiltScript, AssetRecord>): void;
}

export function planDependencies(context: PartContext, options: DependencyOptions, wiring: DependencyWiring): Plan {
	const { project, diagnostics } = context;
	const modulesLoadScripts = wiring.modulesLoadScripts ?? false;
	const target = resolveTarget(project.root, options.wordpress);
	if (target.header) context.watchFile(target.header.file);

	return {
		externals: {
			resolve: createResolver(options, target.version, modulesLoadScripts),
			explainUnresolved: (request, importer) => explainUnknownPackage(request, importer, target.version),
		},
		finish(output) {
			for (const script of output.scripts) diagnostics.push(...checkAvailability(script, target, modulesLoadScripts));
			diagnostics.push(...checkExports(output, target.version, options.optionalExports));

			const handlePrefix = output.name ?? projectSlug(project.root, target.header);
			const recordOptions = { handlePrefix, injectPolyfill: options.injectPolyfill ?? false };
			const records = new Map(output.scripts.map((script) => [script, assetRecord(script, output, recordOptions)]));
			emitAssetFiles(records, output, project.outDir, options);
			wiring.onRecords?.(records);
		},
	};
}
