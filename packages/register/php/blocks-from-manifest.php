<?php
/** Given: $blocks, $manifest */
// Blocks. The dot keeps the collection from claiming other folders whose names start alike.
$blocks .= '/.';
if ( function_exists( 'wp_register_block_types_from_metadata_collection' ) ) {
	wp_register_block_types_from_metadata_collection( $blocks, $manifest );
} else {
	if ( function_exists( 'wp_register_block_metadata_collection' ) ) {
		wp_register_block_metadata_collection( $blocks, $manifest );
	}
	foreach ( array_keys( require $manifest ) as $block ) {
		register_block_type_from_metadata( "$blocks/$block/block.json" );
	}
}
