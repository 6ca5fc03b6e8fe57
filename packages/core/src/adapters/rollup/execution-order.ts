import type { ManualChunkMeta } from 'rollup';
import { isDependency } from '../../files/find-package.ts';
import { hashContents } from '../../files/hash.ts';
import { portablePath } from '../portable-path.ts';
import type { Driver } from './driver.ts';
import { ModuleGraph, sourceFiles } from './module-graph.ts';

/**
 * Rollup runs the chunks that entries share before an entry's own modules, whatever the order of the imports.
 * So in classic scripts, each of the project's modules up to the last shared one gets a chunk of its own,
 * which the linker can run at the right time. Gives the chunk name of each such module.
 */
export function chunksForOrder(context: ManualChunkMeta, driver: Driver): Map<string, string> {
	const graph = new ModuleGraph(context);
	const moduleSources = new Set(driver.entries().flatMap(({ kind, source }) => (kind === 'module' ? [source] : [])));
	const entries = [...context.getModuleIds()].filter((id) => context.getModuleInfo(id)?.isEntry);
	const isIncluded = (id: string): boolean => context.getModuleInfo(id)?.isIncluded === true;
	const orders = entries.map((entry) => ({
		isModule: sourceFiles([entry]).some((file) => moduleSources.has(file)),
		ids: graph.executionOrder([entry], isIncluded).filter(isIncluded),
	}));

	const users = new Map<string, number>();
	for (const id of orders.flatMap(({ ids }) => ids)) users.set(id, (users.get(id) ?? 0) + 1);
	// For a module, every further chunk would be a further request.
	const excluded = new Set([...entries, ...orders.flatMap(({ isModule, ids }) => (isModule ? ids : []))]);
	const split = orders
		.flatMap(({ ids }) => ids.slice(0, ids.findLastIndex((id) => users.get(id) !== 1) + 1))
		.filter((id) => !excluded.has(id) && sourceFiles([id]).some((file) => !isDependency(file)));
	return new Map(split.map((id) => [id, hashContents([portablePath(driver.session.project.root, id)], 8)]));
}
