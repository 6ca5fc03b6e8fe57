import { type BuiltScript, type PartContext, type Plan, projectSlug, resolveTarget } from '@unplugin-wordpress/core';
import { emitAssetFiles } from './assets/emit.ts';
import { type AssetRecord, assetRecord } from './assets/record.ts';
import { checkAvailability, type Help } from './checks/availability.ts';
import { checkExports } from './checks/missing-exports.ts';
import { explainUnknownPackage } from './checks/unknown-package.ts';
import { createResolver } from './externals/resolve.ts';
import type { DependencyOptions } from './options.ts';

/** How the part fits with others in `wordpress()`. */
export interface DependencyWiring {
	/** With it, modules may read the globals of classic scripts. To be called while finishing. */
	helpFor?(script: BuiltScript): Help;
	onRecords?(records: ReadonlyMap<BuiltScript, AssetRecord>): void;
}

export function planDependencies(context: PartContext, options: DependencyOptions, wiring: DependencyWiring): Plan {
	const { project, diagnostics } = context;
	const helpFor = wiring.helpFor ?? (() => ({ loadsScripts: false, registersRefresh: false }));
	const target = resolveTarget(project.root, options.wordpress);
	if (target.header) context.watchFile(target.header.file);

	return {
		externals: {
			resolve: createResolver(options, target.version, wiring.helpFor !== undefined),
			explainUnresolved: (request, importer) => explainUnknownPackage(request, importer, target.version),
		},
		finish(output) {
			for (const script of output.scripts) diagnostics.push(...checkAvailability(script, target, helpFor(script)));
			diagnostics.push(...checkExports(output, target.version, options.optionalExports));

			const handlePrefix = output.name ?? projectSlug(project.root, target.header);
			const recordOptions = { handlePrefix, injectPolyfill: options.injectPolyfill ?? false };
			const records = new Map(output.scripts.map((script) => [script, assetRecord(script, output, recordOptions)]));
			emitAssetFiles(records, output, project.outDir, options);
			wiring.onRecords?.(records);
		},
	};
}
