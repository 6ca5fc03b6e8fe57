<?php
/** Serves every test site. Each keeps its settings in a site.json. */

$test_site = json_decode( file_get_contents( getenv( 'TEST_SITE_ROOT' ) . '/site.json' ), true );

foreach ( $test_site['constants'] as $test_constant => $test_value ) {
	define( $test_constant, $test_value );
}
if ( isset( $test_site['locale'] ) ) {
	$GLOBALS['locale'] = $test_site['locale'];
}
if ( ! empty( $test_site['rtl'] ) ) {
	$GLOBALS['text_direction'] = 'rtl';
}
if ( 'cli' === PHP_SAPI ) {
	$_SERVER['HTTP_HOST']   = substr( WP_HOME, strlen( 'http://' ) );
	$_SERVER['REQUEST_URI'] = '/';
}

$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';
