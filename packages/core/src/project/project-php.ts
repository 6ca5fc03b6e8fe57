import path from 'node:path';
import { lazy, memoised } from '../cache.ts';
import { escapeRegExp } from '../code/code.ts';
import { INTERPOLATED, phpArguments, phpNameAt, phpText, type PhpToken, tokenisePhp } from '../code/php-tokens.ts';
import { isInside, listFiles, toPosix } from '../files/paths.ts';
import { readSource } from '../files/read-text.ts';

const SKIPPED_FOLDER_RE = /^(?:\.|(?:node_modules|vendor)$)/;
/** Builds write these, and they repeat what block.json files and asset files say. */
const GENERATED_RE = /(?:\.asset|[\\/]blocks-manifest)\.php$/;
const WILDCARD_RE = new RegExp(String.raw`${INTERPOLATED}|\*|%(?:\d\$)?s`);

/** The PHP that a project's authors wrote. It is never run, and is read only once a diagnostic depends on it. */
export class ProjectPhp {
	readonly #texts: () => readonly string[];
	readonly #tokens = memoised(tokenisePhp);

	/** What lies in `outDir` is a copy, or is generated. */
	constructor(folders: readonly string[], outDir?: string) {
		const isOwn = (folder: string, file: string): boolean =>
			!GENERATED_RE.test(file) && (outDir === undefined || isInside(outDir, folder) || !isInside(outDir, file));
		const list = (folder: string): string[] =>
			listFiles(folder, /^[^.].*\.php$/, SKIPPED_FOLDER_RE).filter((file) => isOwn(folder, file));
		this.#texts = lazy(() => folders.flatMap(list).map(readSource));
	}

	/** The tokens of each file that holds a piece of text anywhere. */
	readonly filesWith: (piece: string) => readonly (readonly PhpToken[])[] = memoised((piece) =>
		this.#texts()
			.filter((text) => text.includes(piece))
			.map(this.#tokens),
	);

	/** Whether a string is exactly this text. */
	hasString(text: string): boolean {
		return this.#stringsWith(text).includes(text);
	}

	/** Whether the code names a function or a hook whose name starts so. */
	uses(name: string): boolean {
		return this.filesWith(name).some((tokens) => tokens.some(({ value }) => value.startsWith(name)));
	}

	/** Whether a string or the HTML holds this piece of text. */
	prints(piece: string): boolean {
		return this.filesWith(piece).some((tokens) => tokens.some(({ value }) => value.includes(piece)));
	}

	/** Whether the code loads the translations of a text domain by itself. */
	readonly loadsTextDomain: (domain: string) => boolean = memoised((domain) =>
		this.filesWith('_textdomain').some((tokens) =>
			tokens.some(
				(_, index) =>
					/^load_(?:\w+_)?textdomain$/.test(phpNameAt(tokens, index) ?? '') &&
					phpText(phpArguments(tokens, index)[0]) === domain,
			),
		),
	);

	/** Whether a string could be the end of a file's path. PHP mostly computes the start, and at times the middle. */
	mayName(file: string): boolean {
		const posix = toPosix(file);
		return this.#pathEndings(path.extname(file)).some((ending) => ending.test(posix));
	}

	readonly #stringsWith = memoised((piece: string) =>
		this.filesWith(piece).flatMap((tokens) =>
			tokens.flatMap(({ type, value }) => (type === 'string' && value.includes(piece) ? [value] : [])),
		),
	);

	readonly #pathEndings = memoised((extension: string) =>
		this.#stringsWith(extension).flatMap((text) => {
			// A file's name and its folder's tell it apart, wherever the output folder is.
			const steps = text.replace(/\?.*/s, '').split('/').slice(-2);
			const ending = steps.map((step) => (/^\.\.?$/.test(step) ? '' : step)).join('/');
			const pieces = ending.split(WILDCARD_RE);
			// Every autoloader appends ".php" to something.
			const isAnyPhp = /^\/?\.php$/.test(pieces.join(''));
			if (!ending.endsWith(extension) || isAnyPhp || pieces.length > 4) return [];
			return [new RegExp(`${pieces.map(escapeRegExp).join('.*')}$`)];
		}),
	);
}
