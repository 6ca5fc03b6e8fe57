<?php
// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- WordPress includes this file inside a function.
// phpcs:disable WordPress.Security.EscapeOutput -- Both functions escape what they return.
defined( 'ABSPATH' ) || exit;

$example_context = array(
	'start' => $attributes['start'],
	'count' => $attributes['start'],
	'label' => __( 'Count', 'example-plugin' ),
);
?>
<div
	<?php echo get_block_wrapper_attributes(); ?>
	<?php echo wp_interactivity_data_wp_context( $example_context ); ?>
	data-wp-interactive="example/counter"
>
	<button data-wp-on--click="actions.count" data-wp-text="context.label"></button>
	<output data-wp-on--click="actions.celebrate" data-wp-text="context.count"></output>
</div>
