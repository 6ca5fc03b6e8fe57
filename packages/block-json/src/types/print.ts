import { type JsonValue, registeredName, valueAt } from '@unplugin-wordpress/core';
import { attributeMembers, type Member, objectAt, propertyName, union } from './attributes.ts';

/** What WordPress itself provides. Other context from outside the project is `unknown`. */
const CORE_CONTEXT = new Map([
	['postId', 'number'],
	['postType', 'string'],
	['queryId', 'number'],
	['commentId', 'number'],
]);

/** The declaration of `Blocks`, for the contents of some block.json files. */
export function printBlockTypes(metadataList: readonly JsonValue[]): string {
	const blocks = new Map(metadataList.map((metadata) => [registeredName(metadata), metadata]));
	const attributes = new Map(Array.from(blocks, ([name, metadata]) => [name, attributeMembers(metadata)]));
	const providedTypes = new Map<string, string[]>();
	for (const [name, metadata] of blocks) {
		for (const [key, attribute] of objectAt(metadata, 'providesContext')) {
			const member = attributes.get(name)?.get(String(attribute));
			if (member) providedTypes.set(key, [...(providedTypes.get(key) ?? []), member.type]);
		}
	}

	const entries = [...blocks.keys()].sort().map((name) => {
		const context = contextMembers(blocks.get(name), providedTypes);
		return `\t${JSON.stringify(name)}: {\n${printObject('attributes', attributes.get(name))}${printObject('context', context)}\t};\n`;
	});
	return `/** The attributes of each block and the context that it uses, by its name. */\nexport interface Blocks {\n${entries.join('')}}\n`;
}

/** Context is always optional: markup can put a block anywhere, whatever its `parent` says. */
function contextMembers(
	metadata: JsonValue | undefined,
	providedTypes: ReadonlyMap<string, readonly string[]>,
): Map<string, Member> {
	const keys = [valueAt(metadata, ['usesContext'])].flat().filter((key) => typeof key === 'string');
	return new Map(
		keys.map((key) => {
			const types = [CORE_CONTEXT.get(key) ?? [], providedTypes.get(key) ?? []].flat();
			return [key, { type: union(types) || 'unknown', isOptional: true }];
		}),
	);
}

/** An object type, and not an interface, because WordPress's types ask for a `Record<string, unknown>`. */
function printObject(name: string, members: ReadonlyMap<string, Member> = new Map()): string {
	const lines = Array.from(members, ([key, { type, isOptional, defaultValue }]) => {
		const comment =
			defaultValue === undefined ? '' : `\t\t\t/** @default ${defaultValue.replaceAll('*/', '*\\/')} */\n`;
		return `${comment}\t\t\t${propertyName(key)}${isOptional ? '?' : ''}: ${type};\n`;
	});
	return `\t\t${name}: ${lines.length === 0 ? '{}' : `{\n${lines.join('')}\t\t}`};\n`;
}
