import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { CSS_MODULE_RE } from '../../stylesheets/kinds.ts';
import { withoutQuery } from '../file-kinds.ts';
import { virtualRequest } from '../rollup/input-plugin.ts';
import type { ModuleInputs } from '../rollup/rebuilds.ts';
import { PLACEHOLDER } from './built-in-plugins.ts';

type Transform = Extract<Plugin['transform'], { handler: unknown }>;

interface Compiled {
	/** What Sass and PostCSS read for it, the stylesheet itself first. */
	inputs: string[];
	/** Absent if compiling it does more than give this result. */
	result?: Awaited<ReturnType<Transform['handler']>>;
}

/**
 * Notes what each stylesheet is compiled from, and spares a watcher compiling it again while none of that changes.
 * Only Vite's own CSS plugin knows, so this steps in front of it. Gives nothing if that plugin is not as expected.
 */
export function cacheStylesheets({ plugins }: ResolvedConfig): ModuleInputs | undefined {
	const transform = plugins.find(({ name }) => name === 'vite:css')?.transform;
	if (typeof transform !== 'object') return undefined;
	const compile = transform.handler;
	const cache = new Map<string, Compiled>();

	transform.handler = async function (code, id, options) {
		const cached = cache.get(id);
		if (cached?.result) return cached.result;

		const compiled: Compiled = { inputs: [path.normalize(withoutQuery(id))] };
		const addWatchFile = this.addWatchFile.bind(this);
		this.addWatchFile = (file) => {
			compiled.inputs.push(path.resolve(file));
			addWatchFile(file);
		};
		const result = await compile.call(this, code, id, options);
		// Vite keeps a module's classes, and the files behind URLs, for one build only. A virtual stylesheet has no file.
		const isPure = !CSS_MODULE_RE.test(id) && !virtualRequest(id) && !JSON.stringify(result).includes(PLACEHOLDER);
		cache.set(id, isPure ? { ...compiled, result } : compiled);
		return result;
	};

	return {
		of: (id) => cache.get(id)?.inputs ?? [],
		forget(changed) {
			for (const [id, { inputs }] of cache) {
				if (changed === 'all' || inputs.some((input) => changed.has(input))) cache.delete(id);
			}
		},
	};
}
