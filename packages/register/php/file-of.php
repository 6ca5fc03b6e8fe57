<?php
/** Given: $url */
// The path in this folder of the file at a URL, or ''. A filter may have moved scripts or stylesheets alone to a CDN.
$moved   = array( wp_parse_url( $url, PHP_URL_PATH ), dirname( plugins_url( 'a.js', __FILE__ ) ), dirname( plugins_url( 'a.css', __FILE__ ) ) );
$moved   = preg_grep( '~(?:/[^/]*){2}/' . preg_quote( basename( $url ), '~' ) . '$~', $moved );
$starts  = array_unique( array_merge( array( $url ), $moved ) );
$file_of = static function ( $src ) use ( $starts ) {
	foreach ( $starts as $start ) {
		$pieces = explode( "$start/", explode( '?', (string) $src )[0], 2 );
		if ( isset( $pieces[1] ) ) {
			return $pieces[1];
		}
	}
	return '';
};
