<?php
/** Given: $blocks, $folders */
// Blocks.
foreach ( $folders as $block ) {
	register_block_type_from_metadata( "$blocks/$block/block.json" );
}
