<?php
/** Given: $domain, $languages */
// The project's own translations, which WordPress finds by itself only since 6.8.
if ( is_dir( $languages ) && isset( $GLOBALS['wp_textdomain_registry'] ) ) {
	// The sections go here.
	$GLOBALS['wp_textdomain_registry']->set_custom_path( $domain, $languages );
}
