import {
	blankCssComments,
	FOREIGN_FOLDER_RE,
	isInside,
	isPhpSymbol,
	lazy,
	listFiles,
	memoised,
	phpText,
	ProjectPhp,
	readSource,
	relativePath,
} from '@unplugin-wordpress/core';
import { kebabCase } from '../php/scalars.ts';
import type { ThemeFolders } from '../theme-files.ts';

const STYLESHEET_RE = /^[^.].*(?<!\.min|-rtl)\.(?:css|pcss|postcss|scss|sass|less|styl)$/;
const OUTPUT_RE = /^(?:build|dist)\//;
const DECLARATION_RE = /--wp--[\w-]+(?=\s*:)|(?<=\.)has-[\w-]+/g;
/** The hooks through which PHP changes theme.json. */
const FILTER_PREFIX = 'wp_theme_json_data_';
const THEME_SUPPORTS = ['editor-color-palette', 'editor-font-sizes', 'editor-gradient-presets', 'editor-spacing-sizes'];

/** The functions that get data from the database or the network, where no check can see it. */
const STORED_DATA_RE = /^(?:get_(?:option|site_option|theme_mods?)|wp_(?:safe_)?remote_get)$/;

export interface Stylesheet {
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
