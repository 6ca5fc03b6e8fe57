<?php
/** Given: $dir, $url, $root, $client, $dev_folder, $build_folder */
// The scripts here are all modules. Those come last, since a module before the import map disables it in some browsers.
$footers  = array( 'wp_footer', 'admin_print_footer_scripts', 'login_footer' );
$revision = is_file( "$dir/revision" ) ? file_get_contents( "$dir/revision" ) : '0'; // phpcs:ignore WordPress.WP.AlternativeFunctions -- The file is local.
$own_tag  = wp_get_script_tag( array( 'type' => 'module', 'src' => $client, 'data-revision' => $revision, 'data-ajax' => admin_url( 'admin-ajax.php' ) ) );
$modules  = array( $own_tag );
add_filter(
	'script_loader_tag',
	static function ( $tag, $handle, $src ) use ( $url, $footers, &$modules ) {
		if ( ! str_starts_with( (string) ( wp_scripts()->query( $handle )->src ?? '' ), "$url/" ) ) {
			return $tag;
		}
		$module = wp_get_script_tag( array( 'type' => 'module', 'src' => $src, 'id' => "$handle-js" ) );
		// The tags for the editor's iframe are made outside these actions.
		if ( array_filter( array_merge( $footers, array( 'wp_head', 'admin_print_scripts', 'login_head' ) ), 'doing_action' ) ) {
			$modules[] = $module;
			$module    = '';
		}
		return preg_replace_callback( '~<script\b[^>]*\ssrc=[^>]*></script>\s*~', static fn() => $module, $tag, 1 );
	},
	0,
	3
);
$print = static function () use ( &$modules ) {
	// phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- The tags come from wp_get_script_tag().
	echo implode( array_splice( $modules, 0 ) );
};
foreach ( $footers as $footer ) {
	add_action( $footer, $print, PHP_INT_MAX );
}

// A page that ends in a fatal error has no footer, and should reload all the same once that is fixed.
register_shutdown_function(
	static function () use ( $own_tag ) {
		$is_fatal = ( error_get_last()['type'] ?? 0 ) & ( E_ERROR | E_PARSE | E_COMPILE_ERROR );
		echo $is_fatal && str_contains( $_SERVER['HTTP_ACCEPT'] ?? '', 'text/html' ) ? $own_tag : '';
	}
);

// Stylesheets stay files, and no browser caches them, so that they can be swapped.
foreach ( wp_styles()->registered as $style ) {
	if ( str_starts_with( (string) $style->src, "$url/" ) ) {
		unset( $style->extra['path'] );
		$style->src = add_query_arg( 'unplugin-wordpress-dev', time(), $style->src );
	}
}

// Translations are named for the built files.
add_filter(
	'load_script_textdomain_relative_path',
	static fn( $file, $src ) => str_starts_with( $src, "$url/" ) ? str_replace( "$dev_folder/", "$build_folder/", $file ) : $file,
	10,
	2
);

// An open editor asks for this when theme.json changes.
add_action(
	'wp_ajax_unplugin_wordpress_editor_settings',
	static function () {
		$settings = current_user_can( 'edit_posts' ) ? get_block_editor_settings( array( 'styles' => get_block_editor_theme_styles() ), new WP_Block_Editor_Context() ) : array();
		wp_send_json( wp_array_slice_assoc( $settings, array( 'styles', '__experimentalFeatures' ) ) );
	}
);

// A page asks for this before it reloads. The PHP that runs before this file would still come from the opcode cache.
$revalidate = static function () use ( $root ) {
	foreach ( function_exists( 'opcache_invalidate' ) && ! ini_get( 'opcache.restrict_api' ) ? get_included_files() : array() as $file ) {
		str_starts_with( wp_normalize_path( $file ), "$root/" ) && opcache_invalidate( $file );
	}
	wp_die();
};
add_action( 'wp_ajax_unplugin_wordpress_revalidate', $revalidate );
add_action( 'wp_ajax_nopriv_unplugin_wordpress_revalidate', $revalidate );
