import path from 'node:path';
import {
	type BuildOutput,
	type BuiltScript,
	type FeatureContext,
	isInside,
	relativePath,
	scriptHandles,
	sorted,
	translatedFiles,
} from '@unplugin-wordpress/core';
import { literal, paragraphs, pathFromDir, php, type Section, table } from '../print.ts';

export function translationsSection(domain: string, output: BuildOutput, { project, header }: FeatureContext): Section {
	const { root, outDir } = project;
	const languages = pathFromDir(outDir, path.join(root, header?.field('Domain Path') ?? 'languages'));
	const variables = { domain: literal(domain), languages };
	const translated = output.scripts.filter((script) => scriptHandles(script).includes('wp-i18n'));
	// The text domain comes before the blocks, whose titles are translated as they register.
	const atOnce = php('text-domain', variables, header?.kind === 'plugin' ? '' : php('linked-theme-languages'));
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
				from_root: literal(
					`${isInside(root, outDir) ? relativePath(root, outDir) : path.basename(outDir)}/`.replace(/^\//, ''),
				),
				language_packs: literal(header?.kind === 'theme' ? 'themes' : 'plugins'),
			}),
			chunks.length + modules.length > 0 && php('translation-tags'),
			chunks.length > 0 && php('chunk-translations', { chunks: table(chunks) }),
			modules.length > 0 && php('module-translations', { modules: table(modules) }),
		]),
	};
}
