import type { Node } from 'jsonc-parser';
import type { SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset } from '../diagnostics/location.ts';
import { type ExactJson, type JsonPath, type JsonValue, NumberLiteral } from './value.ts';

/** A parsed JSON file that can say where each of its values stands. */
export class JsonDocument {
	readonly file: string;
	readonly value: JsonValue;
	readonly #text: string;
	readonly #tree: Node;

	constructor(file: string, text: string, tree: Node) {
		this.file = file;
		this.#text = text;
		this.#tree = tree;
		this.value = toValue(tree);
	}

	/** A fresh copy of the value with its numbers as written, for writing it out again. */
	exactValue(): ExactJson {
		return toExactValue(this.#tree, this.#text);
	}

	/** Where the value at `path`, or its key, stands. A path that runs out gives its last existing step. */
	locate(path: JsonPath = [], part: 'key' | 'value' = 'value'): SourceLocation {
		let node = this.#tree;
		for (const step of path) {
			const child = childAt(node, step);
			if (!child) return this.#locateNode(node, 'key');
			node = child;
		}
		return this.#locateNode(node, part);
	}

	#locateNode(node: Node, part: 'key' | 'value'): SourceLocation {
		const target = part === 'key' && node.parent?.type === 'property' ? node.parent : node;
		return locateOffset(this.file, this.#text, target.offset);
	}
}

function childAt(node: Node, step: string | number): Node | undefined {
	if (node.type === 'array') return node.children?.[Number(step)];
	// Of a repeated key the last one counts, as in PHP.
	return node.children?.findLast((property) => property.children?.[0]?.value === String(step))?.children?.[1];
}

function toValue(node: Node): JsonValue {
	if (node.type === 'array') return (node.children ?? []).map(toValue);
	return node.type === 'object' ? mapProperties(node, toValue) : node.value;
}

function toExactValue(node: Node, text: string): ExactJson {
	const convert = (child: Node): ExactJson => toExactValue(child, text);
	if (node.type === 'number') return new NumberLiteral(text.slice(node.offset, node.offset + node.length));
	if (node.type === 'array') return (node.children ?? []).map(convert);
	return node.type === 'object' ? mapProperties(node, convert) : node.value;
}

function mapProperties<Value>(object: Node, convert: (node: Node) => Value): Map<string, Value> {
	const properties = new Map<string, Value>();
	for (const { children: [key, value] = [] } of object.children ?? []) {
		if (key && value) properties.set(key.value, convert(value));
	}
	return properties;
}
