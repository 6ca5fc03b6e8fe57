<?php
/** Given: $languages */
// WordPress looks for a theme's de_DE.mo only below the path by which it knows the theme, which may be a symlink.
foreach ( array( get_stylesheet_directory(), get_template_directory() ) as $theme ) {
	$real = wp_normalize_path( realpath( $theme ) ?: $theme );
	if ( 0 === strpos( "$languages/", "$real/" ) ) {
		$languages = $theme . substr( $languages, strlen( $real ) );
	}
}
