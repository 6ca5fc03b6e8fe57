import { type Code, editCode, hashContents, inOrder, PUBLIC_PATH, type TextEdit } from '@unplugin-wordpress/core';
import type { Binding } from './analyse.ts';
import type { LinkContext } from './context.ts';
import { defineByTree } from './define.ts';
import type { EsModule } from './es-module.ts';
import { defineMasks } from './masks.ts';

/** An object that holds the exports of a module. One of `getters` has a function for each, which returns it. */
interface Holder {
	variable: string;
	kind: 'global' | 'object' | 'getters';
}

/** Turns the imports of a module into reads of objects. Each use reads anew, so bindings stay live. */
export class Bindings {
	readonly #module: EsModule;
	readonly #context: LinkContext;
	readonly #holders = new Map<string, Holder>();
	/** Expressions by variable. No variable's name starts with another's. */
	readonly #declarations = new Map<string, string>();

	constructor(module: EsModule, context: LinkContext) {
		this.#context = context;
		this.#module = module;
	}

	/** Reads `source` from the global that `expression` gives. */
	bindGlobal(source: string, expression: string): void {
		if (this.has(source)) return;
		this.alias(source, this.declare(`${this.#holders.size}_`, expression), 'global');
	}

	/** Reads `source` from a variable that is declared elsewhere. */
	alias(source: string, variable: string, kind: Holder['kind'] = 'object'): void {
		this.#holders.set(source, { variable, kind });
	}

	has(source: string): boolean {
		return this.#holders.has(source);
	}

	/** Returns the name of a variable, which is declared if the code comes to use it. */
	declare(suffix: string, expression: string): string {
		this.#declarations.set(this.#module.prefix + suffix, expression);
		return this.#module.prefix + suffix;
	}

	/** An expression for the current value of a binding. A call of it gets no `this`. */
	read({ source, name }: Binding): string {
		const holder = this.#holders.get(source);
		if (!holder) throw new Error(`"${source}" is not bound.`);
		const { variable, kind } = holder;
		if (name === '*') return variable;
		if (kind === 'getters') return `(${variable}${member(name)}())`;
		const others = kind === 'global' ? this.#context.otherGlobals(source, name) : [];
		const derive = (expression: string): string => this.declare(`x${hashContents([source, name], 8)}`, expression);
		if (others.length > 0) {
			const test = `g=>${JSON.stringify(name)}in Object(g)`;
			const found = `(${test})(${variable})?${variable}:[${others.join(',')}].find(${test})||${variable}`;
			return `(0,${derive(found)}${member(name)})`;
		}
		return name === 'default' && kind === 'global' ? derive(defaultOf(variable)) : `(0,${variable}${member(name)})`;
	}

	/**
	 * Makes some edits, removes the bound import statements, and rewrites every use of their names. `publicPath` is the
	 * expression for `__webpack_public_path__`.
	 */
	rewrite(edits: readonly TextEdit[], publicPath: string): Code {
		const { syntax, code } = this.#module;
		const bound = syntax.imports.filter(({ source }) => this.has(source));
		const definitions: Record<string, string> = code.text.includes(PUBLIC_PATH) ? { [PUBLIC_PATH]: publicPath } : {};
		for (const binding of bound.flatMap(({ bindings }) => bindings)) {
			if (binding.local === undefined) continue;
			definitions[binding.local] = this.read(binding);
			// `namespace.default` of a global is its default import, which may be the global itself.
			if (binding.name === '*') definitions[`${binding.local}.default`] = this.read({ ...binding, name: 'default' });
		}
		const body = editCode(code, inOrder([...edits, ...bound.map(({ start, end }) => ({ start, end, text: '' }))]));
		if (Object.keys(definitions).length === 0) return body;
		const uses = defineMasks(body.text, definitions);
		if (uses) return editCode(body, uses);
		return this.#context.define?.(body, definitions) ?? defineByTree(body, definitions, this.#context.parse);
	}

	/** Declares the variables that some pieces of code use. */
	declarationsFor(...texts: string[]): string {
		const list: string[] = [];
		for (const [name, expression] of [...this.#declarations].reverse()) {
			if ([...list, ...texts].some((text) => text.includes(name))) list.unshift(`${name}=${expression}`);
		}
		return list.length > 0 ? `var ${list.join(',')};` : '';
	}
}

/** A global counts as a CommonJS export: it is its own default, unless it was built from a module that has one. */
function defaultOf(variable: string): string {
	return `${variable}&&${variable}.__esModule&&"default"in ${variable}?${variable}.default:${variable}`;
}

const IDENTIFIER_RE = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function member(name: string): string {
	return IDENTIFIER_RE.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** A name as an `import` or `export` statement writes it. */
export function exportedName(name: string): string {
	return IDENTIFIER_RE.test(name) ? name : JSON.stringify(name);
}

/** What `import()` of a global gives: a promise of the global, with a default export. */
export function importGlobal(expression: string): string {
	return `Promise.resolve().then(()=>{const g=${expression};return g&&g.__esModule?g:{...g,default:g,[Symbol.toStringTag]:"Module"}})`;
}
