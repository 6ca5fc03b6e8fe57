import { type BuildOutput, type BuiltScript, contentText } from '@unplugin-wordpress/core';
import { scriptHandles } from '@unplugin-wordpress/dependency-extraction';
import type { Section } from './file.ts';
import { BEFORE_MODULES } from './modules.ts';
import { literal, paragraphs, pathFromDir, php, table } from './syntax.ts';

const CALL_RE = /\b(?:__|_x|_nx?)\b/;

/** Comes before the blocks, whose titles are translated as they register. */
export function textDomainSection(domain: string | undefined, languages: string, outDir: string): Section | undefined {
	if (domain === undefined) return undefined;
	const folder = pathFromDir(outDir, languages);
	return {
		atOnce: php`
			// The project's own translations, which WordPress finds by itself only since 6.8.
			if ( is_dir( ${folder} ) ) {
				$GLOBALS['wp_textdomain_registry']->set_custom_path( ${literal(domain)}, ${folder} );
			}`,
	};
}

export function translationsSection(
	domain: string | undefined,
	languages: string,
	output: BuildOutput,
	outDir: string,
): Section | undefined {
	const translated = output.scripts.filter((script) => scriptHandles(script).includes('wp-i18n'));
	if (domain === undefined || translated.length === 0) return undefined;

	const chunksOf = ({ chunks }: BuiltScript): string[] =>
		chunks
			.map(({ file }) => file)
			.filter((file) => !file.endsWith('.css') && CALL_RE.test(contentText(output.read(file) ?? '')))
			.sort();
	const scripts = translated.filter(({ format }) => format === 'classic');
	const chunks = scripts.map((script) => [script.file, chunksOf(script)] as const).filter(([, files]) => files.length);
	const modules = translated
		.filter(({ format }) => format === 'module')
		.map((script) => [script.file, [script.file, ...chunksOf(script)]] as const);

	const folder = pathFromDir(outDir, languages);
	const settings = php`
		// Translations of scripts.
		$domain    = ${literal(domain)};
		$languages = is_dir( ${folder} ) ? ${folder} : '';`;
	return {
		helpers: modules.length > 0 ? [BEFORE_MODULES] : [],
		onInit: paragraphs([
			scripts.length > 0 ? `${settings}\n${FOR_SCRIPTS}` : settings,
			chunks.length + modules.length > 0 && TAGS_FOR_FILES,
			chunks.length > 0 && forChunks(chunks),
			modules.length > 0 && forModules(modules),
		]),
	};
}

type FileTable = Iterable<readonly [string, readonly string[]]>;

const FOR_SCRIPTS = php`
	foreach ( wp_scripts()->registered as $handle => $script ) {
		if ( str_starts_with( (string) $script->src, "$url/" ) && in_array( 'wp-i18n', $script->deps, true ) ) {
			wp_set_script_translations( $handle, $script->textdomain ?? $domain, $languages );
		}
	}`;

const TAGS_FOR_FILES = php`
	// WordPress finds translations by the path of a registered script, so each chunk or module is one for a moment.
	$translations = static function ( $files, $domain ) use ( $url, $languages ) {
		$tags = '';
		foreach ( $files as $file ) {
			$handle = "$domain-" . strtr( $file, '/', '-' );
			wp_scripts()->add( $handle, "$url/$file" );
			wp_scripts()->set_translations( $handle, $domain, $languages );
			$code  = wp_scripts()->print_translations( $handle, false );
			$tags .= $code ? wp_get_inline_script_tag( $code ) : '';
			wp_scripts()->remove( $handle );
		}
		return $tags;
	};`;

function forChunks(rows: FileTable): string {
	return php`
		$chunks = ${table(rows)};
		add_filter(
			'script_loader_tag',
			static function ( $tag, $handle ) use ( $url, $domain, $chunks, $translations ) {
				$script = wp_scripts()->query( $handle );
				$files  = $chunks[ str_replace( "$url/", '', (string) ( $script->src ?? '' ) ) ] ?? array();
				return $translations( $files, $script->textdomain ?? $domain ) . $tag;
			},
			PHP_INT_MAX,
			2
		);`;
}

function forModules(rows: FileTable): string {
	return php`
		$before_modules(
			${table(rows)},
			static function ( $files ) use ( $domain, $translations ) {
				wp_scripts()->do_items( 'wp-i18n' );
				echo $translations( $files, $domain );
			}
		);`;
}
