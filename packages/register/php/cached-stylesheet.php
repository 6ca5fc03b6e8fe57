<?php
/** Given: $dir, $url, $relative_url, $absolute_url */
// Where WordPress's global styles start with the very bytes of the compiled file, link to that file instead.
add_filter(
	'print_styles_array',
	static function ( $handles ) use ( $dir, $url, $relative_url, $absolute_url ) {
		$style = in_array( 'global-styles', $handles, true ) ? wp_styles()->query( 'global-styles' ) : null;
		if ( ! $style || $style->src || ! isset( $style->extra['after'][0] ) || ! is_file( "$dir/theme/base.css" ) ) {
			return $handles;
		}
		$file = file_get_contents( "$dir/theme/base.css" ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- The file is local.
		$base = str_replace( "url('$relative_url", "url('$absolute_url/", $file );
		if ( $base && 0 === strpos( $style->extra['after'][0], $base ) ) {
			$style->src = "$url/theme/base.css";
			$style->ver = substr( md5( $file ), 0, 20 );
			// After a rule, an @import in the custom CSS is still ignored.
			$style->extra['after'][0] = ':root{}' . substr( $style->extra['after'][0], strlen( $base ) );
		}
		return $handles;
	},
	PHP_INT_MAX
);
