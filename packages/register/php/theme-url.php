<?php
/** Given: $dir */
// The URL of this folder. The theme may be a parent, a child or a symlink.
$url    = plugins_url( '', __FILE__ );
$themes = array(
	get_stylesheet_directory() => get_stylesheet_directory_uri(),
	get_template_directory()   => get_template_directory_uri(),
);
foreach ( $themes as $theme => $theme_url ) {
	$theme = wp_normalize_path( realpath( $theme ) ?: $theme );
	if ( 0 === strpos( "$dir/", "$theme/" ) ) {
		$url = $theme_url . substr( $dir, strlen( $theme ) );
	}
}
