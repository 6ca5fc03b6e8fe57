import path from 'node:path';
import {
	checkEncoding,
	type Diagnostic,
	headerIn,
	locateOffset,
	readText,
	type SourceLocation,
} from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { diagnose, type Report } from '../codes.ts';
import { type BlockUse, readOutline } from '../syntax/outline.ts';
import { type MaskedText, maskPhp } from '../syntax/php.ts';
import { foldersOf, type MarkupKind } from './folders.ts';

export interface MarkupSource {
	kind: MarkupKind;
	file: string;
	/** The path within its folder. */
	name: string;
}

export function listMarkup(root: string): MarkupSource[] {
	return foldersOf(root).flatMap(([kind, folder]) => {
		const pattern = kind === 'pattern' ? '**/*.php' : '**/*.html';
		const ignore = ['**/node_modules', '**/vendor'];
		const names = globSync(pattern, { cwd: folder, ignore, expandDirectories: false });
		return names.sort().map((name) => ({ kind, name, file: path.join(folder, name) }));
	});
}

/** A template, part or pattern, with the diagnostics about it. */
export class MarkupFile {
	readonly kind: MarkupKind;
	readonly file: string;
	readonly name: string;
	/** The slug by which a template part block or a pattern block names the file. */
	readonly slug: string | undefined;
	readonly text: string;
	readonly masked: MaskedText;
	readonly blocks: readonly BlockUse[];
	readonly diagnostics: Diagnostic[] = [];
	readonly isPlainUtf8: boolean;

	constructor({ kind, file, name }: MarkupSource) {
		const source = readText(file, this.diagnostics);
		if (source) this.diagnostics.push(...checkEncoding(source, 'WordPress finds no block in it'));
		this.kind = kind;
		this.file = file;
		this.name = name;
		this.isPlainUtf8 = source?.encoding === 'utf-8';
		this.text = source?.text ?? '';
		this.slug = kind === 'pattern' ? headerIn(this.text, 'Slug') : name.slice(0, -'.html'.length);
		this.masked = kind === 'pattern' ? maskPhp(this.text) : { text: this.text, isDynamic: false };
		this.blocks = readOutline(this.masked, this.report);
	}

	readonly report: Report = (code, offset, message, hint, cause) => {
		this.diagnostics.push({ ...diagnose(code, this.locate(offset), message, hint), ...(cause && { cause }) });
	};

	locate(offset: number): SourceLocation {
		return locateOffset(this.file, this.text, offset);
	}
}
