<?php
/** Given: $url, $file_of, $domain, $languages, $from_root, $language_packs */
// Translations of scripts.
$languages = is_dir( $languages ) ? $languages : '';
foreach ( wp_scripts()->registered as $handle => $script ) {
	if ( in_array( 'wp-i18n', $script->deps, true ) && $file_of( $script->src ) ) {
		wp_set_script_translations( $handle, $script->textdomain ?? $domain, $languages );
	}
}
// WordPress reads a script's path, and whether a plugin or a theme has it, from its URL. A CDN's URL tells it neither.
add_filter(
	'load_script_textdomain_relative_path',
	static fn( $path, $src ) => $file_of( $src ) && ( ! $path || 0 !== strpos( $src, "$url/" ) ) ? $from_root . $file_of( $src ) : $path,
	9,
	2
);
add_filter(
	'load_script_translation_file',
	static function ( $file, $handle ) use ( $file_of, $language_packs ) {
		$is_misplaced = $file && WP_LANG_DIR . '/' . basename( $file ) === $file && $file_of( wp_scripts()->query( $handle )->src ?? '' );
		return $is_misplaced ? WP_LANG_DIR . "/$language_packs/" . basename( $file ) : $file;
	},
	9,
	2
);
