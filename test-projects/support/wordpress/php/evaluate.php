<?php
/** Runs a file inside WordPress as the administrator. Arguments: that file, and a file for what it returns. */

require getenv( 'TEST_SITE_ROOT' ) . '/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/admin.php';

wp_set_current_user( 1 );

( static function ( string $code_file, string $result_file ) {
	$value = ( static fn() => require $code_file )();
	if ( is_wp_error( $value ) ) {
		throw new Exception( $value->get_error_message() );
	}
	file_put_contents( $result_file, json_encode( $value, JSON_THROW_ON_ERROR ) );
} )( $argv[1], $argv[2] );
