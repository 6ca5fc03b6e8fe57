import { joinCode, memoised } from '@unplugin-wordpress/core';
import { exportedName } from './bindings.ts';
import type { Chunk } from './chunk.ts';
import type { LinkContext } from './context.ts';
import { toFunction } from './function.ts';
import { askSegments, type Reached } from './host.ts';
import { importChunk, type ModuleFile, moduleFile, NO_CONTENTS } from './module-file.ts';
import { createLink } from './runtime.ts';
import type { Segment, Segmentation } from './segments.ts';
import { rendered, shakenOf, Shaker } from './shake.ts';
import { chunkFile, movedUrlEdits } from './urls.ts';

const quote = JSON.stringify;

/**
 * Where a cycle of imports spans several segments, no order of `import` statements is right for every entry. So each
 * file only defines its segment, and the runtime of classic scripts runs them. Returns the file of each entry.
 */
export async function deferredModules(
	entries: readonly Chunk[],
	segments: Segmentation,
	context: LinkContext,
): Promise<Map<Chunk, ModuleFile>> {
	const holderOf = (chunk: Chunk): Segment => segments.of(chunk);
	const shaker = new Shaker(context, {
		edits: (chunk) => movedUrlEdits(chunk.syntax, chunk.file, moduleFile(holderOf(chunk))),
	});
	const offer = (chunk: Chunk, name: string): void => holderOf(chunk).export(shaker.key(chunk, name), { chunk, name });
	for (const entry of entries) for (const name of entry.syntax.exports.keys()) offer(entry, name);
	const host = { entries: new Map(entries.map((entry) => [entry, holderOf(entry)])), holderOf };
	const ask = (): Reached => askSegments(host, { segments, shaker }, (target) => offer(target, '*'));
	await shaker.settle(() => ask().segments);

	const plain = { contents: NO_CONTENTS, imports: () => [], lazy: () => [] };
	const runtime: ModuleFile = {
		...plain,
		file: 'chunks/linker.runtime.module.js',
		render: () => ({ text: `export default(${createLink})({});` }),
	};
	const files = new Map<Segment, ModuleFile>();

	/** A file that loads and runs the segments of a root. */
	const starter = (root: Chunk, file: string, exports: string): ModuleFile => {
		const toRun = (): Segment[] => segments.segmentsOf(root).filter((segment) => files.has(segment));
		const loaded = (): ModuleFile[] => toRun().flatMap((segment) => files.get(segment) ?? []);
		const wait = segments.chunksOf(root).some((chunk) => chunk.hasTopLevelAwait()) ? 'await ' : '';
		const render: ModuleFile['render'] = (urlOf) => {
			const imports = loaded().map((other) => `import${urlOf(other)};`);
			const run = `${wait}link.run(${quote(toRun().map(shaker.contractOf))});`;
			return { text: `import link from${urlOf(runtime)};${imports.join('')}${run}${exports}` };
		};
		return { ...plain, file, imports: () => [runtime, ...loaded()], render };
	};
	const lazyStarter = memoised((target: Chunk) => starter(target, chunkFile(target, '.run.module.js'), ''));

	const toFile = async (segment: Segment): Promise<void> => {
		const [file, contents] = [moduleFile(segment), shakenOf(segment)];
		const module = await rendered(contents, file, context);
		const render: ModuleFile['render'] = (urlOf) => {
			const importLazily = (specifier: string, link: string): string => {
				const target = shaker.chunkAt(specifier);
				if (!target) throw new Error(`${specifier} is no chunk.`);
				const loaded = importChunk(urlOf(lazyStarter(target)), target, file, context);
				return `${loaded}.then(()=>${link}.namespace(${quote(shaker.key(target, '*'))}))`;
			};
			const link = { isDeferred: true, offers: () => true, importLazily };
			const { imports, code } = toFunction(module, { format: 'module', file, link }, context);
			const name = `${module.prefix}link`;
			const head = `${imports}import ${name} from${urlOf(runtime)};`;
			return joinCode([`${head}${name}.define({${shaker.contractOf(segment)}:`, code, '});']);
		};
		const lazy = (): ModuleFile[] => contents.lazyImports.map(lazyStarter);
		files.set(segment, { file, contents, imports: () => [runtime], lazy, render });
	};
	await Promise.all(Array.from(ask().segments, toFile));

	return new Map(
		entries.map((entry) => {
			const exports = Array.from(entry.syntax.exports.keys(), (name) => {
				const key = shaker.key(entry, name);
				return `const ${key}=link.${key};export{${key} as ${exportedName(name)}};`;
			});
			return [entry, starter(entry, entry.file, exports.join(''))];
		}),
	);
}
