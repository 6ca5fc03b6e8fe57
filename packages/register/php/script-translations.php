<?php
/** Given: $dir, $file_of, $domain, $languages, $from_root, $language_packs */
// Translations of scripts.
$languages = is_dir( $languages ) || is_dir( "$dir/languages" ) ? $languages : '';
foreach ( wp_scripts()->registered as $handle => $script ) {
	if ( in_array( 'wp-i18n', $script->deps, true ) && $file_of( $script->src ) ) {
		wp_set_script_translations( $handle, $script->textdomain ?? $domain, $languages );
	}
}
// WordPress names a script's translations by its URL, which misleads it on a CDN or inside another project. It passes
// false here once it has found no file. The build's files come last.
add_filter(
	'load_script_translation_file',
	static function ( $file, $handle, $for_domain ) use ( $dir, $file_of, $languages, $from_root, $language_packs ) {
		$script = false === $file ? $file_of( wp_scripts()->query( $handle )->src ?? '' ) : '';
		if ( ! $script ) {
			return $file;
		}
		$name = "$for_domain-" . determine_locale() . '-' . md5( $from_root . preg_replace( '/\.min\.js$/', '.js', $script ) ) . '.json';
		foreach ( array_filter( array( $languages, WP_LANG_DIR . "/$language_packs", "$dir/languages" ) ) as $folder ) {
			if ( is_file( "$folder/$name" ) ) {
				return "$folder/$name";
			}
		}
		return $file;
	},
	9,
	3
);
