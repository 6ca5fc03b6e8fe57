import { statSync } from 'node:fs';
import { type Diagnostic, isJsonObject, type JsonDocument, readJson, readText } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { toValue, type Tree, treeAt } from '../php-values.ts';

/** A file that holds a JSON object. */
export interface JsonFile {
	file: string;
	tree: Tree;
	document: JsonDocument;
}

/** Some file systems keep time in steps of two seconds. */
const SETTLED_AFTER_MS = 2000;
const MOST_KEPT = 10_000;
const readings = new Map<string, { fingerprint: string; result: JsonFile | undefined; diagnostics: Diagnostic[] }>();

/** Parsing is most of a compilation's work, so a file is parsed again only once it has changed. */
export function readJsonFile(file: string, diagnostics: Diagnostic[], readByWordPress: boolean): JsonFile | undefined {
	const key = `${readByWordPress}:${file}`;
	const fingerprint = fingerprintOf(file);
	let reading = readings.get(key);
	if (!reading?.result || reading.fingerprint !== fingerprint) {
		const found: Diagnostic[] = [];
		reading = { fingerprint, result: parse(file, found, readByWordPress), diagnostics: found };
		if (readings.size >= MOST_KEPT) readings.clear();
		readings.set(key, reading);
	}
	for (const diagnostic of reading.diagnostics) diagnostics.push(diagnostic);
	return reading.result;
}

/** A fresh file can change again and keep its size and time, so there the text itself has to be compared. */
function fingerprintOf(file: string): string {
	try {
		const { ino, size, ctimeMs, mtimeMs } = statSync(file);
		const source = Date.now() - ctimeMs < SETTLED_AFTER_MS ? readText(file, []) : undefined;
		return `${ino} ${size} ${ctimeMs} ${mtimeMs} ${source?.encoding} ${source?.text}`;
	} catch {
		// `readJson()` reports why the file cannot be read.
		return '';
	}
}

function parse(file: string, diagnostics: Diagnostic[], readByWordPress: boolean): JsonFile | undefined {
	const document = readJson(file, diagnostics, { readByWordPress });
	if (!document) return undefined;
	if (isJsonObject(document.value)) return { file, document, tree: treeAt(toValue(document.exactValue())) };
	const message = 'The file does not hold a JSON object, so there is nothing to take from it.';
	const hint = 'Start it with "{" and end it with "}".';
	diagnostics.push(diagnose('theme/not-an-object', document.locate(), message, hint));
	return undefined;
}
