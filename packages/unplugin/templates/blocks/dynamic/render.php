<?php defined( 'ABSPATH' ) || exit; ?>
<div <?php echo wp_kses_data( get_block_wrapper_attributes() ); ?>>
	<strong><?php esc_html_e( 'Please note', 'example-project' ); ?></strong>
	<p><?php echo wp_kses_post( $attributes['message'] ); ?></p>
</div>
