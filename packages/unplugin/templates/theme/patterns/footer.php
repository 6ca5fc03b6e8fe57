<?php
/**
 * Title: Footer
 * Slug: example-project/footer
 * Inserter: no
 */
?>
<!-- wp:group {"layout":{"type":"constrained"}} -->
<div class="wp-block-group">
	<!-- wp:paragraph -->
	<p><?php esc_html_e( 'Thanks for reading.', 'example-project' ); ?></p>
	<!-- /wp:paragraph -->
</div>
<!-- /wp:group -->
