import { Script } from 'node:vm';
import { applyTextEdits, asProgram, type Code, inOrder, lazy, walkReferences } from '@unplugin-wordpress/core';
import type { Node } from 'estree';
import { analyseModule, type ModuleSyntax } from './analyse.ts';

export type Parse = (code: string) => unknown;

/** Longer code is not parsed to see whether it is inert. It hardly ever is, and the answer only saves a few bytes. */
const MAX_INERT_LENGTH = 20_000;

/** The code of an ES module. Each fact about it is worked out when it is first asked for. */
export class EsModule {
	readonly code: Code;
	/** No name in the code starts with it. */
	readonly prefix: string = '$w';
	readonly #parse: Parse;

	constructor(code: Code, parse: Parse) {
		this.code = code;
		this.#parse = parse;
		while (code.text.includes(this.prefix)) this.prefix += '_';
	}

	get syntax(): ModuleSyntax {
		return this.#syntax();
	}

	readonly hasTopLevelAwait: () => boolean = lazy(() => {
		const { text } = this.code;
		// A static block allows `await` only inside async functions, and V8 checks that far faster than a tree is built.
		if (!/\bawait\b/.test(text) || compiles(`(class{static{${moduleBody(text)}\n}})`)) return false;
		let found = false;
		walkReferences(asProgram(this.#parse(text)), text, new Set(), {
			keywords: ['await'],
			node(node, inFunction) {
				found ||= !inFunction && (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await));
			},
		});
		return found;
	});

	/** Whether it only declares functions and constants, so that it makes no difference when it runs. */
	readonly isInert: () => boolean = lazy(() => {
		const { text } = this.code;
		return text.length < MAX_INERT_LENGTH && asProgram(this.#parse(text)).body.every(isInert);
	});

	readonly #syntax = lazy(() => analyseModule(this.code.text, `${this.prefix}default`));
}

/** Whether V8 takes some code as a script. It is not run. */
export function compiles(code: string): boolean {
	try {
		return Boolean(new Script(code));
	} catch {
		return false;
	}
}

/** A module without the syntax that only modules have, for `compiles()`. Code that the lexer refuses is left whole. */
export function moduleBody(text: string): string {
	try {
		const { imports, exportEdits, importMetas } = analyseModule(text, '_');
		const blanks = [...imports, ...importMetas].map(({ start, end }) => ({ start, end, text: '_\n' }));
		return applyTextEdits(text, inOrder([...blanks, ...exportEdits]));
	} catch {
		return text;
	}
}

function isInert(node: Node | null | undefined): boolean {
	if (!node) return true;
	if (node.type === 'ExportNamedDeclaration') return isInert(node.declaration);
	if (node.type === 'VariableDeclaration')
		return node.declarations.every(({ id, init }) => id.type === 'Identifier' && isInert(init));
	return /^(?:ImportDeclaration|ExportAllDeclaration|Literal)$|Function/.test(node.type);
}
