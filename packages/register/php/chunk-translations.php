<?php
/** Given: $url, $domain, $translations, $chunks */
add_filter(
	'script_loader_tag',
	static function ( $tag, $handle ) use ( $url, $domain, $chunks, $translations ) {
		$script = wp_scripts()->query( $handle );
		$files  = $chunks[ str_replace( "$url/", '', (string) ( $script->src ?? '' ) ) ] ?? array();
		return $translations( $files, $script->textdomain ?? $domain ) . $tag;
	},
	PHP_INT_MAX,
	2
);
