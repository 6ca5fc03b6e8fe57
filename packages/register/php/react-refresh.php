<?php

// Fast Refresh needs React's development build, and its refresh runtime before that.
if ( ! wp_script_is( 'wp-react-refresh-runtime', 'registered' ) ) {
	wp_register_script( 'wp-react-refresh-runtime', includes_url( 'js/dist/development/react-refresh-runtime.js' ), array(), get_bloginfo( 'version' ), false );
	wp_register_script( 'wp-react-refresh-entry', includes_url( 'js/dist/development/react-refresh-entry.js' ), array( 'wp-react-refresh-runtime' ), get_bloginfo( 'version' ), false );
	wp_scripts()->registered['react']->deps[] = 'wp-react-refresh-entry';
	foreach ( array( 'react', 'react-dom', 'react-jsx-runtime' ) as $handle ) {
		$script = wp_scripts()->registered[ $handle ];
		// With a full URL, WordPress does not concatenate the minified file in its place.
		$script->src = preg_replace( array( '~^/wp-includes/~', '~\.min\.js$~' ), array( includes_url(), '.js' ), $script->src );
	}
}
