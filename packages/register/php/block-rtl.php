<?php
/** Given: $url */
// WordPress would look for the RTL stylesheets of files named *.min.css.
foreach ( is_rtl() ? wp_styles()->registered : array() as $style ) {
	if ( str_starts_with( (string) $style->src, "$url/" ) ) {
		unset( $style->extra['suffix'] );
	}
}
