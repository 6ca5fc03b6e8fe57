import path from 'node:path';
import {
	type BuildOutput,
	type PartContext,
	phpLiteral,
	type Plan,
	projectSlug,
	readProjectHeader,
	valueAt,
	wholeFile,
} from '@unplugin-wordpress/core';
import { REFRESH_HANDLE, scriptHandles } from '@unplugin-wordpress/dependency-extraction';
import { blockFiles, type BuildResults } from '../results.ts';
import { type HandleOf, listAssets } from './assets.ts';
import { checkHandleNames, checkHandles } from './checks.ts';
import { diagnose } from './codes.ts';
import type { RegisterOptions } from './options.ts';
import { blockRtlSection, blocksSection } from './php/blocks.ts';
import { cachedStylesheetSection } from './php/cached-stylesheet.ts';
import { devServerSection } from './php/dev-server.ts';
import { entriesSection } from './php/entries.ts';
import { printRegisterFile, REGISTER_FILE } from './php/file.ts';
import { handOverSection } from './php/hand-over.ts';
import { classicScriptsSection, moduleImportsSection } from './php/modules.ts';
import { pluginLayerSection } from './php/plugin-layer.ts';
import { reactRefreshSection } from './php/react-refresh.ts';
import { textDomainSection, translationsSection } from './php/translations.ts';

export function planRegistration(context: PartContext, options: RegisterOptions, results: BuildResults): Plan {
	const { project, diagnostics } = context;
	const header = readProjectHeader(project.root);
	if (header) context.watchFile(header.file);

	const prefix = options.handlePrefix ?? projectSlug(project.root, header);
	const handles = new Map(Object.entries(options.handles ?? {}));
	const handleOf: HandleOf = (name) => handles.get(name) ?? `${prefix}-${name}`.replace(/^-/, '').replace(/[/?]/g, '-');
	const domain = options.textDomain ?? header?.field('Text Domain') ?? blockTextDomain(results);
	const isPlugin = header?.kind === 'plugin';
	const languages = path.join(project.root, header?.field('Domain Path') ?? 'languages');

	return {
		finish(output) {
			if (output.read(REGISTER_FILE) !== undefined) {
				const message = `The build has a ${REGISTER_FILE} of the project's, which the generated one would replace.`;
				const location = wholeFile(path.join(project.outDir, REGISTER_FILE));
				diagnostics.push(diagnose('register/file-conflict', location, message, 'Rename it, or set `register: false`.'));
				return;
			}
			const assets = listAssets(output, results, handleOf);
			diagnostics.push(...checkHandles(assets, project), ...checkHandleNames([...handles.keys()], output, project));
			emitMissingAssetFiles(output, results);

			const { outDir, devServer } = project;
			const isHot =
				devServer !== undefined || output.scripts.some((script) => scriptHandles(script).includes(REFRESH_HANDLE));
			const sections = [
				devServer ? undefined : handOverSection(),
				isHot ? reactRefreshSection() : undefined,
				textDomainSection(domain, languages, outDir),
				isPlugin && results.theme ? pluginLayerSection(project, domain) : undefined,
				entriesSection(assets),
				blocksSection(results.manifest, project, isPlugin),
				blockRtlSection(output, blockFiles(results)),
				moduleImportsSection(results.records),
				classicScriptsSection(output, blockFiles(results)),
				translationsSection(domain, languages, output, outDir),
				options.cacheStylesheet && !devServer ? cachedStylesheetSection(results.theme, context) : undefined,
				devServer && devServerSection(devServer),
			];
			output.emit(REGISTER_FILE, printRegisterFile(sections, isPlugin));
		},
	};
}

function blockTextDomain({ blocks }: BuildResults): string | undefined {
	const domains = blocks.map(({ document }) => valueAt(document.value, ['textdomain']));
	return domains.find((domain) => typeof domain === 'string');
}

/** WordPress reads a block script's dependencies from beside it, wherever the options put the other asset files. */
function emitMissingAssetFiles(output: BuildOutput, results: BuildResults): void {
	const named = blockFiles(results);
	const shared = new Set(output.scripts.flatMap(({ file, needs }) => (named.has(file) ? needs : [])));
	for (const [{ file }, record] of results.records) {
		const assetFile = file.replace(/\.js$/, '.asset.php');
		if ((named.has(file) || shared.has(file)) && output.read(assetFile) === undefined) {
			output.emit(assetFile, `<?php return ${phpLiteral(record)};\n`);
		}
	}
}
