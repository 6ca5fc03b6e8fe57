/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

// This code runs in the browser. The linker copies the text of each function into scripts, so none may use anything
// from outside itself. The package's build minifies them.

/** Where the output folder is. Code may change that at any time. */
interface Urls {
	folder: string;
	/** The `import.meta` of a file in the output folder. */
	meta(file: string): { url: string };
}

/** A segment of code. Up to its `yield` it offers its exports, so that a cycle finds them. After that it runs. */
type Factory = (link: Link) => Generator | AsyncGenerator;
type Getters = Record<string, () => unknown>;

/** Runs each segment once. The exports of all of them are its properties. */
interface Link extends Urls {
	/** By id, the function that runs a segment. */
	steps: Record<string, () => object>;
	bind(getters: Getters): void;
	define(factories: Record<string, Factory>): void;
	/** Returns a promise if one of the segments has a top-level `await`. */
	run(ids: string[]): Promise<unknown> | undefined;
	/** Makes a namespace object of the getters that are exported under a key. */
	namespace(key: string): object;
	import?(key: string): Promise<object>;
}

/** A stylesheet's URL for left-to-right pages, and for right-to-left ones. */
type StylesheetUrls = [string, string];
type File = string | StylesheetUrls;

export function createUrls(folder: string): Urls {
	const urls = { folder, meta: (file: string) => ({ url: new URL(urls.folder + file, document.baseURI).href }) };
	return urls;
}

export function createLink(urls: Urls): Link {
	const steps: Record<string, () => object> = {};
	const namespaces: Record<string, object> = {};
	const link: Link = Object.assign(urls, {
		steps,
		bind(getters: Getters) {
			for (const [key, get] of Object.entries(getters)) Object.defineProperty(link, key, { get });
		},
		define(factories: Record<string, Factory>) {
			for (const [id, factory] of Object.entries(factories)) {
				if (steps[id]) continue;
				const body = factory(link);
				void body.next();
				// A segment that has failed fails again for each importer, as a module does.
				steps[id] = () => {
					try {
						const result = body.next();
						steps[id] = () => result;
						return result;
					} catch (error) {
						steps[id] = () => {
							throw error;
						};
						throw error;
					}
				};
			}
		},
		run(ids: string[]) {
			let pending: Promise<unknown> | undefined;
			for (const id of ids) {
				const step = (): object | undefined => steps[id]?.();
				const result = pending ? pending.then(step) : step();
				if (result instanceof Promise) pending = result;
			}
			return pending;
		},
		namespace(key: string) {
			const getters: Getters = Reflect.get(link, key);
			return (namespaces[key] ||= Object.seal(
				Object.create(null, {
					...Object.fromEntries(Object.entries(getters).map(([name, get]) => [name, { get, enumerable: true }])),
					[Symbol.toStringTag]: { value: 'Module' },
				}),
			));
		},
	});
	return link;
}

/**
 * Loads each file of a lazy chunk once, and again after a failure. A script hands its segments to its own tag.
 * `imports` has, by the key of each namespace, the files to load and the segments to run. Only a script with lazy
 * stylesheets needs `toStylesheet`.
 */
export function addLazyLoading(
	link: Link,
	imports: Record<string, [File[], string[]]>,
	toStylesheet: typeof stylesheetTag,
): Link {
	const loading: Record<string, Promise<unknown>> = {};
	const load = (file: File): Promise<unknown> =>
		(loading[`${file}`] ||= new Promise((resolve, reject) => {
			const tag =
				typeof file === 'string'
					? Object.assign(document.createElement('script'), { src: link.meta(file).url, defineChunk: link.define })
					: toStylesheet(file, link);
			tag.onload = resolve;
			tag.onerror = () => {
				delete loading[`${file}`];
				tag.remove();
				reject(Error(`Could not load ${file}`));
			};
			document.head.appendChild(tag);
		}));
	link.import = (key) => {
		const [files = [], ids = []] = imports[key] ?? [];
		return Promise.all(files.map(load))
			.then(() => {
				if (ids.every((id) => link.steps[id])) return link.run(ids);
				throw Error('Stale page. Reload it.');
			})
			.then(() => link.namespace(key));
	};
	return link;
}

export function stylesheetTag(file: StylesheetUrls, urls: Urls): HTMLElement {
	const href = urls.meta(file[document.dir === 'rtl' ? 1 : 0]).url;
	return Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
}

/**
 * Copies a `<link>`, once it has loaded, into the block editor's canvas and previews. Those are iframes with a `blob:`
 * URL, which the editor makes anew at any time. Their `load` events do not bubble, but can be captured.
 */
export function copyToEditorFrames(tag: HTMLElement): HTMLElement {
	const copyTo = (frame: EventTarget | null): unknown =>
		frame instanceof HTMLIFrameElement &&
		frame.src.startsWith('blob:') &&
		frame.contentDocument?.head?.append(tag.cloneNode());
	tag.addEventListener('load', () => {
		document.querySelectorAll('iframe').forEach(copyTo);
		document.addEventListener('load', (event) => copyTo(event.target), true);
	});
	return tag;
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
