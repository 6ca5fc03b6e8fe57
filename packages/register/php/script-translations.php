<?php
/** Given: $url, $domain, $languages */
// Translations of scripts.
$languages = is_dir( $languages ) ? $languages : '';
foreach ( wp_scripts()->registered as $handle => $script ) {
	if ( str_starts_with( (string) $script->src, "$url/" ) && in_array( 'wp-i18n', $script->deps, true ) ) {
		wp_set_script_translations( $handle, $script->textdomain ?? $domain, $languages );
	}
}
