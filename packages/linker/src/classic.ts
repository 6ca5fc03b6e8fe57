import { type Code, hashContents, joinCode, memoised } from '@unplugin-wordpress/core';
import type { Chunk } from './chunk.ts';
import { type Contents, joinContents, type LinkContext, type LinkedFile, type LinkedScript } from './context.ts';
import { type FunctionOptions, toFunction, urlsExpression } from './function.ts';
import { askSegments, entryHost, type Host, type Reached, sharedHost, sharingEntries } from './host.ts';
import { addLazyLoading, copyToEditorFrames, createLink, stylesheetTag } from './runtime.ts';
import { type Segment, Segmentation } from './segments.ts';
import { CLASSIC, rendered, shakenOf, Shaker } from './shake.ts';
import { chunkFile, fileUrl, VERSION_LENGTH } from './urls.ts';
import { linkWholeScripts } from './whole-scripts.ts';

const quote = JSON.stringify;

/** Makes a classic script of each entry, with only the code that it uses, and the files of its lazy chunks. */
export async function linkClassicScripts(entries: readonly Chunk[], context: LinkContext): Promise<LinkedScript[]> {
	const sharing = sharingEntries(entries, context);
	const needsRuntime = (entry: Chunk): boolean =>
		sharing.includes(entry) || [...entry.withStaticImports()].some(({ lazyImports }) => lazyImports.length > 0);
	const whole = linkWholeScripts(
		entries.filter((entry) => !needsRuntime(entry)),
		context,
	);
	const others = entries.filter(needsRuntime);
	const scripts = await Promise.all([
		...whole.map(async ([entry, own]) => ({ entry, own: await own, initial: [], lazy: [], needs: [] })),
		new SegmentLinker(others, context).link(others, sharing),
	]);
	return scripts.flat();
}

/** Links the scripts that need the runtime: for lazy chunks, or for the script of shared code. */
class SegmentLinker {
	readonly #context: LinkContext;
	readonly #segments: Segmentation;
	readonly #shaker: Shaker;
	/** The segments that some classic script loads lazily, by the roots that they run with. Each list is a file. */
	readonly #lazySegments = new Map<string, Set<Segment>>();

	constructor(entries: readonly Chunk[], context: LinkContext) {
		this.#context = context;
		this.#segments = new Segmentation(entries, context, false);
		this.#shaker = new Shaker(context, CLASSIC);
	}

	async link(entries: readonly Chunk[], sharing: readonly Chunk[]): Promise<LinkedScript[]> {
		const [segments, shaker] = [this.#segments, this.#shaker];
		const hosts = entries.flatMap((entry) => (sharing.includes(entry) ? [] : entryHost(entry, segments)));
		if (sharing.length > 0) hosts.push(sharedHost(sharing, segments, this.#idOf));
		for (const [entry, segment] of hosts.flatMap((host) => [...host.entries])) {
			if (this.#context.globalName(entry) !== undefined) segment.exportAll(entry);
		}

		const ask = (host: Host): Reached =>
			askSegments(host, { segments, shaker }, (chunk, holder) =>
				holder.export(shaker.key(chunk, '*'), { chunk, name: '*' }),
			);
		await shaker.settle(() => hosts.flatMap((host) => [...ask(host).segments]));
		const settled = hosts.map((host) => ({ host, reached: ask(host) }));
		for (const { host, reached } of settled) {
			for (const segment of [...reached.segments].filter((other) => isLazy(other, host))) {
				const signature = segments.signature(segment.last);
				this.#lazySegments.set(signature, (this.#lazySegments.get(signature) ?? new Set<Segment>()).add(segment));
			}
		}
		return (await Promise.all(settled.map(({ host, reached }) => this.#linkHost(host, reached)))).flat();
	}

	async #linkHost(host: Host, reached: Reached): Promise<LinkedScript[]> {
		const context = this.#context;
		const lazyImports = await Promise.all(Array.from(reached.targets, (root) => this.#lazyImport(root, host, reached)));
		const lazy = [...new Set(lazyImports.flatMap(({ files }) => files))];
		const createLinkIn = (file: string): string => {
			const link = `(${createLink})(${urlsExpression(file, context)})`;
			const table = Object.fromEntries(lazyImports.map(({ key, row }) => [key, row]));
			const hasStylesheets = lazyImports.some(({ target }) => context.lazyStylesheet(target));
			const toStylesheet = `(file,urls)=>(${copyToEditorFrames})((${stylesheetTag})(file,urls))`;
			const args = [link, quote(table), ...(hasStylesheets ? [toStylesheet] : [])];
			return lazyImports.length > 0 ? `(${addLazyLoading})(${args.join(',')})` : link;
		};
		const finish = async (file: string, pieces: (Code | string)[], contents: Contents): Promise<LinkedFile> => ({
			...contents,
			file,
			code: await context.finalise(joinCode(pieces), file, 'classic'),
			imports: [],
			dynamicImports: lazyImports
				.filter(({ target }) => contents.lazyImports.includes(target))
				.flatMap(({ files }) => files.map((other) => other.file)),
		});

		const sharing = host.shared.size > 0 || host.entries.size > 1 ? context.sharing : undefined;
		// On `window` it would be a global.
		const sharedLink = sharing && `document[${quote(sharing.name)}]`;
		const scripts = Array.from(host.entries, async ([entry, segment]): Promise<LinkedScript> => {
			const link = sharedLink ?? (lazyImports.length > 0 ? createLinkIn(entry.file) : undefined);
			const options = { file: entry.file, global: context.globalName(entry) };
			const code = await this.#toFunction(segment, link === undefined ? undefined : 'entry', options);
			const own = await finish(entry.file, ['(', code, `)(${link ?? ''});`], shakenOf(segment));
			return { entry, own, initial: [], lazy: sharing ? [] : lazy, needs: sharing ? [sharing.file] : [] };
		});
		if (!sharing) return Promise.all(scripts);

		const shared = [...host.shared].filter((segment) => reached.segments.has(segment));
		const linkShared = async (): Promise<LinkedScript> => {
			const start = `(${sharedLink}=${createLinkIn(sharing.file)}).define({`;
			const pieces = [start, ...(await this.#factories(shared, sharing.file, this.#idOf)), '});'];
			const own = await finish(sharing.file, pieces, joinContents(shared.map(shakenOf)));
			return { entry: undefined, own, initial: [], lazy, needs: [] };
		};
		return Promise.all([...scripts, linkShared()]);
	}

	/** What has to be fetched and run for one `import()`. */
	async #lazyImport(
		target: Chunk,
		host: Host,
		reached: Reached,
	): Promise<{ target: Chunk; key: string; files: LinkedFile[]; row: unknown }> {
		const toRun = this.#segments
			.segmentsOf(target)
			.filter((segment) => host.holderOf(segment.last) === segment && reached.segments.has(segment));
		const signatures = toRun
			.filter((segment) => isLazy(segment, host))
			.map(({ last }) => this.#segments.signature(last));
		const files = await Promise.all(Array.from(new Set(signatures), this.#lazyFile));
		const urls = files.map(({ file, code }) => `${fileUrl(file)}?ver=${hashContents([code.text], VERSION_LENGTH)}`);
		const stylesheet = this.#context.lazyStylesheet(target);
		const both = stylesheet ? [[stylesheet.file, stylesheet.rtlFile]] : [];
		const stylesheetUrls = both.map((pair) => pair.map((file) => `${fileUrl(file)}?ver=${stylesheet?.version}`));
		const ids = toRun.map((segment) => (isLazy(segment, host) ? this.#shaker.contractOf : this.#idOf)(segment));
		return {
			target,
			key: this.#shaker.key(target, '*'),
			files,
			row: [[...urls, ...stylesheetUrls], ids],
		};
	}

	readonly #lazyFile = memoised(async (signature: string): Promise<LinkedFile> => {
		const [first] = this.#lazySegments.get(signature) ?? [];
		const [root] = first ? this.#segments.usersOf(first.last) : [];
		const all = root ? this.#segments.segmentsOf(root) : [];
		const segments = all.filter((segment) => this.#lazySegments.get(signature)?.has(segment));
		const file = this.#fileOf(segments);
		const pieces = [
			'document.currentScript.defineChunk({',
			...(await this.#factories(segments, file, this.#shaker.contractOf)),
			'});',
		];
		const contents = joinContents(segments.map(shakenOf));
		const code = await this.#context.finalise(joinCode(pieces), file, 'classic');
		const dynamicImports = contents.lazyImports.map((target) => chunkFile(target, '.js'));
		return { ...contents, file, code, imports: [], dynamicImports };
	});

	/** Translations are found by a file's name, so it is that of the lazy chunk where the file holds one. */
	#fileOf(segments: readonly Segment[]): string {
		const chunks = segments.flatMap((segment) => segment.chunks).filter(({ initialises }) => !initialises);
		const named = chunks.findLast((chunk) => this.#segments.roots.has(chunk)) ?? chunks.at(-1);
		const chunk = named ?? segments[0]?.last;
		if (!chunk) throw new Error('A lazy file has no segment.');
		return chunkFile(chunk, '.js');
	}

	async #factories(
		segments: readonly Segment[],
		file: string,
		idOf: (segment: Segment) => string,
	): Promise<(Code | string)[]> {
		const functions = await Promise.all(segments.map((segment) => this.#toFunction(segment, 'factory', { file })));
		return segments.flatMap((segment, index) => [`\n${idOf(segment)}:`, functions[index] ?? '', ',']);
	}

	async #toFunction(
		segment: Segment,
		role: 'entry' | 'factory' | undefined,
		options: Pick<FunctionOptions, 'file' | 'global'>,
	): Promise<Code> {
		const shaker = this.#shaker;
		const link: FunctionOptions['link'] = {
			isDeferred: role === 'factory',
			offers: (key) => segment.exports.get(key)?.name !== key,
			importLazily(specifier, name) {
				const target = shaker.chunkAt(specifier);
				return `${name}.import(${quote(target && shaker.key(target, '*'))})`;
			},
		};
		const module = await rendered(shakenOf(segment), options.file, this.#context);
		return toFunction(module, { ...options, format: 'classic', ...(role && { link }) }, this.#context).code;
	}

	/** The id of a segment in the script of shared code, which is needed before the segment is shaken. */
	readonly #idOf = ({ last }: Segment): string => this.#shaker.key(last, '\0segment');
}

function isLazy(segment: Segment, host: Host): boolean {
	return !host.shared.has(segment) && ![...host.entries.values()].includes(segment);
}
