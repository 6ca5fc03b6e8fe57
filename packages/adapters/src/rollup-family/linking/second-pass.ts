import path from 'node:path';
import {
	type Code,
	hashContents,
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

/**
 * What the second pass has made in this build of a watcher and in the last one. A save changes few of the segments, and
 * the large ones with packages hardly ever.
 */
export class RecentResults<Result> {
	#last = new Map<string, Result>();
	#current = new Map<string, Result>();

	startBuild(): void {
		[this.#last, this.#current] = [this.#current, new Map()];
	}

	get(names: readonly string[], codes: readonly Code[], compute: () => Result): Result {
		const texts = codes.flatMap(({ text, map }) => [
			text,
			...(map ? [map.mappings, ...map.sources, ...map.sourcesContent] : []),
		]);
		const key = hashContents([...names, ...texts], 32);
		const result = this.#current.get(key) ?? this.#last.get(key) ?? compute();
		this.#current.set(key, result);
		return result;
	}
}

/** Returns a pass that repeats none of its work from the build before. `output` tells a config's outputs apart. */
export function remembering(pass: SecondPass, output: string, { shaken, minified }: Recent): SecondPass {
	const { minify } = pass;
	return {
		...pass,
		shake(request, withMap) {
			const names = Array.from(request.modules, ([id, { hasSideEffects }]) => `${id} ${hasSideEffects}`);
			const codes = Array.from(request.modules.values(), ({ code }) => code);
			return shaken.get([output, ...names], codes, () => pass.shake(request, withMap));
		},
		...(minify && {
			minify: (code, file, format) => minified.get([output, file, format], [code], () => minify(code, file, format)),
		}),
	};
}

export interface Recent {
	shaken: RecentResults<Promise<ShakeResult>>;
	minified: RecentResults<Promise<Code>>;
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
