import { type ExactJson, NumberLiteral, numberText } from './value.ts';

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
