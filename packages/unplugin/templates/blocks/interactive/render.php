<?php defined( 'ABSPATH' ) || exit; ?>
<div
	<?php echo wp_kses_data( get_block_wrapper_attributes() ); ?>
	data-wp-interactive="example-namespace/example-block"
	data-wp-context='{ "isOpen": false }'
>
	<button type="button" data-wp-on--click="actions.toggle" data-wp-bind--aria-expanded="context.isOpen">
		<?php esc_html_e( 'Show the message', 'example-project' ); ?>
	</button>
	<p data-wp-bind--hidden="!context.isOpen"><?php echo wp_kses_post( $attributes['message'] ); ?></p>
</div>
