import { type BuildOutput, type BuiltScript, contentText, scriptHandles } from '@unplugin-wordpress/core';
import { paragraphs, php, type Section, table } from '../print.ts';

const CALL_RE = /\b(?:__|_x|_nx?)\b/;

/** `variables` are PHP expressions for the text domain and for the folder of the translations. */
export function translationsSection(variables: { domain: string; languages: string }, output: BuildOutput): Section {
	const translated = output.scripts.filter((script) => scriptHandles(script).includes('wp-i18n'));
	// The text domain comes before the blocks, whose titles are translated as they register.
	const atOnce = php('text-domain', variables);
	if (translated.length === 0) return { atOnce };

	const chunksOf = ({ chunks }: BuiltScript): string[] =>
		chunks
			.map(({ file }) => file)
			.filter((file) => !file.endsWith('.css') && CALL_RE.test(contentText(output.read(file) ?? '')))
			.sort();
	const chunks = translated
		.filter(({ format }) => format === 'classic')
		.map((script) => [script.file, chunksOf(script)] as const)
		.filter(([, files]) => files.length > 0);
	const modules = translated
		.filter(({ format }) => format === 'module')
		.map((script) => [script.file, [script.file, ...chunksOf(script)]] as const);
	return {
		atOnce,
		helpers: modules.length > 0 ? [php('before-modules')] : [],
		onInit: paragraphs([
			php('script-translations', variables),
			chunks.length + modules.length > 0 && php('translation-tags'),
			chunks.length > 0 && php('chunk-translations', { chunks: table(chunks) }),
			modules.length > 0 && php('module-translations', { modules: table(modules) }),
		]),
	};
}
