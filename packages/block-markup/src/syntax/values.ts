import type { BlockUse } from './outline.ts';

/** A string in markup: an attribute of an HTML tag, a `<style>` element, or a value at any depth of a block's attributes. */
export interface MarkupValue {
	/** The attribute's name, or the last key on the way to the value. */
	name: string;
	text: string;
	offset: number;
}

const TAG_RE = /<!--[^]*?(?:-->|$)|<(style|script)\b[^<>]*>([^]*?)(?:<\/\1|$)|<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*/dgi;
const ATTRIBUTE_RE = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/dg;

/** The values in the HTML. Comments and the text between tags hold none. */
export function htmlValues(markup: string): MarkupValue[] {
	return [...markup.matchAll(TAG_RE)].flatMap(({ 0: tag, 1: element, 2: content = '', index, indices }) => {
		if (tag.startsWith('<!--')) return [];
		if (element?.toLowerCase() === 'style')
			return [{ name: 'style', text: content, offset: indices?.[2]?.[0] ?? index }];
		const head = element ? tag.slice(0, tag.indexOf('>')) : tag;
		return Array.from(head.matchAll(ATTRIBUTE_RE), (match): MarkupValue => {
			const group = [2, 3].find((quoted) => match[quoted] !== undefined) ?? 4;
			const offset = index + (match.indices?.[group]?.[0] ?? 0);
			return { name: match[1]?.toLowerCase() ?? '', text: match[group] ?? '', offset };
		});
	});
}

/** The strings in a block's attributes. One that is written with escapes is placed at the block. */
export function attributeValues({ attributes, json, start }: BlockUse): MarkupValue[] {
	const values: MarkupValue[] = [];
	const queue: [string, unknown][] = Object.entries(attributes ?? {});
	for (const [name, value] of queue) {
		if (typeof value === 'object' && value !== null) for (const entry of Object.entries(value)) queue.push(entry);
		else if (typeof value === 'string' && json) {
			const key = Math.max(0, json.text.indexOf(`"${name}"`));
			const position = json.text.indexOf(`"${value}"`, key);
			values.push({ name, text: value, offset: position < 0 ? start : json.offset + position + 1 });
		}
	}
	return values;
}
