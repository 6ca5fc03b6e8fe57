import type { DevEnvironment } from 'vite';
import type { ImportOrder } from './import-order.ts';

export interface Module {
	id: string;
	static: Module[];
	dynamic: Module[];
	hasDefaultExport: boolean;
}

/** Pre-bundling starts again when a walk finds new packages, and then the URLs of all packages change. */
const OUTDATED = 'ERR_OUTDATED_OPTIMIZED_DEP';

/** Compiles all that some URLs lead to, as a browser would have it done. Gives their modules, in order. */
export async function loadGraph(
	urls: readonly string[],
	environment: DevEnvironment,
	order: ImportOrder,
): Promise<Module[]> {
	const loading = new Map<string, Promise<Module>>();
	const modules = new Map<string, Module>();
	const linking: Promise<unknown>[] = [];

	function load(url: string): Promise<Module> {
		const module = loading.get(url) ?? compile(url);
		loading.set(url, module);
		return module;
	}

	async function compile(url: string): Promise<Module> {
		await environment.transformRequest(url);
		const id = (await environment.moduleGraph.getModuleByUrl(url))?.id ?? url;
		const known = modules.get(id);
		if (known) return known;

		const imports = order.of(id);
		const module: Module = { id, static: [], dynamic: [], hasDefaultExport: imports.hasDefaultExport };
		modules.set(id, module);
		// Not awaited here, since imports may form a cycle.
		const linked = Promise.all([imports.static, imports.dynamic].map((list) => Promise.all(list.map(load))));
		const done = linked.then(([statics = [], dynamic = []]) => Object.assign(module, { static: statics, dynamic }));
		done.catch(() => {});
		linking.push(done);
		return module;
	}

	try {
		const roots = await Promise.all(urls.map(load));
		for (const done of linking) await done;
		return roots;
	} catch (error) {
		if (error instanceof Error && 'code' in error && error.code === OUTDATED)
			return loadGraph(urls, environment, order);
		throw error;
	}
}

/** A module and all that it imports, in the order in which they run. */
export function reachable(root: Module, withDynamic: boolean): Module[] {
	const seen = new Set<Module>();
	const result: Module[] = [];
	const visit = (module: Module): void => {
		if (seen.has(module)) return;
		seen.add(module);
		for (const imported of withDynamic ? [...module.static, ...module.dynamic] : module.static) visit(imported);
		result.push(module);
	};
	visit(root);
	return result;
}
