<?php
/** Given: $id */
// WordPress has this method from 6.9 on.
if ( method_exists( 'WP_Interactivity_API', 'add_client_navigation_support_to_script_module' ) ) {
	wp_interactivity()->add_client_navigation_support_to_script_module( $id );
}
