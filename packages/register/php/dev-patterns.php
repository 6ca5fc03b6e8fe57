<?php

// WordPress caches the list of a theme's patterns, and would miss a new file or a changed header.
add_action(
	'init',
	static function () {
		foreach ( array_filter( array( wp_get_theme(), wp_get_theme()->parent() ) ) as $theme ) {
			$theme->delete_pattern_cache();
		}
	},
	0
);
