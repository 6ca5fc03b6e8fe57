<?php
/** Prints some markup as Block Hooks serve it and save it. Arguments: a WordPress, an empty folder, and a case as JSON. */

[ , $wordpress_dir, $content_dir, $json ] = $argv;
require __DIR__ . '/boot.php';

/** The PHP of the callbacks that the tests give to a case with `filters`. */
function add_case_filters(): void {
	add_filter(
		'hooked_block_types',
		fn( $names, $position, $anchor ) => match ( "$anchor $position" ) {
			'core/paragraph after'   => array( ...$names, 'core/loginout' ),
			'core/group first_child' => array( ...$names, 'core/more' ),
			default                  => $names,
		},
		10,
		3
	);
	add_filter( 'hooked_block_acme/b', '__return_null' );
	add_filter(
		'hooked_block_acme/a',
		fn( $block, $name, $position, $anchor ) => array(
			'blockName'    => 'core/group',
			'attrs'        => array(),
			'innerBlocks'  => array( array( 'attrs' => array( 'n' => 1.5, 'text' => '<a> -- "é"', 'of' => $anchor['blockName'] ) ) + $block ),
			'innerContent' => array( '<div>', null, '</div>' ),
		),
		10,
		4
	);
}

function apply_hooks( array $case, string $callback ): string {
	[ 'content' => $content, 'context' => $context ] = $case + array( 'context' => 'template' );
	$post_type = array( 'navigation' => 'wp_navigation', 'post' => 'post', 'synced-pattern' => 'wp_block' )[ $context ] ?? null;
	if ( $post_type ) {
		$post = new WP_Post( (object) array( 'ID' => 1, 'post_type' => $post_type, 'post_content' => $content, 'filter' => 'raw' ) );
		return apply_block_hooks_to_content_from_post_object( $content, $post, $callback );
	}
	if ( 'template-part' === $context ) {
		// As _build_block_template_result_from_file() does, so that the part itself can be an anchor.
		$wrapped = get_comment_delimited_block_content( 'core/template-part', array(), $content );
		return remove_serialized_parent_block( apply_block_hooks_to_content( $wrapped, new WP_Block_Template(), $callback ) );
	}
	return apply_block_hooks_to_content( $content, new WP_Block_Template(), $callback );
}

$case = json_decode( $json, true, 512, JSON_THROW_ON_ERROR );
foreach ( $case['blocks'] as $metadata ) {
	file_put_contents( "$content_dir/block.json", json_encode( $metadata ) );
	register_block_type_from_metadata( "$content_dir/block.json" );
}
if ( isset( $case['filters'] ) ) {
	add_case_filters();
}
if ( isset( $case['ignoredHookedBlocks'] ) ) {
	add_filter( 'get_post_metadata', fn() => json_encode( $case['ignoredHookedBlocks'] ) );
}

echo json_encode(
	array(
		'inserted' => apply_hooks( $case, 'insert_hooked_blocks' ),
		'saved'    => apply_hooks( $case, 'set_ignored_hooked_blocks_metadata' ),
	),
	JSON_THROW_ON_ERROR
);
