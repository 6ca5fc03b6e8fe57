import path from 'node:path';
import {
	ASSET_VERSION_LENGTH,
	type AssetRecord,
	type BuildOutput,
	type BuiltScript,
	type BuiltStylesheet,
	contentVersion,
	declaredDependencies,
	type Diagnostic,
	didYouMean,
	type Entry,
	hashContents,
	neededScripts,
	NEWEST_VERSION,
	OLDEST_VERSION,
	type Project,
	rtlStylesheet,
	scriptFacts,
	scriptHandles,
	type Target,
	wholeFile,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';

/** Something to register under a handle. */
export interface Asset {
	kind: BuiltScript['format'] | 'stylesheet';
	handle: string;
	/** `false` for a stylesheet handle that only loads its dependencies, as `wp_register_style()` allows. */
	file: string | false;
	dependencies: AssetRecord['dependencies'];
	version: string;
	rtl?: boolean;
	strategy?: Entry['strategy'];
	clientNavigation?: Entry['clientNavigation'];
}

/** The entries that no block names, with their shared chunks and stylesheets. */
export function listAssets(
	output: BuildOutput,
	named: ReadonlySet<string>,
	planned: readonly Entry[],
	target: Target,
): Asset[] {
	const { handles } = output;
	const entries = output.scripts.filter(({ role, file }) => role === 'entry' && !named.has(file));

	function scriptAsset(script: BuiltScript): Asset {
		const { name, file, format } = script;
		const needed = format === 'classic' ? neededScripts(script, output).map((other) => handles.ofScript(other)) : [];
		const record = output.assetRecords.get(script) ?? {
			dependencies: [...needed, ...declaredDependencies(planned, name, format)],
			version: contentVersion(output, [file, ...script.chunks.map((chunk) => chunk.file)], ASSET_VERSION_LENGTH),
		};
		const { dependencies, version } = record;
		const { strategy, clientNavigation } = planned.find((entry) => entry.name === name && entry.kind === format) ?? {};
		return { kind: format, handle: handles.ofScript(script), file, dependencies, version, strategy, clientNavigation };
	}

	function stylesheetAsset(handle: string, file: string | undefined, dependencies: string[] = []): Asset {
		if (file === undefined) {
			// No URL has this version, but Plugin Check refuses a registration without one.
			const version = hashContents(dependencies, ASSET_VERSION_LENGTH);
			return { kind: 'stylesheet', handle, file: false, dependencies, version };
		}
		const version = contentVersion(output, [file], ASSET_VERSION_LENGTH);
		const rtl = output.read(rtlStylesheet(file)) !== undefined;
		return { kind: 'stylesheet', handle, file, dependencies, version, rtl };
	}

	/** The entry's own handle loads all its styles, so that nobody has to know how they were split. */
	function stylesheetAssets(entry: BuiltScript): Asset[] {
		const handle = handles.of(entry.name);
		const files = new Set([...neededScripts(entry, output), entry].flatMap((script) => script.stylesheets));
		const main = [...files].find((file) => file === `${entry.name}.css`);
		const frontEnd = path.posix.join(path.posix.dirname(entry.name), `style-${path.posix.basename(entry.name)}.css`);
		const others = [...files]
			.filter((file) => file !== main)
			.map((file) => stylesheetAsset(file === frontEnd ? `${handle}-style` : handles.of(withoutExtension(file)), file));
		const dependencies = [...packageStyles(entry, target), ...others.map((other) => other.handle)];
		return !main && dependencies.length === 0 ? [] : [...others, stylesheetAsset(handle, main, dependencies)];
	}

	/** Where a list of sources was split, the handle of `name.css` also loads `style-name.css`. */
	function stylesheetEntryAsset({ name, file }: BuiltStylesheet): Asset {
		const handle = handles.of(name);
		const declared = declaredDependencies(planned, name, 'stylesheet');
		const isSplit = output.stylesheets.some((other) => other.name === name && other.file !== file);
		if (isSplit && file !== `${name}.css`) return stylesheetAsset(`${handle}-style`, file, [...declared]);
		return stylesheetAsset(handle, file, [...declared, ...(isSplit ? [`${handle}-style`] : [])]);
	}

	// A module imports its shared chunks by itself.
	const shared = entries.flatMap((entry) => (entry.format === 'classic' ? neededScripts(entry, output) : []));
	const assets = [
		...[...shared, ...entries].map(scriptAsset),
		...entries.flatMap(stylesheetAssets),
		...output.stylesheets.filter(({ file }) => !named.has(file)).map(stylesheetEntryAsset),
	];
	const unique = new Map(assets.map((asset) => [`${asset.kind} ${asset.handle} ${asset.file}`, asset]));
	return [...unique].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, asset]) => asset);
}

/** Matches the stylesheets of a whole screen or of the site's blocks, which WordPress loads where they belong. */
const SCREEN_STYLE_RE = /^wp-(?:edit-|customize-|block-library$|block-directory$|format-library$)/;

/** WordPress gives a package's stylesheet the handle of its script. It drops a stylesheet whose dependency is unknown. */
function packageStyles(entry: BuiltScript, { older }: Target): string[] {
	const known = older ? ['wp-components', 'wp-editor'] : scriptFacts(OLDEST_VERSION).styleHandles;
	return scriptHandles(entry).filter((handle) => known.includes(handle) && !SCREEN_STYLE_RE.test(handle));
}

const RENAME = 'Rename the entry, or give it another handle in the option "register.handles".';

/** WordPress keeps the first registration of a handle, and says nothing of the second. */
export function checkHandles(assets: readonly Asset[], { outDir }: Project): Diagnostic[] {
	const facts = scriptFacts(NEWEST_VERSION);
	const reserved = { classic: facts.scriptHandles, module: facts.scriptModules, stylesheet: facts.styleHandles };
	return assets.flatMap((asset) => {
		const { kind, handle, file } = asset;
		const first = assets.find((other) => other.kind === kind && other.handle === handle);
		const isReserved = reserved[kind].includes(handle);
		if (first === asset && !isReserved) return [];
		const owner = isReserved ? 'WordPress' : first?.file || 'another entry';
		const message = `The handle "${handle}" is taken by ${owner}, so this file would never load.`;
		return [diagnose('register/handle-conflict', wholeFile(path.join(outDir, file || '')), message, RENAME)];
	});
}

export function checkHandleNames(names: readonly string[], output: BuildOutput, { root }: Project): Diagnostic[] {
	const entries = [...output.scripts, ...output.stylesheets].map(({ name }) => name);
	return names
		.filter((name) => !entries.includes(name))
		.map((name) => {
			const message = `The option "register.handles" names "${name}", which is no entry.`;
			const hint = didYouMean(name, entries, 'Use a name from "entries", or remove it.');
			return diagnose('register/unknown-entry', wholeFile(root), message, hint);
		});
}
