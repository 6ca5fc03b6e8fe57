import { type Code, hashContents, joinCode, memoised } from '@unplugin-wordpress/core';
import { type Chunk, reach } from './chunk.ts';
import type { Contents, LinkContext, LinkedFile, LinkedScript } from './context.ts';
import { deferredModules } from './deferred-modules.ts';
import { askSegments, type Reached } from './host.ts';
import { type ModuleFile, moduleFile, nativeModule, NO_CONTENTS } from './module-file.ts';
import { withinCycle } from './order.ts';
import { type Segment, Segmentation } from './segments.ts';
import { asShaken, rendered, shakenOf, Shaker, standsAlone } from './shake.ts';
import { movedUrlEdits, relativeUrl, VERSION_LENGTH } from './urls.ts';

const quote = JSON.stringify;

/** Makes a script module of each entry. They share their chunks, which hold nothing that only classic scripts use. */
export async function linkScriptModules(entries: readonly Chunk[], context: LinkContext): Promise<LinkedScript[]> {
	const others = entries.filter((entry) => !standsAlone(entry, context));
	const segments = new Segmentation(others, context, true);
	const importsOf = ({ chunks }: Segment): Segment[] =>
		chunks.flatMap((chunk) => chunk.staticImports.map((other) => segments.of(other)));
	const hasCycle = [...segments.roots].some((root) => withinCycle(segments.segmentsOf(root), importsOf).includes(true));
	const files = await (hasCycle ? deferredModules : nativeModules)(others, segments, context);

	// Files may import each other in a cycle, so a version covers all that a file reaches, without their versions.
	const withAllImports = (file: ModuleFile): Set<ModuleFile> =>
		reach(file, (other) => [...other.imports(), ...other.lazy()]);
	const draft = memoised((file: ModuleFile) => file.render(() => '""').text);
	const version = memoised((file: ModuleFile) => hashContents(Array.from(withAllImports(file), draft), VERSION_LENGTH));
	const finish = memoised(async (module: ModuleFile): Promise<LinkedFile> => {
		const { file, contents } = module;
		const code = module.render((other) => quote(`${relativeUrl(file, other.file)}?ver=${version(other)}`));
		const names = (some: readonly ModuleFile[]): string[] => some.map((other) => other.file);
		const links = { imports: names(module.imports()), dynamicImports: names(module.lazy()) };
		return { ...contents, ...links, file, code: await context.finalise(code, file, 'module') };
	});

	return Promise.all(
		entries.map(async (entry) => {
			const own = files.get(entry) ?? (await aloneFile(entry, context));
			const initial = reach(own, (file) => file.imports());
			const lazy = [...withAllImports(own)].filter((file) => !initial.has(file));
			const [first, before, later] = await Promise.all([
				finish(own),
				Promise.all([...initial].slice(1).map(finish)),
				Promise.all(lazy.map(finish)),
			]);
			return { entry, own: first, initial: before, lazy: later, needs: [] };
		}),
	);
}

async function aloneFile(entry: Chunk, context: LinkContext): Promise<ModuleFile> {
	const contents = asShaken(entry);
	const module = await rendered(contents, entry.file, context);
	const links = { imports: () => [], lazy: () => [], fileAt: () => undefined };
	return nativeModule({ file: entry.file, module, contents, ...links }, context);
}

/**
 * Each segment is a file, and a root imports the others in the order in which they run. Returns the file of each entry.
 */
async function nativeModules(
	entries: readonly Chunk[],
	segments: Segmentation,
	context: LinkContext,
): Promise<Map<Chunk, ModuleFile>> {
	const holderOf = (chunk: Chunk): Segment => segments.of(chunk);
	const targets = new Set([...segments.roots].flatMap((root) => segments.chunksOf(root).flatMap((c) => c.lazyImports)));
	// The page adds a query to an entry's URL, so a file that imported it would get a second instance.
	const isOwnFile = (chunk: Chunk): boolean =>
		entries.includes(chunk) && segments.usersOf(chunk).length === 1 && !targets.has(chunk);
	const nameOf = (segment: Segment): string => (isOwnFile(segment.last) ? segment.last.file : moduleFile(segment));
	const shaker = new Shaker(context, {
		edits: (chunk) => movedUrlEdits(chunk.syntax, chunk.file, nameOf(holderOf(chunk))),
		keepsNames: (chunk) => segments.roots.has(chunk),
	});
	for (const entry of entries) holderOf(entry).exportAll(entry);
	const host = { entries: new Map(entries.map((entry) => [entry, holderOf(entry)])), holderOf };
	const ask = (): Reached => askSegments(host, { segments, shaker }, (target, holder) => holder.exportAll(target));
	await shaker.settle(() => ask().segments);

	const files = new Map<Segment, ModuleFile>();
	const filesOf = (some: readonly Segment[]): ModuleFile[] =>
		[...new Set(some)].flatMap((item) => files.get(item) ?? []);
	const isEmpty = ({ chunks, externals }: Contents): boolean => chunks.size + externals.length === 0;
	const toFile = async (segment: Segment): Promise<void> => {
		const contents = shakenOf(segment);
		const isRoot = segments.roots.has(segment.last);
		if (isEmpty(contents) && segment.exports.size === 0 && !isRoot) return;
		const file = nameOf(segment);
		const before = isRoot
			? segments.segmentsOf(segment.last)
			: segment.chunks.flatMap((chunk) => chunk.staticImports.map(holderOf));
		const fileAt = (specifier: string): { file: ModuleFile; chunk: Chunk } | undefined => {
			const chunk = shaker.chunkAt(specifier);
			const found = chunk && files.get(holderOf(chunk));
			return found && { file: found, chunk };
		};
		const links = {
			imports: () => filesOf(before.filter((other) => other !== segment)),
			lazy: () => filesOf(contents.lazyImports.map(holderOf)),
			fileAt,
		};
		const module = await rendered(contents, file, context);
		files.set(segment, nativeModule({ file, module, contents, ...links }, context));
	};
	await Promise.all(Array.from(ask().segments, toFile));

	return new Map(
		entries.flatMap((entry) =>
			filesOf([holderOf(entry)]).map((file) => [entry, isOwnFile(entry) ? file : facade(entry, file)] as const),
		),
	);
}

function facade(entry: Chunk, file: ModuleFile): ModuleFile {
	const render: ModuleFile['render'] = (urlOf): Code => {
		const defaultExport = entry.syntax.exports.has('default') ? `export{default}from${urlOf(file)};` : '';
		return joinCode([`export*from${urlOf(file)};`, defaultExport]);
	};
	return { file: entry.file, contents: NO_CONTENTS, imports: () => [file], lazy: () => [], render };
}
