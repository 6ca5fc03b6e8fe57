/**
 * JSON as PHP sees it. Objects are Maps, because a plain object would move integer-like keys to the front
 * and treat `__proto__` as more than a name.
 */
export type Json<Numeric> = null | boolean | Numeric | string | Json<Numeric>[] | Map<string, Json<Numeric>>;
export type JsonValue = Json<number>;
export type JsonObject = Map<string, JsonValue>;

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** A number as it was written. JavaScript cannot hold `1.0` or a 64-bit integer, and PHP can. */
export class NumberLiteral {
	readonly text: string;

	constructor(text: string) {
		this.text = text;
	}
}

/** JSON that can be written again without loss. Every `JsonValue` is one. */
export type ExactJson = Json<number | NumberLiteral>;
export type ExactJsonObject = Map<string, ExactJson>;

/** A number as JSON and PHP both read it. Neither has a word for the infinity that `1e999` decodes to. */
export function numberText(value: number | NumberLiteral): string {
	if (value instanceof NumberLiteral) return value.text;
	return Math.abs(value) === Infinity ? `${Math.sign(value)}e999` : JSON.stringify(value);
}

export function isJsonObject(value: JsonValue | undefined): value is JsonObject {
	return value instanceof Map;
}

/** The value at a path, if the path leads to one. */
export function valueAt(value: JsonValue | undefined, path: JsonPath): JsonValue | undefined {
	let current = value;
	for (const step of path) {
		if (current instanceof Map) current = current.get(String(step));
		else if (Array.isArray(current) && typeof step === 'number') current = current[step];
		else return undefined;
	}
	return current;
}

/** Converts plain data or exact JSON, leaving out what `JSON.stringify` leaves out. */
export function fromPlain(value: unknown): JsonValue {
	if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'number') return value;
	if (typeof value !== 'object' || value === null) return null;
	if (value instanceof NumberLiteral) return Number(value.text);
	if (Array.isArray(value)) return value.map(fromPlain);
	const object: JsonObject = new Map();
	for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
		if (item !== undefined) object.set(String(key), fromPlain(item));
	}
	return object;
}

/** Strict JSON as plain data, or nothing where the text is not JSON. */
export function tryParseJson<Value = unknown>(text: string): Value | undefined {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}

/** Whether the text of any number, at any depth, passes a test. */
export function someNumber(value: ExactJson, test: (text: string) => boolean): boolean {
	if (typeof value === 'number' || value instanceof NumberLiteral) return test(numberText(value));
	return (Array.isArray(value) || value instanceof Map) && [...value.values()].some((item) => someNumber(item, test));
}

/** A path as a person reads it: `supports.color[0]`. */
export function formatJsonPath(path: JsonPath): string {
	return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}

/** Strict JSON indented with tabs, with keys in their order and numbers as written. */
export function printJson(value: ExactJson): string {
	return `${print(value, '\n')}\n`;
}

function print(value: ExactJson, newline: string): string {
	const inner = `${newline}\t`;
	const wrap = (open: string, items: string[], close: string): string =>
		items.length === 0 ? open + close : open + inner + items.join(`,${inner}`) + newline + close;

	if (typeof value === 'number' || value instanceof NumberLiteral) return numberText(value);
	if (Array.isArray(value)) {
		const items = value.map((item) => print(item, inner));
		return wrap('[', items, ']');
	}
	if (value instanceof Map) {
		const items = Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${print(item, inner)}`);
		return wrap('{', items, '}');
	}
	return JSON.stringify(value);
}
