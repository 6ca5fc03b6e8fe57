import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import vm from 'node:vm';
import { isFile, relativePath } from '@unplugin-wordpress/core';
import { type EditorOptions, PROJECT_URL } from './steps.ts';
import type { EditorWindow } from './wp.ts';

interface Jsdom {
	JSDOM: new (html: string, options: object) => { window: EditorWindow; getInternalVMContext(): vm.Context };
	VirtualConsole: new () => NodeJS.EventEmitter;
}

/** A longer timer is a time limit or a poll, and never fires. */
const LONGEST_TIMER_MS = 3000;
const TIMER_ROUNDS = 8;
/** Enough to change the year, the month, the day, the weekday and the half of the day. */
const LATER_MS = (400 * 24 + 12.5) * 3_600_000;

/** Of the MINSTD generator, which makes `Math.random()` give the same numbers in each run. */
const MODULUS = 2 ** 31 - 1;

const ignore = (): void => {};

/**
 * A page in jsdom that has no network, and whose timers fire only in `settle()`. A run therefore never waits, and gives
 * the same result on a busy machine.
 */
export class Page {
	readonly window: EditorWindow;
	/** What scripts have thrown and nothing has caught. */
	readonly errors: unknown[] = [];
	/** The last warning or error in the console. */
	lastLog: string = '';
	readonly #root: string;
	readonly #context: vm.Context;
	readonly #onProgress: () => void;
	readonly #timers = new Map<number, { callback: () => void; delay: number }>();
	#elapsed = 0;

	constructor({ tools, root, isLater = false }: EditorOptions, onProgress: () => void) {
		const { JSDOM, VirtualConsole }: Jsdom = createRequire(tools.jsdom)(tools.jsdom);
		const virtualConsole = new VirtualConsole();
		for (const level of ['warn', 'error']) virtualConsole.on(level, (text) => (this.lastLog = String(text)));
		const url = new URL('/wp-admin/post-new.php', PROJECT_URL).href;
		const dom = new JSDOM('<!doctype html>', {
			url,
			runScripts: 'outside-only',
			pretendToBeVisual: true,
			virtualConsole,
		});
		this.window = dom.window;
		this.#context = dom.getInternalVMContext();
		this.#root = root;
		this.#onProgress = onProgress;
		addBrowserApis(this.window);
		this.#replaceTimers();
		this.#replaceClock(isLater);
		this.window.addEventListener('error', ({ error }) => this.errors.push(error));
		new this.window.MutationObserver((records) => {
			for (const { addedNodes } of records) addedNodes.forEach((node) => this.#loadElement(node));
		}).observe(this.window.document.head, { childList: true });
	}

	/** Runs a classic script. Bundlers' runtimes find their lazy chunks by `document.currentScript`. */
	run(file: string, code: string = readFileSync(file, 'utf8'), element?: Node): void {
		const { document } = this.window;
		const src = new URL(relativePath(this.#root, file), PROJECT_URL).href;
		const value = element ?? Object.assign(document.createElement('script'), { src });
		Object.defineProperty(document, 'currentScript', { value, configurable: true });
		try {
			vm.runInContext(code, this.#context, file);
		} finally {
			Object.defineProperty(document, 'currentScript', { value: null });
			this.#onProgress();
		}
	}

	/** Lets promises, timers and React finish. */
	async settle(): Promise<void> {
		await setImmediate();
		for (let round = 0; round < TIMER_ROUNDS && this.#timers.size > 0; round++) {
			const start = this.#elapsed;
			for (const [id, { callback, delay }] of [...this.#timers].sort(([, a], [, b]) => a.delay - b.delay)) {
				this.#elapsed = start + delay;
				if (this.#timers.delete(id)) this.attempt(callback);
			}
			await setImmediate();
			this.#onProgress();
		}
	}

	attempt(action: () => void): void {
		try {
			action();
		} catch (error) {
			this.errors.push(error);
		}
	}

	passTime(milliseconds: number): void {
		this.#elapsed += milliseconds;
	}

	/** A copy that is made of the page's own `Object` and `Array`, with rich text as HTML. */
	copy<Value>(value: Value): Value {
		return this.window.JSON.parse(JSON.stringify(value));
	}

	#replaceTimers(): void {
		let lastId = 0;
		const set = (callback: (...args: unknown[]) => void, delay: unknown = 0, ...args: unknown[]): number => {
			const timer = { callback: () => callback(...args), delay: Number(delay) || 0 };
			if (timer.delay <= LONGEST_TIMER_MS) this.#timers.set(lastId + 1, timer);
			return ++lastId;
		};
		const clear = (id: number): boolean => this.#timers.delete(id);
		Object.assign(this.window, {
			setTimeout: set,
			setInterval: set,
			requestAnimationFrame: (callback: () => void) => set(callback, 100, this.#elapsed + 100),
			requestIdleCallback: (callback: () => void) => set(callback, 0, { timeRemaining: () => 50 }),
			clearTimeout: clear,
			clearInterval: clear,
			cancelAnimationFrame: clear,
			cancelIdleCallback: clear,
		});
	}

	/** The two editors of a run never agree on the date or on a random number. */
	#replaceClock(isLater: boolean): void {
		const { window } = this;
		const now = (): number => Math.round(Date.now() + this.#elapsed + (isLater ? LATER_MS : 0));
		window.Date.now = now;
		window.Date = new Proxy(window.Date, {
			apply: () => new Date(now()).toString(),
			construct: (target, args, subclass) => Reflect.construct(target, args.length > 0 ? args : [now()], subclass),
		});
		// React interrupts a render by this clock.
		window.performance.now = () => (this.#elapsed += 0.001);
		let seed = 1;
		window.Math.random = () => ((seed = (seed * 48_271) % MODULUS) / MODULUS + (isLater ? 3 : 0)) / 4;
	}

	#fileAt(url: string): string | undefined {
		if (!url.startsWith(PROJECT_URL)) return undefined;
		const file = path.join(this.#root, decodeURIComponent(url.slice(PROJECT_URL.length).replace(/[?#].*/, '')));
		return isFile(file) ? file : undefined;
	}

	/** A lazy chunk is a `<script>`, and may wait for the `<link>` of its stylesheet. */
	#loadElement(node: Node): void {
		const isScript = node instanceof this.window.HTMLScriptElement;
		const file = isScript ? this.#fileAt(node.src) : undefined;
		if (file) this.attempt(() => this.run(file, undefined, node));
		if (file || node instanceof this.window.HTMLLinkElement) node.dispatchEvent(new this.window.Event('load'));
	}
}

/** Adds what the editor needs and jsdom lacks. A request is never sent, and so is never answered. */
function addBrowserApis(window: EditorWindow): void {
	const idle = (methods: string): new () => EventTarget => {
		class Idle extends window.EventTarget {}
		for (const name of methods.split(' ')) Object.assign(Idle.prototype, { [name]: ignore });
		return Idle;
	};
	const Observer = idle('observe unobserve disconnect');
	const Connection = idle('open send abort close setRequestHeader overrideMimeType');
	const MediaQueryList = idle('addListener removeListener');
	Object.assign(window, {
		fetch: () => new Promise(ignore),
		XMLHttpRequest: Connection,
		WebSocket: Connection,
		EventSource: Connection,
		ResizeObserver: Observer,
		IntersectionObserver: Observer,
		matchMedia: (query: string) => Object.assign(new MediaQueryList(), { matches: /min-width|reduce/.test(query) }),
		CSS: { supports: () => false, escape: (text: string) => text.replaceAll(/[^\w-]/g, '\\$&') },
	});
	Object.assign(window, { structuredClone, TextEncoder, TextDecoder, Headers, Request, Response, ReadableStream });
	Object.assign(window.navigator, { sendBeacon: () => true });
	Object.assign(window.URL, { createObjectURL: () => 'blob:sample', revokeObjectURL: ignore });
	// Two RichText fields with one `identifier` would take the focus from each other for ever.
	Object.assign(window.HTMLElement.prototype, { focus: ignore, scrollIntoView: ignore, scrollTo: ignore });
	Object.assign(window.HTMLDialogElement.prototype, { show: ignore, showModal: ignore, close: ignore });
	Object.assign(window.Range.prototype, {
		getClientRects: () => [],
		getBoundingClientRect: () => window.document.body.getBoundingClientRect(),
	});
}
