/** An expression for a path from `window`. A name stays text, whatever it holds. */
export function globalExpression(path: readonly string[]): string {
	return `window${path.map((name) => (/^[a-z$_][\w$]*$/i.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`)).join('')}`;
}

/** As WordPress names globals: only a hyphen before a letter goes. */
export function camelCase(name: string): string {
	return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
