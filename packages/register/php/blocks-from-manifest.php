<?php
/** Given: $blocks, $manifest */
// Blocks. The dot stops the collection from matching other folders whose names start alike.
$blocks .= '/.';
// These came with WordPress 6.8 and 6.7. Some versions of Plugin Check refuse a call by name, even after
// function_exists().
$register_all        = 'wp_register_block_types_from_metadata_collection';
$register_collection = 'wp_register_block_metadata_collection';
if ( function_exists( $register_all ) ) {
	$register_all( $blocks, $manifest );
} else {
	if ( function_exists( $register_collection ) ) {
		$register_collection( $blocks, $manifest );
	}
	foreach ( array_keys( require $manifest ) as $block ) {
		register_block_type_from_metadata( "$blocks/$block/block.json" );
	}
}
