import {
	blankCssComments,
	type BlockRegistry,
	FOREIGN_FOLDER_RE,
	isInside,
	isPhpSymbol,
	lazy,
	listFiles,
	memoised,
	phpText,
	type ProjectHeader,
	ProjectPhp,
	readSource,
	relativePath,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import type { ThemeCode } from '../codes.ts';
import type { Sheet } from '../layers/sheet.ts';
import type { LoadedTheme } from '../load-theme.ts';
import { isTree, kebabCase, type Path, type Tree, type Value } from '../php-values.ts';
import type { ThemeFolders } from '../theme-files.ts';

/** What the checks of all files share. */
export interface Project extends LoadedTheme {
	header: ProjectHeader | undefined;
	/** The oldest WordPress that the theme has to run on. */
	target: WordPressVersion;
	registry: BlockRegistry;
	/** False where the theme builds on another one that is not at hand, so that nothing can be called missing. */
	isComplete: boolean;
	code: ThemeSourceCode;
	/** The file behind each message that says that one is missing, since a build may yet write it. */
	missingFiles: Map<string, string>;
}

/** One file under check. */
export interface Subject extends Project {
	role: 'theme' | 'variation' | 'block-style';
	/** The file's content, as written. */
	tree: Tree;
	/** The merged theme in which the file takes effect. */
	sheet: Sheet;
	/** `side` tells whether the key or the value at the path is at fault. */
	report(code: ThemeCode, path: Path, message: string, hint: string, side?: 'key' | 'value', cause?: string): void;
}

/** JSON has no comments, so people write them as keys. */
export function isComment(key: string): boolean {
	return /^(?:\/\/|\$|_*comments?\d*$)/i.test(key);
}

/** Every value that is no object or list, with its path. */
export function leavesOf(value: Value | undefined, start: Path): [Path, Exclude<Value, Tree>][] {
	const leaves: [Path, Exclude<Value, Tree>][] = [];
	const visit = (item: Value, path: Path): void => {
		if (!isTree(item)) leaves.push([path, item]);
		else for (const [key, inner] of item) if (!isComment(key)) visit(inner, [...path, key]);
	};
	if (value !== undefined) visit(value, start);
	return leaves;
}

const STYLESHEET_RE = /^[^.].*(?<!\.min|-rtl)\.(?:css|pcss|postcss|scss|sass|less|styl)$/;
const OUTPUT_RE = /^(?:build|dist)\//;
const DECLARATION_RE = /--wp--[\w-]+(?=\s*:)|(?<=\.)has-[\w-]+/g;
/** The hooks through which PHP changes theme.json. */
const FILTER_PREFIX = 'wp_theme_json_data_';
const THEME_SUPPORTS = ['editor-color-palette', 'editor-font-sizes', 'editor-gradient-presets', 'editor-spacing-sizes'];

/** The functions that get data from the database or the network, where no check can see it. */
const STORED_DATA_RE = /^(?:get_(?:option|site_option|theme_mods?)|wp_(?:safe_)?remote_get)$/;

interface Stylesheet {
	file: string;
	text: string;
	/** The text without its comments. */
	code: string;
}

/** The stylesheets and PHP of a theme and its parent, which can define what theme.json does not. They are read on first need. */
export class ThemeSourceCode {
	readonly php: ProjectPhp;
	/** The slug behind each message that says that a preset or a variable is missing. */
	readonly missingSlugs: Map<string, string> = new Map();
	readonly #folders: readonly string[];
	readonly #outDir: string | undefined;

	constructor({ root, parentRoot }: ThemeFolders, outDir: string | undefined) {
		this.#folders = [root, parentRoot ?? []].flat();
		this.#outDir = outDir;
		this.php = new ProjectPhp(this.#folders, outDir);
	}

	/** The stylesheets of a folder that were written by hand, and not built. */
	readonly stylesheetsIn: (folder: string) => Stylesheet[] = memoised((folder) => {
		const outDir = this.#outDir;
		const isBuilt = (file: string): boolean =>
			OUTPUT_RE.test(relativePath(folder, file)) ||
			(outDir !== undefined && !isInside(outDir, folder) && isInside(outDir, file));
		return listFiles(folder, STYLESHEET_RE, FOREIGN_FOLDER_RE)
			.filter((file) => !isBuilt(file))
			.map((file) => {
				const text = readSource(file);
				return { file, text, code: blankCssComments(text, !file.endsWith('.css')) };
			});
	});

	/** Whether a stylesheet or PHP declares a variable, or has a rule for a preset's class. */
	declares(name: string): boolean {
		return this.#declared().has(name) || this.#printed().has(name);
	}

	/** Whether PHP adds presets or custom values, and may add one of this name. */
	mayAdd(slug: string): boolean {
		return this.#computesSlugs() || this.#addedNames().has(kebabCase(slug));
	}

	/** Names are often kept apart from the call that registers them, so any mention counts. */
	mayRegister(functionName: string, name: string): boolean {
		return this.php.uses(functionName) && this.php.hasString(name);
	}

	readonly #declared = lazy(
		() => new Set(this.#folders.flatMap(this.stylesheetsIn).flatMap(({ code }) => code.match(DECLARATION_RE) ?? [])),
	);

	readonly #printed = lazy(() => {
		const files = [...this.php.filesWith('--wp--'), ...this.php.filesWith('.has-')];
		return new Set(files.flat().flatMap(({ value }) => value.match(DECLARATION_RE) ?? []));
	});

	readonly #addingFiles = lazy(() =>
		[FILTER_PREFIX, ...THEME_SUPPORTS].flatMap((name) =>
			this.php.filesWith(name).filter((tokens) => tokens.some(({ value }) => value.startsWith(name))),
		),
	);

	/** The presets may be listed in other PHP than that which adds them, or in a JSON file that PHP names. */
	readonly #addedNames = lazy(() => {
		if (this.#addingFiles().length === 0) return new Set();
		const tokens = [...this.#addingFiles(), ...this.php.filesWith('slug')].flat();
		const json = this.#folders
			.flatMap((folder) => listFiles(folder, /\.json$/, FOREIGN_FOLDER_RE))
			.filter((file) => this.php.mayName(file));
		const strings = [
			...tokens.flatMap(({ type, value }) => (type === 'string' ? [value] : [])),
			...json.flatMap((file) => readSource(file).match(/(?<=")[\w -]+(?=")/g) ?? []),
		];
		return new Set(strings.map(kebabCase));
	});

	readonly #computesSlugs = lazy(() =>
		this.#addingFiles().some((tokens) => {
			const values = tokens.flatMap(({ value }, index) =>
				value === 'slug' && isPhpSymbol(tokens[index + 1], '=>') ? index + 2 : [],
			);
			if (values.length === 0) return tokens.some(({ value }) => STORED_DATA_RE.test(value));
			return values.some((at) => phpText(tokens.slice(at, at + 1)) === undefined || isPhpSymbol(tokens[at + 1], '.'));
		}),
	);
}
