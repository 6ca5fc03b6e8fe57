<?php
/** Given: $file_of, $domain, $translations, $chunks */
add_filter(
	'script_loader_tag',
	static function ( $tag, $handle ) use ( $file_of, $domain, $chunks, $translations ) {
		$script = wp_scripts()->query( $handle );
		$files  = $chunks[ $file_of( $script->src ?? '' ) ] ?? array();
		return $translations( $files, $script->textdomain ?? $domain ) . $tag;
	},
	PHP_INT_MAX,
	2
);
