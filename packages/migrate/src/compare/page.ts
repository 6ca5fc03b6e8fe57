import vm from 'node:vm';
import { sampleValue } from '@unplugin-wordpress/verify';

/** What a script did as it loaded. */
export interface Behaviour {
	error: string | undefined;
	/** What it set on `window` and on other scripts' objects, such as `acme.open` and `jQuery.fn.slider`. */
	globals: Set<string>;
	/** By the name of each block that it registered, what its `save()` functions give. */
	blocks: Map<string, string>;
	/** The globals that it made past `window`, through the `this` of sloppy mode. */
	sloppyGlobals: string[];
	/** The globals that it looked for. */
	asked: Set<string>;
}

const TIME_LIMIT_MS = 5000;
const SITE = 'https://example.test/wp-content/plugins/project/';

/** Code asks for these to learn where it runs, or makes them when they are missing. */
const ABSENT_RE =
	/^(?:define|exports|module|require|process|global|Buffer|importScripts|regeneratorRuntime|setImmediate|Deno|Bun|webpack\w+|wpBuildUrl_\w+|__\S*)$/;

/** What a page has beyond Node's globals: its classes, and these. */
const BROWSER_RE =
	/^(?:[A-Z]+[a-z]\w*|window|self|top|parent|document|location|history|navigator|screen|customElements|\w+Storage|\w+EventListener|\w+AnimationFrame|getComputedStyle|matchMedia)$/;

/** Members that code tests for, to tell a promise, an ES module, a chunk list or an old React component. */
const ABSENT_MEMBER_RE = /^(?:then$|__esModule|(?:UNSAFE_)?componentWill|getDerivedState|getSnapshot)|Chunk/;

/** Interop helpers make a namespace of React by listing its properties. */
const REACT_NAMES =
	'Children Component Fragment PureComponent cloneElement createContext createElement createRef forwardRef isValidElement lazy memo version'.split(
		' ',
	);

function asProperty(value: unknown): PropertyDescriptor {
	return { value, writable: true, enumerable: true, configurable: true };
}

function read(value: unknown, key: PropertyKey): unknown {
	return Reflect.get(Object(value), key);
}

/**
 * Runs a classic script in a page where whatever it does not define is a placeholder, which takes any call and has any
 * property. That is enough for most scripts to load, with no WordPress and no browser. Returns nothing if it does not
 * end.
 * Given the `earlier` build's run, it has no placeholder for a global which that script made itself or never asked for.
 */
export function runScript(code: string, file: string, earlier?: Behaviour): Behaviour | undefined {
	const context = vm.createContext(
		{ URL, URLSearchParams, TextEncoder, TextDecoder, atob, btoa },
		{ microtaskMode: 'afterEvaluate' },
	);
	const run = (text: string): unknown => vm.runInContext(text, context, { timeout: TIME_LIMIT_MS, filename: file });
	const page = new Page(run('Math.random = () => 0.5; Date.now = () => 0; globalThis'), SITE + file, earlier);
	const behaviour: Behaviour = {
		error: undefined,
		globals: page.globals,
		blocks: new Map(),
		sloppyGlobals: [],
		asked: page.asked,
	};
	context['page'] = page.window;
	context['save'] = (): void => {
		page.becomeReady();
		page.blocks.forEach((settings, name) => behaviour.blocks.set(name, page.savedBy(settings)));
	};
	const given = new Set(Object.keys(context));
	try {
		run(`(function () { with (this) {\n${code}\n} }).call(page)`);
		run('save()');
	} catch (error) {
		if (read(error, 'code') === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
		behaviour.error = String(read(error, 'message') ?? error);
	}
	behaviour.sloppyGlobals = Object.keys(context).filter((name) => !given.has(name));
	for (const [name, value] of page.ownGlobals) {
		const keys = typeof value === 'object' && value && !page.isPlaceholder(value) ? Object.keys(value) : [];
		for (const key of keys) page.globals.add(`${name}.${key}`);
	}
	return behaviour;
}

class Page {
	readonly window: object;
	readonly globals: Set<string> = new Set();
	readonly asked: Set<string> = new Set();
	readonly ownGlobals: Map<string, unknown> = new Map();
	/** The metadata and settings of each block. */
	readonly blocks: Map<string, object> = new Map();
	readonly #whenReady: unknown[] = [];
	readonly #names = new WeakMap<object, string>();
	/** The calls that one `save()` makes. */
	#calls: Set<string> | undefined;

	constructor(builtIns: unknown, src: string, earlier: Behaviour | undefined) {
		const absent = earlier?.sloppyGlobals ?? [];
		const url = new URL(SITE);
		const given = new Map<string, unknown>([
			[
				'document',
				this.#placeholder('document', {
					currentScript: { tagName: 'SCRIPT', src, getAttribute: () => null },
					baseURI: SITE,
				}),
			],
			['location', url],
		]);
		const others = this.#placeholder('');
		const json = Object(read(builtIns, 'JSON'));
		const { parse } = json;
		// PHP gives scripts their data as JSON.
		json.parse = (text: unknown, reviver: unknown): unknown => (this.isPlaceholder(text) ? text : parse(text, reviver));
		this.window = new Proxy(Object.create(null), {
			has: (_, key) => {
				const name = String(key);
				if (!earlier) this.asked.add(name);
				return (
					!earlier ||
					earlier.asked.has(name) ||
					this.ownGlobals.has(name) ||
					name in globalThis ||
					BROWSER_RE.test(name)
				);
			},
			get: (_, key) => {
				if (typeof key === 'symbol') return undefined;
				this.asked.add(key);
				if (this.ownGlobals.has(key)) return this.ownGlobals.get(key);
				if (/^(?:window|self|globalThis|top|parent)$/.test(key)) return this.window;
				if (key !== 'console' && key !== 'page' && key !== 'save' && key in Object(builtIns))
					return read(builtIns, key);
				return ABSENT_RE.test(key) || absent.includes(key) ? undefined : (given.get(key) ?? read(others, key));
			},
			set: (_, key, value) => Boolean(this.globals.add(String(key)) && this.ownGlobals.set(String(key), value)),
		});
	}

	/** Runs what waits for `domReady()`, since some scripts register their blocks there. */
	becomeReady(): void {
		for (const callback of this.#whenReady.splice(0)) {
			try {
				if (typeof callback === 'function') callback();
			} catch {
				// Most such code needs the real page.
			}
		}
	}

	isPlaceholder(value: unknown): boolean {
		return this.#names.has(Object(value));
	}

	#placeholder(name: string, known: object = {}): object {
		const members = new Map<PropertyKey, unknown>(Object.entries(known));
		const last = name.replace(/.*\./, '');
		const get = (_: unknown, key: string | symbol): unknown => {
			if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'number' ? 0 : last);
			if (key === Symbol.iterator)
				return () => [0, 1, 2].map((index) => this.#placeholder(`${name}()${index}`)).values();
			if (members.has(key) || typeof key === 'symbol' || ABSENT_MEMBER_RE.test(key)) return members.get(key);
			if (key === 'length') return 0;
			if (key === 'call') return (_self: unknown, ...args: unknown[]) => this.#call(name, args);
			return members.set(key, this.#placeholder(name ? `${name}.${key}` : key)).get(key);
		};
		// Interop helpers copy a module into an object with the same prototype, which then has every property too.
		const prototype = new Proxy({}, { get });
		// Libraries look for a browser with `typeof document === 'object'`.
		const placeholder: object = new Proxy(name === 'document' ? {} : function () {}.bind(null), {
			get,
			has: () => true,
			ownKeys: () => (name === 'React' ? REACT_NAMES : []),
			getOwnPropertyDescriptor: (_, key) =>
				name === 'React' && REACT_NAMES.includes(String(key)) ? asProperty(get(_, key)) : undefined,
			getPrototypeOf: () => prototype,
			set: (_, key, value, receiver) => {
				// A class that extends a placeholder has it for a prototype.
				if (receiver !== placeholder) return Reflect.defineProperty(receiver, key, asProperty(value));
				if (typeof key === 'string' && !/^document|\(\)/.test(name)) this.globals.add(`${name}.${key}`);
				return Boolean(members.set(key, value));
			},
			apply: (_, _self, args) => this.#call(name, args),
			construct: (_, _args, target) =>
				target === placeholder ? this.#placeholder(`${name}()`) : Object.create(target.prototype),
		});
		this.#names.set(placeholder, last);
		return placeholder;
	}

	#call(name: string, args: unknown[]): unknown {
		const [first, second, ...rest] = args;
		if (/^(?:React|wp\.element)\.(?:forwardRef|memo)$/.test(name)) return first;
		if (/^(?:React|wp\.element)\.createElement$|^ReactJSXRuntime\.jsxs?$/.test(name)) {
			const children = name.endsWith('Element') && rest.length > 0 ? rest : read(second, 'children');
			return { element: first, props: { ...Object(second), key: undefined, children: [children].flat(Infinity) } };
		}
		if (name === 'wp.domReady') this.#whenReady.push(first);
		// Scripts ask this so as not to register a block twice.
		if (
			name === 'wp.blocks.getBlockType' &&
			typeof first === 'string' &&
			!first.startsWith('core/') &&
			!this.blocks.has(first)
		)
			return undefined;
		if (name === 'wp.blocks.registerBlockType') {
			const isNamed = typeof first === 'string';
			this.blocks.set(isNamed ? first : String(read(first, 'name')), {
				...(isNamed ? {} : Object(first)),
				...Object(second),
			});
		}
		this.#calls?.add(`${name.replace(/.*\./, '')}(${args.map((arg) => this.#describe(arg)).join()})`);
		return this.#placeholder(`${name}()`);
	}

	/** What a block and its deprecated versions save, once with default attributes and once with all of them set. */
	savedBy(settings: object): string {
		const deprecated = read(settings, 'deprecated');
		const versions: unknown[] = [settings, ...(Array.isArray(deprecated) ? deprecated : [])];
		const results = versions.flatMap((version) =>
			[false, true].map((isFilled) => {
				const schemas = Object.entries(Object(read(version, 'attributes')));
				const values = schemas.map(([name, schema]) => [
					name,
					(isFilled && !read(schema, 'default') && this.#sample(name, read(schema, 'type'))) || read(schema, 'default'),
				]);
				const calls = (this.#calls = new Set<string>());
				const markup = this.#describe({
					element: read(version, 'save'),
					props: { attributes: Object.fromEntries(values), innerBlocks: [] },
				});
				return [markup, ...[...calls].sort()].join(' ');
			}),
		);
		return results.join('\n');
	}

	#sample(name: string, type: unknown): unknown {
		const item = this.#placeholder('attribute()');
		return type === 'array' ? [item] : type === 'object' ? item : sampleValue(name, { type: String(type) });
	}

	/** A value as text, with components rendered. */
	#describe(value: unknown, depth: number = 0): string {
		if (typeof value === 'function') return this.#names.get(value) ?? 'function';
		if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
		const inner = (item: unknown): string => (depth > 40 ? '' : this.#describe(item, depth + 1));
		if (Array.isArray(value)) return value.map(inner).join('');
		const component = read(value, 'element');
		if (typeof component === 'function' && !this.isPlaceholder(component)) {
			try {
				const props = read(value, 'props');
				if (!read(component.prototype, 'render') || this.isPlaceholder(read(component.prototype, 'render')))
					return inner(component(props));
				return inner(Object.assign(Reflect.construct(component, [props]), { props }).render());
			} catch {
				return 'error';
			}
		}
		const entries = Object.entries(value)
			.map(([key, item]) => [key, inner(item)])
			.filter(([, text]) => text !== '');
		return `{${entries.map((entry) => entry.join(':')).join()}}`;
	}
}
