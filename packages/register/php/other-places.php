<?php
/** Given: $root */
// plugins_url() prints the server's path for a project inside a theme, or behind a symlink that is no active plugin's.
if ( defined( 'WP_PLUGIN_URL' ) && plugin_basename( $root ) === trim( $root, '/' ) ) {
	$find_url = static function () use ( $root ) {
		$places = array(
			get_stylesheet_directory() => get_stylesheet_directory_uri(),
			get_template_directory()   => get_template_directory_uri(),
			WPMU_PLUGIN_DIR            => WPMU_PLUGIN_URL,
			WP_PLUGIN_DIR              => WP_PLUGIN_URL,
		);
		foreach ( array( '', '/*', '/vendor/*/*', '/*/vendor/*/*', '/*/*', '/*/*/*' ) as $pattern ) {
			foreach ( $places as $place => $place_url ) {
				foreach ( glob( $place . $pattern, GLOB_ONLYDIR ) ?: array() as $folder ) {
					$real = wp_normalize_path( realpath( $folder ) ?: $folder );
					if ( 0 === strpos( "$root/", "$real/" ) ) {
						return set_url_scheme( $place_url ) . substr( $folder, strlen( $place ) ) . substr( $root, strlen( $real ) );
					}
				}
			}
		}
	};
	$root_url = $find_url();
	// Where no URL leads to the project, the site's own filters may know one. After them, the path is only hidden.
	add_filter(
		'plugins_url',
		static function ( $url, $path, $plugin ) use ( $root, $root_url ) {
			$pieces = explode( '/' . trim( $root, '/' ) . '/', "$url/", 2 );
			$start  = $root_url ?? "$pieces[0]/" . basename( $root );
			return isset( $pieces[1] ) && 0 === strpos( $plugin, $root ) ? substr( "$start/$pieces[1]", 0, -1 ) : $url;
		},
		$root_url ? 0 : PHP_INT_MAX,
		3
	);
}
