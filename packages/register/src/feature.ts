import path from 'node:path';
import {
	blockFiles,
	type BuildOutput,
	type Feature,
	type FeatureContext,
	isInside,
	ownTextDomain,
	phpLiteral,
	REFRESH_HANDLE,
	resolveTarget,
	scriptHandles,
	wholeFile,
} from '@unplugin-wordpress/core';
import { checkHandleNames, checkHandles, listAssets } from './assets.ts';
import { diagnose } from './codes.ts';
import { createDevSite, devServerSection } from './dev-site.ts';
import type { ResolvedRegisterOptions } from './options.ts';
import { pathFromDir, php, printRegisterFile, REGISTER_FILE } from './print.ts';
import { checkRequirements } from './requirements.ts';
import {
	blockRtlSection,
	blocksSection,
	blockStylesheetsSection,
	cachedStylesheetSection,
	entriesSection,
	moduleImportsSection,
	moduleScriptsSection,
	outputUrlSection,
	pluginThemeSection,
	translationsSection,
} from './sections.ts';

/** Writes register.php, the one file that a plugin or theme needs to require. */
export function registerFeature(options: ResolvedRegisterOptions): Feature {
	return {
		name: 'register',
		configure: (project) => ({ serve: () => createDevSite(project) }),
		plan(context) {
			// A plugin's build has copies of them.
			if (context.header?.kind === 'plugin') context.theme?.namedFiles().forEach(context.watchFile);
			return { registration: options, finish: (output) => emitRegisterFile(output, context, options) };
		},
	};
}

function emitRegisterFile(output: BuildOutput, context: FeatureContext, options: ResolvedRegisterOptions): void {
	const { project, header, blocks, diagnostics } = context;
	const { outDir, devServer } = project;
	if (output.read(REGISTER_FILE) !== undefined) {
		const message = `The build has a ${REGISTER_FILE} of the project's, which the generated one would replace.`;
		const location = wholeFile(path.join(outDir, REGISTER_FILE));
		diagnostics.push(diagnose('register/file-conflict', location, message, 'Rename it, or set `register: false`.'));
		return;
	}
	const named = blockFiles(blocks);
	const target = resolveTarget(header, undefined);
	const assets = listAssets(output, named, context.otherEntries, target);
	diagnostics.push(...checkHandles(assets, project), ...checkHandleNames([...options.handles.keys()], output, project));
	emitMissingAssetFiles(output, named);

	const isPlugin = header?.kind === 'plugin';
	const domain = ownTextDomain(context);
	const refreshes = devServer || output.scripts.some((script) => scriptHandles(script).includes(REFRESH_HANDLE));
	const hasUrls = output.scripts.length + output.stylesheets.length > 0 || context.theme !== undefined;
	const root = isInside(project.root, outDir) ? pathFromDir(outDir, project.root) : '$dir';
	const sections = [
		devServer ? undefined : { atOnce: php('hand-over') },
		hasUrls && header?.kind !== 'theme' ? { atOnce: php('other-places', { root }) } : undefined,
		refreshes ? { onInit: php('react-refresh') } : undefined,
		entriesSection(assets),
		blocksSection(output, project, isPlugin),
		blockRtlSection(output, named),
		blockStylesheetsSection(output, context.otherEntries),
		outputUrlSection(output, context.outputUrlGlobal),
		moduleImportsSection(output),
		moduleScriptsSection(output, named),
		domain === undefined ? undefined : translationsSection(domain, output, context),
		isPlugin ? pluginThemeSection(output, context, domain) : undefined,
		options.cacheStylesheet && !devServer ? cachedStylesheetSection(context) : undefined,
		devServerSection(context),
	];
	const code = printRegisterFile(sections, isPlugin && !target.older);
	diagnostics.push(...checkRequirements(code, target, context));
	output.emit(REGISTER_FILE, code);
}

/** WordPress reads a block script's dependencies from beside it, wherever the options put the other asset files. */
function emitMissingAssetFiles(output: BuildOutput, named: ReadonlySet<string>): void {
	const shared = new Set(output.scripts.flatMap(({ file, needs }) => (named.has(file) ? needs : [])));
	for (const [{ file }, record] of output.assetRecords) {
		const assetFile = file.replace(/\.js$/, '.asset.php');
		if ((named.has(file) || shared.has(file)) && output.read(assetFile) === undefined) {
			output.emit(assetFile, `<?php return ${phpLiteral(record)};\n`);
		}
	}
}
