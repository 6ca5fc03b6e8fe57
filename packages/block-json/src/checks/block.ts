import { readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import {
	type Diagnostic,
	type FileReference,
	firstVersionWith,
	formatJsonPath,
	hasTrait,
	isFolder,
	isJsonObject,
	type JsonDocument,
	type JsonPath,
	type JsonValue,
	lazy,
	readSource,
	registeredName,
	SCRIPT_EXTENSIONS,
	ScriptSyntax,
	type Trait,
	valueAt,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { type BlockCode, diagnose } from '../codes.ts';

/** The fields of block.json that name scripts and stylesheets. */
export const ASSET_FIELDS: Readonly<Record<string, FileReference['kind']>> = {
	editorScript: 'classic',
	script: 'classic',
	viewScript: 'classic',
	viewScriptModule: 'module',
	viewModule: 'module',
	editorStyle: 'stylesheet',
	style: 'stylesheet',
	viewStyle: 'stylesheet',
};

/** One block.json that is being checked. It reads values of any shape safely, and collects diagnostics. */
export class Block {
	readonly document: JsonDocument;
	readonly wordpress: WordPressVersion;
	/** Empty if the file gives none. */
	readonly name: string;
	readonly #diagnostics: Diagnostic[];

	constructor(document: JsonDocument, wordpress: WordPressVersion, diagnostics: Diagnostic[]) {
		this.document = document;
		this.wordpress = wordpress;
		this.#diagnostics = diagnostics;
		this.name = registeredName(document.value);
	}

	/** WordPress takes `null` for an absent value, and so does this. */
	get(...path: JsonPath): NonNullable<JsonValue> | undefined {
		return valueAt(this.document.value, path) ?? undefined;
	}

	/** The keys of an object, or none. */
	keys(...path: JsonPath): string[] {
		const value = this.get(...path);
		return isJsonObject(value) ? [...value.keys()] : [];
	}

	/** The items of a list, each with its path, or none. */
	items(...path: JsonPath): [value: JsonValue, path: JsonPath][] {
		const value = this.get(...path);
		return Array.isArray(value) ? value.map((item, index) => [item, [...path, index]]) : [];
	}

	/** The strings of a list, or a lone string, each with its path. */
	strings(...path: JsonPath): [value: string, path: JsonPath][] {
		const value = this.get(...path);
		if (typeof value === 'string') return [[value, path]];
		return this.items(...path).filter((item): item is [string, JsonPath] => typeof item[0] === 'string');
	}

	/** Advanced Custom Fields gives its blocks a render callback of its own. */
	get rendersOnServer(): boolean {
		return Boolean(this.get('render') || this.get('acf'));
	}

	/** The scripts in the block's folder. They can supply what block.json lacks, so they are read only where it does. */
	readonly scripts: () => { syntax: ScriptSyntax; importsMetadata: boolean; registers: boolean }[] = lazy(() => {
		const folder = dirname(this.document.file);
		const isScript = (name: string): boolean => !name.startsWith('.') && SCRIPT_EXTENSIONS.includes(extname(name));
		return (isFolder(folder) ? readdirSync(folder) : []).filter(isScript).map((name) => {
			const syntax = new ScriptSyntax(name, readSource(join(folder, name)));
			const importsMetadata = syntax.imports().some(({ request }) => request === './block.json');
			return { syntax, importsMetadata, registers: syntax.find('registerBlockType').length > 0 };
		});
	});

	/** Reports a value. The message continues a sentence that starts with the path. */
	report(code: BlockCode, path: JsonPath, message: string, hint: string, side: 'key' | 'value' = 'value'): void {
		const subject = path.length > 0 ? `"${formatJsonPath(path)}"` : 'block.json';
		this.#diagnostics.push(diagnose(code, this.document.locate(path, side), `${subject} ${message}`, hint));
	}

	/** Reports as a warning what is otherwise an error. */
	warn(code: BlockCode, path: JsonPath, message: string, hint: string): void {
		const diagnostic = diagnose(code, this.document.locate(path), `"${formatJsonPath(path)}" ${message}`, hint);
		this.#diagnostics.push({ ...diagnostic, severity: 'warning' });
	}

	/** Reports a key that the target version does not read yet. */
	requireVersion(path: JsonPath, trait: Trait | undefined): void {
		if (trait === undefined || hasTrait(this.wordpress, trait)) return;
		const since = firstVersionWith(trait);
		const message = `needs WordPress ${since}, and has no effect in ${this.wordpress}.`;
		this.report('block/newer-than-target', path, message, `Require WordPress ${since}, or do without it.`, 'key');
	}
}
