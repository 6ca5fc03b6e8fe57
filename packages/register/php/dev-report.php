<?php
/** Given: $dir, $root, $build_dir, $block_names */
// Records each call that registers one of the project's blocks besides this file. Without a build, such a call only
// fails.
$own_calls   = array();
$is_in_build = static function ( $path ) use ( $build_dir ) {
	while ( ! file_exists( $path ) && dirname( $path ) !== $path ) {
		$path = dirname( $path );
	}
	return str_starts_with( wp_normalize_path( realpath( $path ) . '/' ), wp_normalize_path( realpath( $build_dir ) . '/' ) );
};
$note_call   = static function ( $value, $name = null ) use ( $dir, $root, $block_names, $is_in_build, &$own_calls ) {
	$is_ours = in_array( $name ?? $value['name'] ?? null, $block_names, true );
	if ( ! $is_ours && 'doing_it_wrong_run' !== current_filter() ) {
		return $value;
	}
	$functions = array( 'register_block_type', 'register_block_type_from_metadata', 'wp_register_block_metadata_collection', 'wp_register_block_types_from_metadata_collection' );
	$call      = null;
	// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- This runs only under the dev server.
	foreach ( debug_backtrace() as $frame ) {
		$frame['file'] = wp_normalize_path( $frame['file'] ?? '' );
		if ( "$dir/register.php" === $frame['file'] ) {
			return $value;
		}
		if ( ! isset( $frame['class'] ) && in_array( $frame['function'], $functions, true ) ) {
			$call = $frame;
		}
	}
	$subject = $call['args'][0] ?? null;
	if ( $call && ( $is_ours || in_array( $subject, $block_names, true ) || ( is_string( $subject ) && $is_in_build( $subject ) ) ) ) {
		$file = str_starts_with( $call['file'], "$root/" ) ? substr( $call['file'], strlen( "$root/" ) ) : $call['file'];
		$own_calls[ $call['function'] . '()' . ( $file ? " in $file:$call[line]" : '' ) ] = true;
	}
	return $value;
};
add_filter( 'block_type_metadata', $note_call );
add_filter( 'register_block_type_args', $note_call, 10, 2 );
add_action( 'doing_it_wrong_run', $note_call );

// Tells the server of this site, and which origins to allow. Only a site that can write here can do so.
$report = static function () use ( $dir, &$own_calls ) {
	$site = array(
		'url'           => get_option( 'home' ),
		'environment'   => wp_get_environment_type(),
		'wordpress'     => $GLOBALS['wp_version'],
		'origins'       => preg_replace( '~^(\w+://[^/]+).*~', '$1', array( home_url(), admin_url() ) ),
		'registrations' => array_keys( $own_calls ),
	);
	// phpcs:disable WordPress.WP.AlternativeFunctions -- These are the dev server's own files, and WP_Filesystem may ask for credentials.
	if ( is_writable( "$dir/site-reports" ) ) {
		file_put_contents( "$dir/site-reports", wp_json_encode( $site ) . "\n", FILE_APPEND );
	}
	// phpcs:enable WordPress.WP.AlternativeFunctions
};
did_action( 'wp_loaded' ) ? $report() : add_action( 'wp_loaded', $report );
