<?php
/** Given: $dir, $url */
// WordPress would take a child theme's files for those of its parent's blocks.
$asset_url = 'get_block_asset_url';
$assumed   = function_exists( $asset_url ) ? dirname( $asset_url( "$dir/register.php" ) ) : $url;
$correct   = static function ( $file_url ) use ( $assumed, $url ) {
	return str_replace( "$assumed/", "$url/", $file_url );
};
add_filter( 'theme_file_uri', $correct );
// The sections go here.
remove_filter( 'theme_file_uri', $correct );
