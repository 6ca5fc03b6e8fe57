import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isFolder, type JsonDocument, readSource, SCRIPT_EXTENSIONS, ScriptSyntax } from '@unplugin-wordpress/core';

/** The scripts in a block's own folder. They can supply what its block.json lacks, so they are read where it does. */
export function scriptsBeside({ file }: JsonDocument): ScriptSyntax[] {
	const folder = path.dirname(file);
	return (isFolder(folder) ? readdirSync(folder) : [])
		.filter((name) => !name.startsWith('.') && SCRIPT_EXTENSIONS.includes(path.extname(name)))
		.map((name) => new ScriptSyntax(name, readSource(path.join(folder, name))));
}

export function importsMetadata(script: ScriptSyntax): boolean {
	return script.imports().some(({ request }) => request === './block.json');
}

export function registersBlock(script: ScriptSyntax): boolean {
	return script.find('registerBlockType').length > 0;
}

/** Whether a script that registers the block, or prepares its settings, has an object with this key. */
export function scriptSupplies(document: JsonDocument, key: string): boolean {
	return scriptsBeside(document)
		.filter((script) => registersBlock(script) || importsMetadata(script))
		.some((script) => script.find(key).some((index) => script.at(index + 1) === ':' && !script.isMember(index)));
}
