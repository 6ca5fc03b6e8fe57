import { lazy } from '../cache.ts';
import { isComment, isText, matchingBracket, splitArguments, type Token, tokeniseSource } from './script-tokens.ts';

/** An `import`, an `export … from`, or a call of `import()` or `require()` with a fixed text. */
export interface ScriptImport {
	request: string;
	isDynamic: boolean;
	/** Local names by the exported ones, where `*` is the namespace. Those marked with `type` are left out. */
	names: ReadonlyMap<string, string>;
	/** It has the keyword `type` on the whole or on each name, so no compiler keeps it. */
	isTypeOnly: boolean;
	isReexport: boolean;
	/** The indexes of its first and its last token. */
	range: readonly [first: number, last: number];
}

const END_OF_VALUE_RE = /^(?:[;,)}]|as|satisfies|const|let|var|export|import|function)$/;

/** A script as its author wrote it, JSX and types included. Checks read its tokens, and stay silent in doubt. */
export class ScriptSyntax {
	/** Without comments. */
	readonly tokens: readonly Token[];
	readonly hasTypes: boolean;

	constructor(file: string, source: string | readonly Token[]) {
		this.hasTypes = /\.[cm]?tsx?$/.test(file);
		this.tokens = (typeof source === 'string' ? [...tokeniseSource(source, file)] : source).filter(
			(token) => !isComment(token),
		);
	}

	/** The name or punctuator at an index. Text in JSX is neither. */
	at(index: number): string | undefined {
		const token = this.tokens[index];
		return token?.type === 'JSXText' ? undefined : token?.value;
	}

	/** The content of the string at an index. */
	textAt(index: number): string | undefined {
		const token = this.tokens[index];
		return isText(token) || token?.type === 'JSXString' ? token?.value.slice(1, -1) : undefined;
	}

	/** The indexes at which a name stands, be it a variable's or a property's. */
	find(name: string): readonly number[] {
		return this.#names().get(name) ?? [];
	}

	isMember(index: number): boolean {
		return this.at(index - 1) === '.' || this.at(index - 1) === '?.';
	}

	/** The uses of an imported name outside import statements. */
	usesOf(local: string): number[] {
		const isInImport = (index: number): boolean =>
			this.imports().some(({ range: [first, last] }) => index >= first && index <= last);
		return this.find(local).filter((index) => !this.isMember(index) && !isInImport(index));
	}

	/** The arguments of the call whose callee ends at `index`, or nothing if no call is there. */
	argumentsAt(index: number): Token[][] | undefined {
		const open = this.#afterTypeArguments(index + 1);
		const close = this.at(open) === '(' ? matchingBracket(this.tokens, open, 1) : undefined;
		return close === undefined ? undefined : splitArguments(this.tokens.slice(open + 1, close));
	}

	/** The text of an expression that is a string, or a constant of this file that holds one. */
	constantText([token, ...more]: readonly Token[] = []): string | undefined {
		if (!token || (more[0] && more[0].value !== 'as')) return undefined;
		if (isText(token)) return token.value.slice(1, -1);
		const [declared, ...others] = this.find(token.value).filter((index) => this.at(index - 1) === 'const');
		if (declared === undefined || others.length > 0) return undefined;
		const value = declared + (this.at(declared + 1) === ':' ? 4 : 2);
		return this.at(value - 1) === '=' && this.endsValue(value) ? this.textAt(value) : undefined;
	}

	/** Whether the expression that reaches to the token at `index` ends there. */
	endsValue(index: number): boolean {
		const [last, next] = [this.tokens[index], this.tokens[index + 1]];
		if (!last || !next || END_OF_VALUE_RE.test(next.value)) return true;
		return next.line > last.endLine && next.type === 'IdentifierName';
	}

	readonly imports: () => readonly ScriptImport[] = lazy(() =>
		['import', 'export', 'require']
			.flatMap((keyword) => this.find(keyword))
			.sort((a, b) => a - b)
			.flatMap((index) => (this.isMember(index) ? [] : (this.#readImport(index) ?? []))),
	);

	readonly #names = lazy(() => {
		const names = new Map<string, number[]>();
		for (const [index, { type, value }] of this.tokens.entries()) {
			if (type !== 'IdentifierName' && type !== 'JSXIdentifier') continue;
			if (!names.get(value)?.push(index)) names.set(value, [index]);
		}
		return names;
	});

	#afterTypeArguments(start: number): number {
		if (!this.hasTypes || this.at(start) !== '<') return start;
		let depth = 0;
		for (let index = start; index < this.tokens.length; index++) {
			const value = this.at(index) ?? '';
			if (value === '<') depth++;
			else if (/^>+$/.test(value) && (depth -= value.length) <= 0) return index + 1;
		}
		return start;
	}

	#readImport(first: number): ScriptImport | undefined {
		const keyword = this.at(first);
		const names = new Map<string, string>();
		const found = (last: number, more?: Partial<ScriptImport>): ScriptImport | undefined => {
			const request = this.textAt(last);
			const common = { names, isDynamic: false, isTypeOnly: false, isReexport: keyword === 'export' };
			return request === undefined ? undefined : { ...common, request, range: [first, last], ...more };
		};
		if (this.at(first + 1) === '(') {
			if (!this.endsValue(first + 2)) return undefined;
			return found(first + 2, { isDynamic: keyword === 'import', isTypeOnly: this.at(first - 1) === 'typeof' });
		}
		if (keyword === 'require') return undefined;
		if (keyword === 'import' && this.textAt(first + 1) !== undefined) return found(first + 1);

		const isType = this.at(first + 1) === 'type' && !/^(?:from|,)$/.test(this.at(first + 2) ?? '');
		let index = first + (isType ? 2 : 1);
		if (keyword === 'import' && this.tokens[index]?.type === 'IdentifierName') {
			names.set('default', this.at(index) ?? '');
			index += this.at(index + 1) === ',' ? 2 : 1;
		}
		let specifiers: Token[][] = [];
		if (this.at(index) === '*') {
			if (this.at(index + 1) === 'as') names.set('*', this.at((index += 2)) ?? '');
			index++;
		} else if (this.at(index) === '{') {
			const close = matchingBracket(this.tokens, index, 1) ?? index;
			specifiers = splitArguments(this.tokens.slice(index + 1, close));
			index = close + 1;
		}
		for (const specifier of specifiers) {
			// `type A` and `type A as B` have an even number of words.
			if (specifier.length % 2 === 1) names.set(specifier[0]?.value ?? '', specifier.at(-1)?.value ?? '');
		}
		const isTypeOnly = isType || (specifiers.length > 0 && names.size === 0);
		return this.at(index) === 'from' ? found(index + 1, { isTypeOnly }) : undefined;
	}
}
