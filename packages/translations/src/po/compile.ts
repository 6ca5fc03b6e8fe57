import { createHash } from 'node:crypto';
import path from 'node:path';
import {
	type BuildOutput,
	contentText,
	type ExactJson,
	type FeatureContext,
	type FileContent,
	isFile,
	ownTextDomain,
	printPhp,
	readIfThere,
	scriptHandles,
	scriptPathPrefix,
	translatedFiles,
	wholeFile,
} from '@unplugin-wordpress/core';
import { mo } from 'gettext-parser';
import { diagnose } from '../codes.ts';
import { type Catalog, readCatalog } from './read.ts';
import { usedKeys } from './used-keys.ts';

/** Every file that is made here names it, and so differs from one that WP-CLI has put into the same folder. */
const GENERATOR = 'unplugin-wordpress';
/** As in `ja`, `de_DE` and `de_CH_informal`. */
const LOCALE_RE = /^[a-z]{2,3}(?:_[A-Za-z\d]+){0,2}$/;
/** webpack's `eval` source maps turn each module into a string, in which no call can be read. */
const EVAL_RE = /\/\/# sourceURL=(?:webpack|\[module\])/;

/** Emits a .mo, a .l10n.php and the scripts' JSON files for each .po file, under the names that WordPress looks for. */
export function compile(files: readonly string[], context: FeatureContext, output: BuildOutput): void {
	const { project, header } = context;
	const domain = ownTextDomain(context);
	const catalogs = catalogsByLocale(files, domain, context);
	if (domain === undefined || catalogs.size === 0) return;

	function emit(name: string, content: FileContent): void {
		const file = `languages/${name}`;
		// A file that the project copies or makes by itself stays.
		const isForeign = readIfThere(path.join(project.outDir, file))?.includes(GENERATOR) === false;
		if (!isForeign && output.read(file) === undefined) output.emit(file, content);
	}

	const scripts = keysByScript(domain, context, output);
	for (const [locale, catalog] of catalogs) {
		// Within a theme, WordPress looks for the files of PHP by their locale alone.
		const name = header?.kind === 'theme' ? locale : `${domain}-${locale}`;
		emit(`${name}.mo`, printMo(catalog, locale));
		emit(`${name}.l10n.php`, printL10nPhp(catalog, locale));
		for (const [script, keys = [...catalog.entries.keys()]] of scripts) {
			const source = (scriptPathPrefix(project) + script).replace(/\.min\.js$/, '.js');
			const hash = createHash('md5').update(source).digest('hex');
			const translated = keys.filter((key) => catalog.entries.has(key));
			if (translated.length > 0)
				emit(`${domain}-${locale}-${hash}.json`, printJed(catalog, locale, source, translated));
		}
	}
}

function catalogsByLocale(
	files: readonly string[],
	domain: string | undefined,
	{ diagnostics }: FeatureContext,
): Map<string, Catalog> {
	const catalogs = new Map<string, Catalog>();
	for (const file of files) {
		const name = path.basename(file, '.po');
		const locale = name.startsWith(`${domain}-`) ? name.slice(`${domain}-`.length) : name;
		const report = (message: string, hint: string): void =>
			void diagnostics.push(diagnose('translations/po-name', wholeFile(file), message, hint));
		if (name === locale && files.includes(path.join(path.dirname(file), `${domain}-${name}.po`))) {
			report(`The file is left out, since ${domain}-${name}.po is for the same locale.`, 'Merge the two files.');
		} else if (domain !== undefined && LOCALE_RE.test(locale)) {
			const catalog = readCatalog(file);
			catalogs.set(locale, catalog);
			diagnostics.push(...catalog.diagnostics);
		} else if (!isFile(file.replace(/po$/, 'mo')) && readCatalog(file).entries.size > 0) {
			// A file that has been compiled by hand may be that of a library, which loads it by itself.
			const hint = domain === undefined ? 'Add a "Text Domain" header.' : `Name it like ${domain}-de_DE.po.`;
			report("The file is left out, since its name is not the project's text domain and a locale.", hint);
		}
	}
	return catalogs;
}

/** The keys that each script, module and chunk uses. Where its code cannot be read there are none, and it gets all. */
function keysByScript(
	domain: string,
	{ project }: FeatureContext,
	output: BuildOutput,
): Map<string, string[] | undefined> {
	if (project.devServer) {
		const scripts = output.scripts.filter((script) => scriptHandles(script).includes('wp-i18n'));
		return new Map(scripts.map(({ file }) => [file, undefined]));
	}
	const files = new Set(output.scripts.flatMap((script) => translatedFiles(script, output)).map(({ file }) => file));
	return new Map(
		Array.from(files, (file) => {
			const code = contentText(output.read(file) ?? '');
			return [file, EVAL_RE.test(code) ? undefined : usedKeys(code, domain)];
		}),
	);
}

function printMo({ entries, pluralForms }: Catalog, locale: string): Buffer {
	const headers = {
		'Content-Type': 'text/plain; charset=UTF-8',
		Language: locale,
		'Plural-Forms': pluralForms,
		'X-Generator': GENERATOR,
	};
	// The key has its context already.
	const byKey = [...entries].flatMap(([key, entry]) => (entry.msgstr[0] ? [[key, entry] as const] : []));
	return mo.compile({ charset: 'utf-8', headers, translations: { '': Object.fromEntries(byKey) } });
}

function printL10nPhp({ entries, pluralForms }: Catalog, locale: string): string {
	const messages = new Map([...entries].flatMap(([key, { msgstr }]) => (msgstr[0] ? [[key, msgstr.join('\0')]] : [])));
	const data = { 'x-generator': GENERATOR, language: locale, 'plural-forms': pluralForms, messages };
	return `<?php\nreturn ${printPhp(new Map(Object.entries<ExactJson>(data)))};\n`;
}

/** Jed's format, as `wp i18n make-json` writes it. WordPress prints the text into a `<script>` as it is. */
function printJed({ entries, pluralForms }: Catalog, locale: string, source: string, keys: readonly string[]): string {
	const messages = {
		'': { domain: 'messages', lang: locale, 'plural-forms': pluralForms },
		...Object.fromEntries(keys.map((key) => [key, entries.get(key)?.msgstr])),
	};
	const data = { generator: GENERATOR, source, domain: 'messages', locale_data: { messages } };
	return JSON.stringify(data).replaceAll('<', String.raw`\u003c`);
}
