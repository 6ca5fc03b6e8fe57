import { joinCode, PUBLIC_PATH, sorted } from '@unplugin-wordpress/core';
import type { Chunk } from './chunk.ts';
import { joinContents, type LinkContext, type LinkedFile } from './context.ts';
import { LIBRARY, toFunction } from './function.ts';
import { executionOrder } from './order.ts';
import { keepEffects, Segment, type Shaken } from './segments.ts';
import { asShaken, CLASSIC, rendered, Shaker, standsAlone } from './shake.ts';

interface Plan {
	entry: Chunk;
	whole: Segment;
	/** The same as two segments: all that the entry's own chunk imports, and that chunk. */
	split?: { library: Segment; own: Segment; key: string };
}

/** Links the classic scripts that need no runtime, because they load no other file. Each is one function. */
export function linkWholeScripts(entries: readonly Chunk[], context: LinkContext): [Chunk, Promise<LinkedFile>][] {
	const shaker = new Shaker(context, CLASSIC);

	async function toScript(shaken: Shaken, entry: Chunk, isSplit: boolean): Promise<LinkedFile> {
		const { file } = entry;
		const module = await rendered(shaken, file, context);
		const { code } = toFunction(
			module,
			{ format: 'classic', file, global: context.globalName(entry), isSplit },
			context,
		);
		const script = await context.finalise(joinCode(['(', code, ')();']), file, 'classic');
		return { ...joinContents([shaken]), file, code: script, imports: [], dynamicImports: [] };
	}

	const plans = entries.map((entry) => planOf(entry, shaker, context));
	const counts = new Map<string | undefined, number>();
	for (const { split } of plans) counts.set(split?.key, (counts.get(split?.key) ?? 0) + 1);
	const libraries = new Map<string, Promise<LinkedFile>>();

	async function link({ entry, whole, split }: Plan): Promise<LinkedFile> {
		if (standsAlone(entry, context)) return toScript(asShaken(entry), entry, false);
		if (!split || counts.get(split.key) === 1) return toScript(await shaker.shake(whole), entry, false);

		const linkPart = async (part: Segment): Promise<LinkedFile> => toScript(await shaker.shake(part), entry, true);
		const shared = libraries.get(split.key) ?? linkPart(split.library);
		libraries.set(split.key, shared);
		const [library, own] = await Promise.all([shared, linkPart(split.own)]);
		const code = joinCode([`(${LIBRARY}=>{`, library.code, '\n', own.code, '})();']);
		return { ...own, ...joinContents([library, own]), code };
	}
	return plans.map((plan) => [plan.entry, link(plan)]);
}

/** Many blocks use just the same of the shared code, which then has to be tree-shaken and minified only once. */
function planOf(entry: Chunk, shaker: Shaker, context: LinkContext): Plan {
	const whole = new Segment(executionOrder(entry, context));
	keepEffects(entry, () => whole);
	if (context.globalName(entry) !== undefined) whole.exportAll(entry);
	// A chunk that has exports, or no module, may import names only to pass them on.
	const usesItsImports = entry.syntax.exports.size === 0 && entry.output.moduleIds.length > 0;
	const isLeaf = whole.chunks.length > 1 && whole.last === entry && !context.imported.has(entry);
	const isOnePiece = context.rendersScripts || context.globalName(entry) !== undefined;
	if (!usesItsImports || !isLeaf || isOnePiece || whole.chunks.some(needsOneFunction)) return { entry, whole };

	const [library, own] = [new Segment(whole.chunks.slice(0, -1)), new Segment([entry])];
	for (const chunk of whole.kept) (chunk === entry ? own : library).keep(chunk);
	for (const value of entry.importedValues) library.export(shaker.key(value.chunk, value.name), value);
	const files = (chunks: Iterable<Chunk>): string[] => Array.from(chunks, ({ file }) => file);
	const key = JSON.stringify([files(library.chunks), sorted(files(library.kept)), sorted(library.exports.keys())]);
	return { entry, whole, split: { library, own, key } };
}

/** URLs depend on the script's own folder, and the second function would not wait for an `await` in the first. */
function needsOneFunction({ syntax, code, hasTopLevelAwait }: Chunk): boolean {
	return syntax.importMetas.length > 0 || code.text.includes(PUBLIC_PATH) || hasTopLevelAwait();
}
