<?php
/** Given: $dir, $block_stylesheets */
// Stylesheets that load with their blocks. WordPress may inline one that has a path.
foreach ( $block_stylesheets as $block => list( $handle, $file, $rtl_file ) ) {
	wp_style_add_data( $handle, 'path', "$dir/" . ( is_rtl() ? $rtl_file : $file ) );
	wp_enqueue_block_style( $block, array( 'handle' => $handle ) );
}
