<?php
/**
 * Title: No results
 * Slug: example-project/no-results
 * Inserter: no
 */
?>
<!-- wp:paragraph -->
<p><?php esc_html_e( 'Nothing was found.', 'example-project' ); ?></p>
<!-- /wp:paragraph -->
