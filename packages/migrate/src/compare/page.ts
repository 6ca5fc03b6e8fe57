import vm from 'node:vm';
import { sampleValue } from '@unplugin-wordpress/verify';
import { entriesOf, field, listOf } from '../webpack/inspect.ts';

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
	'Children Component Fragment PureComponent cloneElement createContext createElement createRef forwardRef isValidElement lazy memo version';

function asProperty(value: unknown): PropertyDescriptor {
	return { value, writable: true, enumerable: true, configurable: true };
}

/**
 * A page where whatever a classic script does not define is a placeholder, which takes any call and has any property.
 * Most scripts load in such a page, with no WordPress and no browser.
 */
export class Page {
	error: string | undefined;
	/** What the script set on `window` and on other scripts' objects, such as `acme.open` and `jQuery.fn.slider`. */
	readonly globals: Set<string> = new Set();
	/** By the name of each block that the script registered, what its `save()` functions give. */
	readonly saved: Map<string, string> = new Map();
	readonly #context = vm.createContext(
		{ URL, URLSearchParams, TextEncoder, TextDecoder, atob, btoa },
		{ microtaskMode: 'afterEvaluate' },
	);
	readonly #asked = new Set<string>();
	readonly #ownGlobals = new Map<string, unknown>();
	/** The metadata and settings of each block. */
	readonly #blocks = new Map<string, object>();
	readonly #whenReady: unknown[] = [];
	readonly #names = new WeakMap<object, string>();
	/** The calls that one `save()` makes. */
	#calls: Set<string> | undefined;

	/**
	 * Runs a script, and returns nothing if it does not end. Given the page of the `earlier` build, there is no
	 * placeholder for a global which that build's script made itself or never asked for.
	 */
	static load(code: string, file: string, earlier?: Page): Page | undefined {
		const page = new Page();
		const run = (text: string): unknown => vm.runInContext(text, page.#context, { timeout: TIME_LIMIT_MS });
		const builtIns = run('Math.random = () => 0.5; Date.now = () => 0; globalThis');
		Object.assign(page.#context, { __window: page.#window(builtIns, file, earlier), __finish: () => page.#finish() });
		try {
			run(`(function () { with (this) {\n${code}\n} }).call(__window)`);
			run('__finish()');
		} catch (error) {
			if (field(error, 'code') === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
			page.error = String(field(error, 'message') ?? error);
		}
		return page;
	}

	#window(builtIns: unknown, file: string, earlier: Page | undefined): object {
		const currentScript = { tagName: 'SCRIPT', src: SITE + file, getAttribute: () => null };
		const document = this.#placeholder('document', { currentScript, baseURI: SITE });
		const others = this.#placeholder('', { document, location: new URL(SITE) });
		const json = Object(field(builtIns, 'JSON'));
		const { parse } = json;
		// PHP gives scripts their data as JSON.
		json.parse = (text: object, reviver: unknown): unknown => (this.#names.has(text) ? text : parse(text, reviver));
		const window: object = new Proxy(Object.create(null), {
			has: (_, key) => {
				const name = String(key);
				if (!earlier) return Boolean(this.#asked.add(name));
				return earlier.#asked.has(name) || this.#ownGlobals.has(name) || name in globalThis || BROWSER_RE.test(name);
			},
			get: (_, key) => {
				if (typeof key === 'symbol') return undefined;
				this.#asked.add(key);
				if (this.#ownGlobals.has(key)) return this.#ownGlobals.get(key);
				if (/^(?:window|self|globalThis|top|parent)$/.test(key)) return window;
				if (key !== 'console' && key in Object(builtIns)) return field(builtIns, key);
				// The context has the globals that a script makes past `window`, through the `this` of sloppy mode.
				return ABSENT_RE.test(key) || (earlier && key in earlier.#context) ? undefined : field(others, key);
			},
			set: (_, key, value) => Boolean(this.globals.add(String(key)) && this.#ownGlobals.set(String(key), value)),
		});
		return window;
	}

	/** Runs what waits for `domReady()`, since some scripts register their blocks there, and notes the results. */
	#finish(): void {
		for (const callback of this.#whenReady.splice(0)) {
			try {
				if (typeof callback === 'function') callback();
			} catch {
				// Most such code needs the real page.
			}
		}
		for (const [name, settings] of this.#blocks) {
			const versions = [settings, ...listOf(field(settings, 'deprecated'))];
			this.saved.set(name, versions.flatMap((one) => [this.#save(one, false), this.#save(one, true)]).join('\n'));
		}
		for (const [name, value] of this.#ownGlobals)
			if (typeof value === 'object') for (const [key] of entriesOf(value)) this.globals.add(`${name}.${key}`);
	}

	#placeholder(name: string, known: object = {}): object {
		const members = new Map<PropertyKey, unknown>(Object.entries(known));
		const last = name.replace(/.*\./, '');
		const keys = name === 'React' ? REACT_NAMES.split(' ') : [];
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
			ownKeys: () => keys,
			getOwnPropertyDescriptor: (_, key) => (keys.includes(String(key)) ? asProperty(get(_, key)) : undefined),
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
			const children = name.endsWith('Element') && rest.length > 0 ? rest : field(second, 'children');
			return { element: first, props: { ...Object(second), key: undefined, children: [children].flat(Infinity) } };
		}
		if (name === 'wp.domReady') this.#whenReady.push(first);
		const block = typeof first === 'string' ? first : undefined;
		// Scripts ask this so as not to register a block twice.
		if (name === 'wp.blocks.getBlockType' && block?.startsWith('core/') === false && !this.#blocks.has(block))
			return undefined;
		if (name === 'wp.blocks.registerBlockType')
			this.#blocks.set(block ?? String(field(first, 'name')), Object.assign({}, block ? {} : first, second));
		this.#calls?.add(`${name.replace(/.*\./, '')}(${args.map((arg) => this.#describe(arg)).join()})`);
		return this.#placeholder(`${name}()`);
	}

	/** What a block or one of its deprecations saves, with its default attributes or with all of them set. */
	#save(version: unknown, isFilled: boolean): string {
		const item = this.#placeholder('attribute()');
		const sample = (name: string, type: string): unknown =>
			type === 'array' ? [item] : type === 'object' ? item : sampleValue(name, { type });
		const values = entriesOf(field(version, 'attributes')).map(([name, schema]) => {
			const given = field(schema, 'default');
			return [name, given || (isFilled && sample(name, String(field(schema, 'type')))) || given];
		});
		const calls = (this.#calls = new Set<string>());
		const props = { attributes: Object.fromEntries(values), innerBlocks: [] };
		return [this.#describe({ element: field(version, 'save'), props }), ...[...calls].sort()].join(' ');
	}

	/** A value as text, with components rendered. */
	#describe(value: unknown, depth: number = 0): string {
		if (typeof value === 'function') return this.#names.get(value) ?? 'function';
		if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
		const inner = (item: unknown): string => (depth > 40 ? '' : this.#describe(item, depth + 1));
		if (Array.isArray(value)) return value.map(inner).join('');
		const [component, props] = [field(value, 'element'), field(value, 'props')];
		if (typeof component === 'function' && !this.#names.has(component)) {
			try {
				const render = field(component.prototype, 'render');
				if (typeof render !== 'function' || this.#names.has(render)) return inner(component(props));
				return inner(Object.assign(Reflect.construct(component, [props]), { props }).render());
			} catch {
				return 'error';
			}
		}
		const members = Object.entries(value).map(([key, item]) => `${key}:${inner(item)}`);
		return `{${members.filter((text) => !text.endsWith(':')).join()}}`;
	}
}
