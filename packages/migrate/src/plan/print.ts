/** Code that is printed as it is, with the import statement that it needs. */
export class Code {
	readonly text: string;
	readonly needs: string | undefined;

	constructor(text: string, needs?: string) {
		this.text = text;
		this.needs = needs;
	}
}

/** `undefined` and empty objects are left out, so that a config holds only what differs from the defaults. */
export type Value = string | number | boolean | undefined | Code | readonly Value[] | Options;

export interface Options {
	[name: string]: Value;
}

export interface ViteConfig {
	wordpress: Options;
	/** Plugins that follow ours. */
	plugins: Value[];
	vite: Options;
	/** Whether some code reads `mode`. */
	readsMode: boolean;
}

const WIDTH = 100;

export function quote(text: string): string {
	return `'${JSON.stringify(text)
		.slice(1, -1)
		.replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

/** An absolute path that holds in every checkout. */
export function fromConfigFolder(file: string): Code {
	return new Code(
		`path.resolve(import.meta.dirname, ${quote(file.replace(/^\.\//, '') || '.')})`,
		"import path from 'node:path';",
	);
}

export function printConfig({ wordpress, plugins, vite, readsMode }: ViteConfig): string {
	const imports = new Set<string>();

	function print(value: Value, indent: string): string {
		if (value instanceof Code && value.needs) imports.add(value.needs);
		if (value instanceof Code) return value.text.replaceAll('\n', `\n${indent}`);
		if (typeof value !== 'object') return typeof value === 'string' ? quote(value) : String(value);
		const inner = `${indent}\t`;
		const items = isList(value)
			? value.map((item) => print(item, inner))
			: Object.entries(value).flatMap(([key, item]) =>
					isEmpty(item) ? [] : `${/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key)}: ${print(item, inner)}`,
				);
		const line = isList(value) ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
		if (indent !== '' && !line.includes('\n') && line.length + indent.length * 8 < WIDTH) return line;
		const lines = items.map((item) => `${inner}${item},\n`).join('');
		return isList(value) ? `[\n${lines}${indent}]` : `{\n${lines}${indent}}`;
	}

	const options = print(wordpress, '\t\t').replaceAll('\n\t\t', '\n');
	const body = print({ plugins: [new Code(`wordpress(${options})`), ...plugins], ...vite }, '');
	const header = [...[...imports].sort(), "import wordpress from 'unplugin-wordpress/vite';"].join('\n');
	return `${header}\n\nexport default ${readsMode ? `({ mode }) => (${body})` : body};\n`;
}

function isList(value: Value): value is readonly Value[] {
	return Array.isArray(value);
}

function isEmpty(value: Value): boolean {
	if (typeof value !== 'object' || value instanceof Code) return value === undefined;
	return Object.values(value).every(isEmpty);
}
