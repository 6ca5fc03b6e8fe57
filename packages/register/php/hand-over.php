<?php
/** Given: $dir */
// While Vite's dev server runs, a site in development takes everything from there.
$lease = "$dir.dev/running-until";
if ( in_array( wp_get_environment_type(), array( 'local', 'development' ), true ) && is_file( $lease ) && time() < (int) file_get_contents( $lease ) ) {
	require "$dir.dev/load.php";
	return;
}
