import { isDependency, STYLESHEET_RE, type TextEdit } from '@unplugin-wordpress/core';
import { analyseModule } from '@unplugin-wordpress/linker';
import type { DevEnvironment, Plugin } from 'vite';
import { edited } from '../../shared/source-hooks.ts';
import { fromSpecifier } from './urls.ts';

export interface Imports {
	/** URLs, in the order in which they run. */
	static: string[];
	dynamic: string[];
	hasDefaultExport: boolean;
}

const NONE: Imports = { static: [], dynamic: [], hasDefaultExport: false };

/**
 * Records what each script imports, and how. Vite's own graph does not tell a lazy import, or a watched file, from
 * others.
 */
export class ImportOrder {
	readonly #imports = new Map<string, Imports>();

	of(id: string): Imports {
		return this.#imports.get(id) ?? NONE;
	}

	/** `isInFile` says whether a stylesheet reaches pages as a file. A browser is spared the request for its empty module. */
	plugin(isInFile: (id: string) => boolean): Plugin {
		const all = this.#imports;
		return {
			name: 'unplugin-wordpress:import-order',
			transform: {
				order: 'post',
				filter: { id: { exclude: [STYLESHEET_RE, /[?&](?:direct|raw)\b/] } },
				async handler(code, id) {
					// Vite would pass a syntax error in plain JavaScript on to the browser.
					if (!isDependency(id)) this.parse(code);
					const { environment } = this;
					const { imports, dynamicImports, exports } = analyseModule(code, '_');
					const urlOf = ({ source }: { source: string }): string[] =>
						source.startsWith('/') ? [fromSpecifier(source, environment.config)] : [];
					const hasDefaultExport = exports.has('default');
					all.set(id, { static: imports.flatMap(urlOf), dynamic: dynamicImports.flatMap(urlOf), hasDefaultExport });

					const blanks: TextEdit[] = [];
					for (const { source, start, end } of imports.filter(({ bindings }) => bindings.length === 0)) {
						const [url = ''] = urlOf({ source });
						const module =
							environment.mode === 'dev' &&
							STYLESHEET_RE.test(url) &&
							(await environment.moduleGraph.getModuleByUrl(url));
						// Spaces keep the source map true, and the semicolon still ends the statement before.
						const text = `;${code.slice(start + 1, end).replace(/./g, ' ')}`;
						if (module && module.id && isInFile(module.id)) blanks.push({ start, end, text });
					}
					return edited(code, blanks, id, false);
				},
			},
		};
	}
}

export interface Module {
	id: string;
	/** The code that the server sends. */
	code: string;
	static: Module[];
	dynamic: Module[];
	hasDefaultExport: boolean;
}

/** Pre-bundling starts again when a walk finds new packages, and then the URLs of all packages change. */
const OUTDATED = 'ERR_OUTDATED_OPTIMIZED_DEP';

/** Compiles all that some URLs lead to, as a browser would have it done. Returns their modules, in order. */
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
		const code = (await environment.transformRequest(url))?.code ?? '';
		const id = (await environment.moduleGraph.getModuleByUrl(url))?.id ?? url;
		const known = modules.get(id);
		if (known) return known;

		const imports = order.of(id);
		const module: Module = { id, code, static: [], dynamic: [], hasDefaultExport: imports.hasDefaultExport };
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
