import {
	type BuildOutput,
	type BuiltScript,
	type FeatureContext,
	languagesFolder,
	scriptHandles,
	scriptPathPrefix,
	sorted,
	translatedFiles,
} from '@unplugin-wordpress/core';
import { literal, paragraphs, pathFromDir, php, type Section, table } from '../print.ts';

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
