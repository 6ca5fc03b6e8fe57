import path from 'node:path';
import {
	type ProjectSources,
	readBlockJson,
	type ScriptSyntax,
	splitArguments,
	type Token,
	valueAt,
} from '@unplugin-wordpress/core';

/** A call of `registerBlockType()` or `store()`, which take a name first. */
export interface NamingCall {
	file: string;
	offset: number;
	/** Missing where the code computes it, or hands the function on. */
	name: string | undefined;
	argumentCount: number;
}

/** The calls of a function in one file, under its own name or under one that an import gives it. */
export function findNamingCalls(
	file: string,
	exported: string,
	request: string,
	sources: ProjectSources,
): NamingCall[] {
	const syntax = sources.syntax(file);
	const imports = syntax.imports();
	const local = imports.find((item) => item.request === request)?.names.get(exported);
	const namespace = imports.find((item) => item.request === request)?.names.get('*');
	const isImportedElsewhere = imports.some((item) => item.request !== request && item.names.has(exported));
	// `store` is a common word, so it counts only as an import. Classic scripts also read `wp.blocks`.
	const hasGlobal = request === '@wordpress/blocks';
	const members = syntax
		.find(exported)
		.filter((index) => syntax.isMember(index) && (hasGlobal || syntax.at(index - 2) === namespace));
	const bare = local !== undefined || (hasGlobal && !isImportedElsewhere) ? syntax.usesOf(local ?? exported) : [];

	return [...members, ...bare].flatMap((index): NamingCall[] => {
		const list = syntax.argumentsAt(index);
		if (!list && isUnpacked(syntax, index)) return [];
		const first = list?.[0];
		const offset = (first?.[0] ?? syntax.tokens[index])?.start ?? 0;
		return [{ file, offset, name: first && nameOf(first, file, syntax), argumentCount: list?.length ?? 0 }];
	});
}

/** Matches `const { registerBlockType } = …` and `const registerBlockType = wp.blocks.registerBlockType`. */
function isUnpacked(syntax: ScriptSyntax, index: number): boolean {
	if (syntax.at(index + 1) === '=') return true;
	let edge = index;
	if (syntax.isMember(index)) {
		while (syntax.isMember(edge)) edge -= 2;
		return syntax.at(edge - 1) === '=' && syntax.at(edge - 2) === syntax.at(index);
	}
	while (syntax.at(edge + 1) === ',' || syntax.tokens[edge + 1]?.type === 'IdentifierName') edge++;
	return syntax.at(edge + 1) === '}' && syntax.at(edge + 2) === '=';
}

/** The name in a string, a constant, an object with a `name`, or an imported block.json. */
function nameOf(argument: readonly Token[], file: string, syntax: ScriptSyntax): string | undefined {
	const [first, second, third] = argument.map(({ value }) => value);
	if (first === '{') {
		const properties = splitArguments(argument.slice(1, -1));
		const last = properties.findLast(([key]) => /^(?:\.\.\.|["']?name["']?)$/.test(key?.value ?? ''));
		return last && nameOf(last.slice(last[1]?.value === ':' ? 2 : Number(last[0]?.value === '...')), file, syntax);
	}
	const isMetadata = second === undefined || second === 'as' || (second === '.' && third === 'name' && !argument[3]);
	const metadata = syntax
		.imports()
		.find(
			({ request, names }) =>
				request.endsWith('/block.json') && [names.get('default'), names.get('name')].includes(first),
		);
	if (!metadata || !isMetadata) return syntax.constantText(argument);
	const name = valueAt(readBlockJson(path.resolve(path.dirname(file), metadata.request), [])?.value, ['name']);
	return typeof name === 'string' ? name : undefined;
}
