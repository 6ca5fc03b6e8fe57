import { hashContents, type TextEdit } from '@unplugin-wordpress/core';
import type { Binding, Reference } from './analyse.ts';
import type { EsModule } from './chunk.ts';
import type { LinkContext } from './context.ts';

/** Turns the imports of a module into reads of objects. Each use reads anew, so bindings stay live. */
export class Bindings {
	readonly #module: EsModule;
	readonly #context: Pick<LinkContext, 'otherGlobals'>;
	readonly #variables = new Map<string, { name: string; isGlobal: boolean }>();
	readonly #declarations = new Map<string, string>();

	constructor(module: EsModule, context: Pick<LinkContext, 'otherGlobals'>) {
		this.#context = context;
		this.#module = module;
	}

	/** Reads `source` from the object that `expression` gives. */
	bind(source: string, expression: string, isGlobal: boolean): void {
		if (this.#variables.has(source)) return;
		const name = `${this.#module.prefix}${this.#variables.size}`;
		this.#variables.set(source, { name, isGlobal });
		this.#declarations.set(name, expression);
	}

	/** Reads `source` from a variable that is declared elsewhere. */
	alias(source: string, variable: string): void {
		this.#variables.set(source, { name: variable, isGlobal: false });
	}

	has(source: string): boolean {
		return this.#variables.has(source);
	}

	/** An expression for the current value of a binding. */
	read({ source, name }: Binding): string {
		const variable = this.#variables.get(source);
		if (!variable) throw new Error(`"${source}" is not bound.`);
		if (name === '*') return variable.name;
		const others = variable.isGlobal ? this.#context.otherGlobals(source, name) : [];
		if (others.length > 0) {
			const holder = `${variable.name}_${hashContents([name], 6)}`;
			const test = `g=>${JSON.stringify(name)}in Object(g)`;
			const { name: own } = variable;
			this.#declarations.set(holder, `(${test})(${own})?${own}:[${others.join(',')}].find(${test})||${own}`);
			return holder + member(name);
		}
		if (name !== 'default' || !variable.isGlobal) return variable.name + member(name);
		const global = variable.name;
		this.#declarations.set(`${global}d`, defaultOf(global));
		return `${global}d`;
	}

	/** Removes the bound import statements, and rewrites every use of their names. */
	edits(): TextEdit[] {
		const { imports, references } = this.#module.syntax;
		return [
			...imports.filter(({ source }) => this.has(source)).map(({ start, end }) => ({ start, end, text: '' })),
			...references.filter(({ source }) => this.has(source)).map((reference) => this.#rewrite(reference)),
		];
	}

	/** Declares all that `read` and `edits` have used, so it has to be called after them. */
	declarations(): string {
		const list = Array.from(this.#declarations, ([name, expression]) => `${name}=${expression}`);
		return list.length > 0 ? `var ${list.join(',')};` : '';
	}

	#rewrite(reference: Reference): TextEdit {
		const { start, end, role, followsOpenStatement } = reference;
		const value = this.read(reference);
		if (role === 'shorthand') return { start, end, text: `${this.#module.code.text.slice(start, end)}:${value}` };
		if (role === 'value' || !/[.[]/.test(value)) return { start, end, text: value };
		const needsSemicolon = followsOpenStatement && this.#module.code.text[start - 1] !== ';';
		return { start, end, text: `${needsSemicolon ? ';' : ''}(0,${value})` };
	}
}

/** A global counts as a CommonJS export: it is its own default, unless it was built from a module that has one. */
export function defaultOf(variable: string): string {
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
