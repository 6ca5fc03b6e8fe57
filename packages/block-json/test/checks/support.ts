import { type Diagnostic, type JsonDocument, parseJson } from '@unplugin-wordpress/core';
import { checkBlocks } from '../../src/checks/index.ts';

export function block(slug: string, fields: object = {}): object {
	return { apiVersion: 3, name: `acme/${slug}`, title: slug, ...fields };
}

export function documentOf(value: unknown, folder: string): JsonDocument {
	const document = parseJson(`/src/${folder}/block.json`, JSON.stringify(value, null, '\t'), []);
	if (!document) throw new Error('Not JSON');
	return document;
}

export function check(values: readonly unknown[], wordpress = '7.1'): Diagnostic[] {
	return checkBlocks(
		values.map((value, index) => documentOf(value, String(index))),
		{ wordpress },
	);
}

/** Each diagnostic as its code and the JSON path that its message starts with. */
export function summarise(diagnostics: readonly Diagnostic[]): string[] {
	return diagnostics.map(({ code, message }) => `${code.replace('block/', '')} ${message.split('"')[1]}`);
}
