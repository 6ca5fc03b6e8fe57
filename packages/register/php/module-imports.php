<?php
/** Given: $file_of, $imports */
// The modules that classic scripts import.
foreach ( wp_scripts()->registered as $handle => $script ) {
	$file = $file_of( $script->src );
	if ( isset( $imports[ $file ] ) ) {
		wp_script_add_data( $handle, 'module_dependencies', $imports[ $file ] );
	}
}
