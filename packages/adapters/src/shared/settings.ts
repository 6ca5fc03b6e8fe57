import path from 'node:path';
import { readJson, readSource, relativePath, valueAt } from '@unplugin-wordpress/core';
import { POSTCSS_CONFIG_FILES } from '@unplugin-wordpress/stylesheets';

const SETTINGS_FILES = [...POSTCSS_CONFIG_FILES, '.browserslistrc', 'browserslist', 'package.json'];
const PACKAGE_KEYS = ['postcss', 'browserslist'];

/** The files that a watcher reads only when it starts: the PostCSS config, the browserslist, and those in `others`. */
export class StartupSettings {
	readonly files: readonly string[];
	readonly #root: string;
	readonly #texts: readonly string[];

	constructor(root: string, others: readonly string[] = []) {
		this.#root = root;
		this.files = [...new Set([...SETTINGS_FILES, ...others].map((file) => path.resolve(root, file)))];
		this.#texts = this.files.map(readSetting);
	}

	/** A warning for each file that no longer says what it said at the start. */
	warnings(): string[] {
		return this.files
			.filter((file, at) => readSetting(file) !== this.#texts[at])
			.map((file) => `${relativePath(this.#root, file)} has changed. Restart to build with the new settings.`);
	}
}

function readSetting(file: string): string {
	if (path.basename(file) !== 'package.json') return readSource(file);
	const manifest = readJson(file, [])?.value;
	const values = PACKAGE_KEYS.map((key) => valueAt(manifest, [key]));
	return JSON.stringify(values, (_, value: unknown) => (value instanceof Map ? [...value] : value));
}
