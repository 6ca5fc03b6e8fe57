<div
	<?php echo get_block_wrapper_attributes(); ?>
	<?php echo wp_interactivity_data_wp_context( array( 'isOpen' => false ) ); ?>
	data-wp-interactive="example/disclosure"
>
	<button data-wp-on--click="actions.toggle" data-wp-bind--aria-expanded="context.isOpen">
		<?php esc_html_e( 'More', 'interactivity' ); ?>
	</button>
	<p data-wp-bind--hidden="!context.isOpen">
		<button data-wp-on--click="actions.navigate" data-href="<?php echo esc_url( home_url() ); ?>">
			<?php esc_html_e( 'Go to the front page', 'interactivity' ); ?>
		</button>
	</p>
</div>
