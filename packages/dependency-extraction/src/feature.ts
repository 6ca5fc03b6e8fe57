import {
	blockFiles,
	type Feature,
	type FeatureContext,
	lazy,
	type Plan,
	ProjectSources,
	resolveTarget,
	type Target,
} from '@unplugin-wordpress/core';
import { assetRecord, emitAssetFiles } from './asset-files.ts';
import {
	checkAvailability,
	checkOwnHandles,
	explainUnknownPackage,
	explainWooCommercePackage,
} from './checks/availability.ts';
import { checkFrontEnd } from './checks/front-end.ts';
import { checkGlobals } from './checks/globals.ts';
import { checkExports, checkPrivateApis, checkReactVersion } from './checks/package-apis.ts';
import { createResolver, externalFilter } from './externals.ts';
import type { ResolvedDependencyOptions } from './options.ts';

/** Babel's WordPress preset and prebuilt packages leave it where code needs `wp-polyfill`. */
const POLYFILL_MARKER = '/* wp:polyfill */';

/** Makes what WordPress ships external, and writes an asset file for each entry. */
export function dependenciesFeature(options: ResolvedDependencyOptions, wordpress: string | undefined): Feature {
	const { modules } = options;
	return {
		name: 'dependencies',
		configure: () => ({
			externalFilter: externalFilter(options),
			marker: POLYFILL_MARKER,
			...(modules !== undefined && {
				isModuleEntry: (name) => (typeof modules === 'boolean' ? modules : modules.includes(name)),
			}),
		}),
		plan: (context) => planDependencies(context, options, resolveTarget(context.header, wordpress)),
	};
}

function planDependencies(context: FeatureContext, options: ResolvedDependencyOptions, target: Target): Plan {
	// Later features decide whether anything loads the classic scripts of a module, and imports are resolved after them.
	const resolver = lazy(() =>
		createResolver(options, target.version, Boolean(context.registration ?? context.blocks[0])),
	);
	return {
		externals: {
			resolve: (request, format) => resolver()(request, format),
			explainUnresolved: (request, importer) =>
				explainUnknownPackage(request, importer, target.version) ?? explainWooCommercePackage(request, importer),
		},
		inspect: (output) => checkGlobals(context, output, target.version, options.externals),
		finish(output) {
			const named = blockFiles(context.blocks);
			const sources = ProjectSources.of(context, output);
			context.diagnostics.push(
				...output.scripts.flatMap((script) => checkAvailability(script, target, context, named.has(script.file))),
				...checkExports(output, sources, target.version, options.optionalExports),
				...checkPrivateApis(output, target.version),
				...checkReactVersion(output, sources, target.version),
				...context.blocks.flatMap((block) => checkFrontEnd(block, output)),
				...(context.registration ? [] : checkOwnHandles(output, named, context.project)),
			);
			const assetRecords = new Map(
				output.scripts.map((script) => [
					script,
					assetRecord(script, output, context.otherEntries, options.injectPolyfill),
				]),
			);
			emitAssetFiles(assetRecords, output, context, options);
			return { assetRecords };
		},
	};
}
