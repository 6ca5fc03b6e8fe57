/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

// This code runs in the browser. The linker copies the text of each function into scripts, so none may use anything
// from outside itself. The package's build minifies them.

/** Runs a chunk. It hands its exports to `define` before anything else, so that a cycle finds them. */
type Factory = (link: Link, define: (exports: object) => object) => unknown;

/** Runs a chunk once, and gives its exports. */
interface Link {
	(id: string): object | undefined;
	chunks: Record<string, Factory>;
	/** As the call itself, for a chunk with a top-level `await`. */
	wait(id: string): Promise<object | undefined>;
	/** The URL of a path that starts from the entry. */
	url?(path: string): string;
	/** The path of the output folder from the entry. */
	root?: string;
	import?(id: string): Promise<object | undefined>;
}

/** A stylesheet's URL for left-to-right pages, and for right-to-left ones. */
type StylesheetUrls = [string, string];

export function createLink(chunks: Link['chunks']): Link {
	const exported: Record<string, object> = {};
	const finished: Record<string, unknown> = {};
	const link = (id: string): object | undefined => {
		if (!(id in exported)) finished[id] = chunks[id]?.(link, (exports) => (exported[id] = exports));
		return exported[id];
	};
	link.chunks = chunks;
	link.wait = async (id: string) => (link(id), await finished[id], exported[id]);
	return link;
}

/** The entry's own URL is known only while it first runs. */
export function addUrls(link: Link, root: string): void {
	const base =
		(document.currentScript && 'src' in document.currentScript && document.currentScript.src) || location.href;
	link.url = (path) => new URL(path, base).href;
	link.root = root;
}

/** Loads each file of a lazy chunk once, and again after a failure. A script hands its chunk to its own tag. */
export function addLazyLoading(link: Required<Link>, files: Record<string, (string | StylesheetUrls)[]>): void {
	const loading: Record<string, Promise<unknown>> = {};
	const load = (file: string | StylesheetUrls): Promise<unknown> =>
		(loading[`${file}`] ||= new Promise((resolve, reject) => {
			const isScript = typeof file === 'string';
			const url = link.url(isScript ? file : file[document.dir === 'rtl' ? 1 : 0]);
			const tag = document.createElement(isScript ? 'script' : 'link');
			const defineChunk = (id: string, chunk: Factory): unknown => (link.chunks[id] ||= chunk);
			Object.assign(tag, isScript ? { src: url, defineChunk } : { rel: 'stylesheet', href: url });
			tag.onload = resolve;
			tag.onerror = () => {
				delete loading[`${file}`];
				tag.remove();
				reject(new Error(`Could not load ${url}`));
			};
			document.head.appendChild(tag);
		}));
	link.import = (id) => Promise.all((files[id] ?? []).map(load)).then(() => link.wait(id));
}

/** For script modules. It loads a stylesheet unless the page has it already. */
export function loadStylesheet(file: StylesheetUrls, base: string): Promise<unknown> {
	return new Promise((resolve, reject) => {
		const url = new URL(file[document.dir === 'rtl' ? 1 : 0], base).href;
		const tag =
			[...document.querySelectorAll('link')].find(({ href }) => href === url) ||
			document.head.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url }));
		if (tag.sheet) resolve(tag);
		tag.addEventListener('load', resolve);
		tag.addEventListener('error', () => {
			tag.remove();
			reject(new Error(`Could not load ${url}`));
		});
	});
}
