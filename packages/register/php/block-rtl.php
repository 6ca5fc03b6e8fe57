<?php
/** Given: $file_of */
// WordPress would look for the RTL stylesheets of files named *.min.css.
foreach ( is_rtl() ? wp_styles()->registered : array() as $style ) {
	if ( $file_of( $style->src ) ) {
		unset( $style->extra['suffix'] );
	}
}
