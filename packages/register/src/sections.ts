import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type BuildOutput,
	type BuiltScript,
	type BuiltTheme,
	contentText,
	type Entry,
	type FeatureContext,
	findUrls,
	isInside,
	languagesFolder,
	type Project,
	relativePath,
	rtlStylesheet,
	scriptHandles,
	scriptPathPrefix,
	sorted,
	translatedFiles,
	wholeFile,
} from '@unplugin-wordpress/core';
import type { Asset } from './assets.ts';
import { diagnose } from './codes.ts';
import { literal, paragraphs, pathFromDir, php, type Section, table } from './print.ts';

export function entriesSection(assets: readonly Asset[]): Section | undefined {
	if (assets.length === 0) return undefined;
	return { onInit: ['// Entries. Enqueue them by these handles.', ...assets.flatMap(registration)].join('\n') };
}

function registration(asset: Asset): string[] {
	const { kind, handle, file, dependencies, version, rtl, strategy, clientNavigation } = asset;
	const url = file === false ? 'false' : `$url . ${literal(`/${file}`)}`;
	const common = [literal(handle), url, literal(dependencies), literal(version)].join(', ');
	if (kind === 'classic')
		return [`wp_register_script( ${common}, ${strategy ? literal({ strategy, in_footer: true }) : 'true'} );`];
	if (kind === 'module') {
		const marking = clientNavigation ? [php('client-navigation', { id: literal(handle) })] : [];
		return [`wp_register_script_module( ${common} );`, ...marking];
	}
	const rtlData = `wp_style_add_data( ${literal(handle)}, 'rtl', 'replace' );`;
	return [`wp_register_style( ${common} );`, ...(rtl ? [rtlData] : [])];
}

/** A module cannot depend on a classic script. Those that a block's module needs are in its block.json already. */
export function moduleScriptsSection(output: BuildOutput, named: ReadonlySet<string>): Section | undefined {
	const rows = output.scripts
		.filter(({ format, role, file }) => format === 'module' && role === 'entry' && !named.has(file))
		.map((script) => [script.file, scriptHandles(script)] as const)
		.filter(([, handles]) => handles.length > 0);
	if (rows.length === 0) return undefined;
	return {
		helpers: [php('file-of'), php('before-modules')],
		onInit: php('module-scripts', { module_scripts: table(rows) }),
	};
}

/** WordPress does not read `module_dependencies` from a block's asset file. */
export function moduleImportsSection({ assetRecords }: BuildOutput): Section | undefined {
	const rows = [...assetRecords].flatMap(([{ file }, { module_dependencies: ids }]) =>
		ids ? [[file, ids] as const] : [],
	);
	return rows.length > 0
		? { helpers: [php('file-of')], onInit: php('module-imports', { imports: table(rows) }) }
		: undefined;
}

/** A bundler's runtime mentions the global only where it makes URLs. The name holds a hash, so no other text has it. */
export function outputUrlSection(output: BuildOutput, global: string | undefined): Section | undefined {
	const readers = output.scripts
		.filter(
			({ format, file }) => global && format === 'classic' && contentText(output.read(file) ?? '').includes(global),
		)
		.map(({ file }) => file);
	if (readers.length === 0) return undefined;
	const variables = { url_global: literal(global), url_readers: literal(sorted(readers)) };
	return { helpers: [php('file-of')], onInit: php('output-url', variables) };
}

export function blocksSection({ manifests }: BuildOutput, { outDir, devServer }: Project, isPlugin: boolean): Section {
	const registrations = Array.from(manifests, ([file, manifest]) => {
		const blocks = pathFromDir(outDir, manifest.folder);
		if (manifest.blocks.size === 0) return undefined;
		// A manifest may lie outside the output folder, where a dev server writes nothing.
		return file === undefined || devServer
			? php('blocks-from-folders', { blocks, folders: literal([...manifest.blocks.keys()]) })
			: php('blocks-from-manifest', { blocks, manifest: pathFromDir(outDir, path.join(outDir, file)) });
	});
	const code = paragraphs(registrations);
	return { onInit: isPlugin || code === '' ? code : php('theme-blocks', {}, code) };
}

/** WordPress gives a block's stylesheets the suffix of its own, and so finds an RTL file only for those that it inlines. */
export function blockRtlSection(output: BuildOutput, named: ReadonlySet<string>): Section | undefined {
	const hasRtl = (file: string): boolean => file.endsWith('.css') && output.read(rtlStylesheet(file)) !== undefined;
	return [...named].some(hasRtl) ? { helpers: [php('file-of')], onInit: php('block-rtl') } : undefined;
}

/** The handles are registered already, as those of any stylesheet entry are. */
export function blockStylesheetsSection(output: BuildOutput, entries: readonly Entry[]): Section | undefined {
	const rows = output.stylesheets.flatMap(({ name, file }) => {
		const block = entries.find((entry) => entry.kind === 'stylesheet' && entry.name === name && entry.block)?.block;
		if (block === undefined || output.read(file) === undefined) return [];
		const rtlFile = output.read(rtlStylesheet(file)) === undefined ? file : rtlStylesheet(file);
		return [[block, [output.handles.of(name), file, rtlFile]] as const];
	});
	return rows.length > 0 ? { onInit: php('block-stylesheets', { block_stylesheets: table(rows) }) } : undefined;
}

export function translationsSection(domain: string, output: BuildOutput, context: FeatureContext): Section {
	const { project, header } = context;
	const languages = pathFromDir(project.outDir, languagesFolder(context));
	const variables = { domain: literal(domain), languages };
	const translated = output.scripts.filter((script) => scriptHandles(script).includes('wp-i18n'));
	// The text domain comes before the blocks, whose titles are translated as they register.
	const atOnce = php('text-domain', variables);
	if (translated.length === 0) return { atOnce };

	const chunksOf = (script: BuiltScript): string[] =>
		script.chunks.length === 0
			? []
			: sorted(translatedFiles(script, output).flatMap(({ file }) => (file === script.file ? [] : file)));
	const chunks = translated
		.filter(({ format }) => format === 'classic')
		.map((script) => [script.file, chunksOf(script)] as const)
		.filter(([, files]) => files.length > 0);
	const modules = translated
		.filter(({ format }) => format === 'module')
		.map((script) => [script.file, [script.file, ...chunksOf(script)]] as const);
	return {
		atOnce,
		helpers: [php('file-of'), ...(modules.length > 0 ? [php('before-modules')] : [])],
		onInit: paragraphs([
			php('script-translations', {
				...variables,
				from_root: literal(scriptPathPrefix(project)),
				language_packs: literal(header?.kind === 'theme' ? 'themes' : 'plugins'),
			}),
			chunks.length + modules.length > 0 && php('translation-tags'),
			chunks.length > 0 && php('chunk-translations', { chunks: table(chunks) }),
			modules.length > 0 && php('module-translations', { modules: table(modules) }),
		]),
	};
}

const FOLDER = 'theme';

/** Holds a copy of a plugin's theme.json, and of the files that it names, laid out as in the plugin. */
const COPY_FOLDER = `${FOLDER}/plugin`;

/** WordPress reads no plugin's theme.json by itself. */
export function pluginThemeSection(
	output: BuildOutput,
	{ theme, project: { outDir, devServer } }: FeatureContext,
	domain: string = 'default',
): Section | undefined {
	if (theme?.text === undefined) return undefined;
	const copy = `${COPY_FOLDER}/theme.json`;
	// `wp-scripts plugin-zip`, and many deploy scripts, leave out theme.json and the folder of its fonts.
	if (!devServer) {
		output.emit(copy, theme.text);
		for (const file of theme.namedFiles().filter((named) => !isInside(outDir, named))) {
			output.emit(`${COPY_FOLDER}/${relativePath(path.dirname(theme.file), file)}`, readFileSync(file));
		}
	}
	const paths = {
		theme_json: pathFromDir(outDir, theme.file),
		theme_json_copy: pathFromDir(outDir, path.join(outDir, copy)),
	};
	return { atOnce: php('plugin-theme-json', { ...paths, domain: literal(domain) }) };
}

/**
 * Whatever can change WordPress's CSS, from a site owner to a filter, shows in that CSS. So the file is compared
 * with it on each request, and no list of causes has to be complete.
 */
export function cachedStylesheetSection({ theme, project, diagnostics }: FeatureContext): Section | undefined {
	const { outDir } = project;
	const root = theme ? path.dirname(theme.file) : project.root;
	const toRoot = `${relativePath(path.join(outDir, FOLDER), root)}/`;
	const obstacle = findObstacle(theme, toRoot);
	if (obstacle) {
		const message = `The option "register.cacheStylesheet" has no effect, because ${obstacle[0]}.`;
		diagnostics.push(diagnose('register/uncacheable', wholeFile(theme?.file ?? root), message, obstacle[1]));
		return undefined;
	}
	const urls = { relative_url: literal(toRoot), absolute_url: pathFromDir(outDir, root, '$url') };
	return { onInit: php('cached-stylesheet', urls) };
}

function findObstacle(theme: BuiltTheme | undefined, toRoot: string): [reason: string, hint: string] | undefined {
	if (!theme) return ['no theme.json is compiled', 'Remove the option.'];
	const option = theme.changedBy;
	if (option) return [`with "theme.${option}" the CSS is not what WordPress prints`, 'Remove one of the two options.'];

	// A relative URL starts from the page while it is inline, and from the file once it is linked.
	const url = findUrls(theme.baseCssIn(FOLDER))
		.map(({ text }) => text)
		.find((text) => /^(?![/#]|[a-z][\w+.-]*:)./i.test(text) && !text.startsWith(toRoot));
	return url === undefined
		? undefined
		: [`the URL "${url}" would lead elsewhere from a file`, 'Start it with "file:./", "/" or "https://".'];
}
