import path from 'node:path';
import {
	type Code,
	type LooseSourceMap,
	type ScriptFormat,
	toSourceMap,
	withoutMapComment,
} from '@unplugin-wordpress/core';
import type { LinkContext, ShakeRequest, ShakeResult } from '@unplugin-wordpress/linker';

/** The bundler, run again on chunks of its first pass, with none of the user's plugins. */
export interface SecondPass {
	shake(request: ShakeRequest, withMap: boolean): Promise<ShakeResult>;
	/** Where the bundler can do this in native code. */
	define?: LinkContext['define'];
	/** Where the bundler has a minifier of its own. */
	minify?(code: Code, file: string, format: ScriptFormat): Promise<Code>;
}

interface ModulesPlugin {
	name: string;
	resolveId(id: string): { id: string; external: boolean; moduleSideEffects: boolean };
	load(id: string): { code: string; map: string; moduleType: 'js' } | null;
}

const NO_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });

/** Serves the modules of a request. */
export function modulesPlugin({ modules, isPureExternal }: ShakeRequest): ModulesPlugin {
	return {
		name: 'unplugin-wordpress:second-pass',
		resolveId: (id) => ({
			id,
			external: !modules.has(id),
			moduleSideEffects: modules.get(id)?.hasSideEffects ?? !isPureExternal(id),
		}),
		load(id) {
			const code = modules.get(id)?.code;
			return code ? { code: code.text, map: code.map ? JSON.stringify(code.map) : NO_MAP, moduleType: 'js' } : null;
		},
	};
}

/** The output folder of a second pass. Nothing is written there, and the paths in its map start from it. */
export const SECOND_PASS_DIR: string = path.resolve('/');

interface ShakenChunk {
	code: string;
	map: LooseSourceMap | null;
	modules: Record<string, { renderedLength: number }>;
}

export function toShakeResult({ code, map, modules }: ShakenChunk): ShakeResult {
	const absolute = (source: string): string => path.resolve(SECOND_PASS_DIR, source);
	return {
		code: { text: withoutMapComment(code), ...(map && { map: toSourceMap(map, absolute) }) },
		lengths: new Map(Object.entries(modules).map(([id, { renderedLength }]) => [id, renderedLength])),
	};
}

/**
 * The user's options, without those that go by the ids of source modules. Their results are passed with each request.
 */
export function treeshakeOptions<Options>(given: Options): Options | Omit<Options, 'moduleSideEffects'> {
	return typeof given === 'object' && given !== null ? { ...given, moduleSideEffects: undefined } : given;
}

/** Runs a few tasks at a time. More would take more memory, and no less time. */
export function createQueue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
	const waiting: (() => void)[] = [];
	let free = 8;
	return async (task) => {
		if (free > 0) free--;
		else await new Promise<void>((resolve) => waiting.push(resolve));
		try {
			return await task();
		} finally {
			const next = waiting.shift();
			if (next) next();
			else free++;
		}
	};
}
