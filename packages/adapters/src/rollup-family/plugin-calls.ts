import { type Handler, wrapHook } from './hooks.ts';

/** The hooks that are called for one module. */
const MODULE_HOOKS = ['resolveId', 'resolveDynamicImport', 'load', 'transform'];
/** The hooks that are called once for a build. Two of them are given the bundle, and may or may not look at it. */
const BUILD_HOOKS = ['buildStart', 'buildEnd', 'renderStart', 'generateBundle', 'writeBundle', 'closeBundle'];
/** A plugin with one of these has to be shown every module or chunk by the bundler itself. */
const WHOLE_BUILD_HOOKS = [
	'moduleParsed',
	'renderChunk',
	'augmentChunkHash',
	'banner',
	'footer',
	'intro',
	'outro',
	'resolveFileUrl',
];
const GRAPH_METHODS = new Set<unknown>(['getModuleIds', 'getModuleInfo', 'load']);

interface Call {
	/** The module that it was made for. */
	id: string;
	/** The hook's answer, as text. */
	answer: Promise<string | undefined>;
	/** Its answer in an earlier build, until the two have been compared. */
	earlier?: Promise<string | undefined> | undefined;
	/** Asks the hook the same in the build in progress. */
	repeat(): unknown;
	/** The build that made it. */
	build: number;
	/** The result of a repeated call, which the bundler gets if it asks the same in that build. */
	spare?: { result: unknown } | undefined;
}

/**
 * What other plugins have answered for each module. Nobody knows what those answers depend on, or what the plugins gather
 * from the calls. So a rebuild that leaves a module out makes the same calls itself, and compares the answers.
 */
export class PluginCalls {
	/** Some plugin looks at all modules or at the bundle, so every rebuild has to be whole. */
	needsWholeBuilds = false;
	/** By plugin, hook and the arguments that name the module. */
	readonly #calls = new Map<string, Call & { input: unknown }>();
	#plugins = 0;
	#build = 0;

	/** Returns the hooks to put in place of a plugin's. */
	observe(plugin: object): object {
		const number = this.#plugins++;
		const isNative = String(Reflect.get(plugin, 'name')).startsWith('builtin:');
		this.needsWholeBuilds ||= isNative || WHOLE_BUILD_HOOKS.some((name) => Reflect.get(plugin, name));

		// A context is good for one build, and is the plugin's own.
		const latest = { context: {} };
		const watched = (own: object): object => this.#watchContext(own);
		const watchBundle = (bundle: unknown): unknown => this.#watchBundle(bundle);
		const forBuild =
			(name: string) =>
			(handler: Handler): Handler =>
				function (...args) {
					if (name === 'buildStart') latest.context = this;
					return handler.apply(
						watched(this),
						name.endsWith('Bundle') ? args.map((arg, at) => (at === 1 ? watchBundle(arg) : arg)) : args,
					);
				};
		const record = this.#record.bind(this);
		const forModule =
			(name: string) =>
			(handler: Handler): Handler =>
				function (...args) {
					const call = (own: object): unknown => handler.apply(watched(own), args);
					return record(`${number} ${name}`, args, { make: () => call(this), repeat: () => call(latest.context) });
				};

		const withStart = Object.assign(Object.create(plugin), {
			buildStart: Reflect.get(plugin, 'buildStart') ?? (() => {}),
		});
		const hooks = [
			...BUILD_HOOKS.map((name) => [name, wrapHook(withStart, name, forBuild(name))]),
			...MODULE_HOOKS.map((name) => [name, wrapHook(plugin, name, forModule(name))]),
		];
		return Object.fromEntries(hooks.filter(([, hook]) => hook));
	}

	/** Starts a build, which leaves out the modules in `kept`. The calls for the others will be made anew. */
	start(kept: ReadonlySet<string>): void {
		this.#build++;
		for (const [key, { id }] of this.#calls) if (!kept.has(id)) this.#calls.delete(key);
	}

	/** Makes the calls for the modules that are left out. Returns those for which an answer has changed. */
	async repeat(): Promise<Set<string>> {
		const changed = new Set<string>();
		for (const call of this.#calls.values()) {
			// The bundler may have made it already, for a module that a kept entry has in common with another.
			if (call.build !== this.#build) call.spare = { result: this.#ask(call, call.repeat) };
			if (!call.earlier) continue;
			const answer = await call.answer;
			if (answer === undefined || answer !== (await call.earlier)) changed.add(call.id);
			call.earlier = undefined;
		}
		return changed;
	}

	#record(hook: string, args: readonly unknown[], { make, repeat }: Record<'make' | 'repeat', () => unknown>): unknown {
		const [first, second, options] = args;
		const [id, input] = hook.endsWith('transform')
			? [second, first]
			: [hook.endsWith('load') ? first : (second ?? first)];
		const key = JSON.stringify([hook, id, hook.includes('resolve') && [first, Object(options).kind]]);
		const known = this.#calls.get(key);
		const call = known ?? { id: String(id), input, repeat, answer: Promise.resolve(undefined), build: this.#build };
		const spare = known?.build === this.#build && known.input === input ? known.spare : undefined;
		Object.assign(call, { input, repeat, spare: undefined });
		this.#calls.set(key, call);
		return spare ? spare.result : this.#ask(call, make);
	}

	#ask(call: Call, make: () => unknown): unknown {
		if (call.build !== this.#build) call.earlier ??= call.answer;
		call.build = this.#build;
		const result = Promise.resolve().then(make);
		call.answer = result.then(describe).catch(() => undefined);
		return result;
	}

	#watchContext(context: object): object {
		return new Proxy(context, {
			get: (target, key) => {
				this.needsWholeBuilds ||= GRAPH_METHODS.has(key);
				const value: unknown = Reflect.get(target, key);
				return typeof value === 'function' ? value.bind(target) : value;
			},
		});
	}

	#watchBundle(bundle: unknown): unknown {
		// Every operation on a proxy looks up a trap on its handler, so this notices any use.
		const handler = new Proxy({}, { get: () => void (this.needsWholeBuilds = true) });
		return new Proxy(Object(bundle), handler);
	}
}

/** An instance of a class, such as a MagicString or its map, may show its content only through `toString()`. */
function describe(result: unknown): string {
	const isPlain = (value: unknown): boolean =>
		typeof value !== 'object' ||
		!value ||
		Array.isArray(value) ||
		value.toString === Object.prototype.toString ||
		!value.toString;
	return JSON.stringify(result ?? null, (_, value: unknown) => (isPlain(value) ? value : String(value)));
}
