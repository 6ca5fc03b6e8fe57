<?php
/** Given: $dir, $domain, $languages */
// The project's own translations, which WordPress finds by itself only since 6.8.
if ( isset( $GLOBALS['wp_textdomain_registry'] ) && ( is_dir( $languages ) || is_dir( "$dir/languages" ) ) ) {
	$GLOBALS['wp_textdomain_registry']->set_custom_path( $domain, $languages );
	// WordPress tries a language pack, and then one of two file names in one folder. The build's files come last.
	add_filter(
		'load_textdomain_mofile',
		static function ( $file, $for_domain ) use ( $dir, $domain, $languages ) {
			if ( $for_domain !== $domain || 0 === strpos( $file, WP_LANG_DIR . '/' ) ) {
				return $file;
			}
			$locale = str_replace( "$domain-", '', basename( $file, '.mo' ) );
			$stems  = array( "$languages/$domain-$locale", "$languages/$locale", "$dir/languages/$domain-$locale", "$dir/languages/$locale" );
			foreach ( array_merge( array( substr( $file, 0, -3 ) ), $stems ) as $stem ) {
				if ( is_file( "$stem.mo" ) || is_file( "$stem.l10n.php" ) ) {
					return "$stem.mo";
				}
			}
			return $file;
		},
		PHP_INT_MAX,
		2
	);
}
