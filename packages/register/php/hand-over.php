<?php
/** Given: $dir */
// This file exists only while Vite's dev server runs. A site in development then takes everything from that server.
// phpcs:disable WordPress.WP.AlternativeFunctions -- These are the dev server's own files, and WP_Filesystem may ask for credentials.
$lease = "$dir.dev/running-until";
if ( is_file( $lease ) && time() < (int) file_get_contents( $lease ) ) {
	if ( in_array( wp_get_environment_type(), array( 'local', 'development' ), true ) ) {
		require "$dir.dev/load.php";
		return;
	}
	// Any other site loads the build, and tells the server why.
	$reports = "$dir.dev/site-reports";
	if ( is_writable( $reports ) ) {
		file_put_contents( $reports, wp_json_encode( array( 'url' => get_option( 'home' ), 'environment' => wp_get_environment_type() ) ) . "\n", FILE_APPEND );
	}
}
// phpcs:enable WordPress.WP.AlternativeFunctions
