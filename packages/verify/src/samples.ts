export type Attributes = Record<string, unknown>;

/** An entry of a block's `attributes`. */
export interface AttributeSchema {
	type?: string | string[];
	default?: unknown;
	enum?: unknown[];
	source?: string;
	multiline?: string;
	query?: Record<string, AttributeSchema>;
	role?: string;
}

/** The values other than the default, if an attribute has only a few. */
export function otherChoices(schema: AttributeSchema): unknown[] {
	if (Array.isArray(schema.enum)) return schema.enum.filter((value) => value !== schema.default);
	return schema.type === 'boolean' ? [!schema.default] : [];
}

/** A value that fits an attribute, differs from its default, and is the same in every run. */
export function sampleValue(name: string, schema: AttributeSchema): unknown {
	const { source, multiline, query } = schema;
	if (schema.role === 'local' || source === 'meta' || source === 'tag' || source === 'node') return undefined;
	if (schema.enum || schema.type === 'boolean') return otherChoices(schema)[0];
	if (query) {
		const row = sampleValues(query);
		return Object.keys(query).every((key) => key in row) ? [row] : undefined;
	}
	// One word is fit for text, a class name and an HTML attribute alike.
	const word = `sample-${name.toLowerCase().replaceAll(/[^a-z\d]+/g, '-')}`;
	if (source === 'children') return [word];
	switch ([schema.type ?? 'string'].flat()[0]) {
		case 'string':
		case 'rich-text':
			if (typeof multiline === 'string') return `<${multiline}>${word}</${multiline}>`;
			return /(?:url|href|src)$/i.test(name) ? `https://example.com/${word}` : word;
		case 'number':
		case 'integer':
			return typeof schema.default === 'number' ? schema.default + 1 : 2;
		case 'array':
			// Only a default shows what the items look like.
			return Array.isArray(schema.default) && schema.default.length > 0
				? [...schema.default, schema.default[0]]
				: [word];
		case 'object':
			return { ...(typeof schema.default === 'object' && schema.default), sample: word };
		default:
			return undefined;
	}
}

export function sampleValues(schemas: Record<string, AttributeSchema>): Attributes {
	const entries = Object.entries(schemas).map(([name, schema]) => [name, sampleValue(name, schema)]);
	return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
