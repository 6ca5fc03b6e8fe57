<?php
/** Given: $domain, $translations, $before_modules, $modules */
$before_modules(
	$modules,
	static function ( $files ) use ( $domain, $translations ) {
		wp_scripts()->do_items( 'wp-i18n' );
		// phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- The tags come from wp_get_inline_script_tag().
		echo $translations( $files, $domain );
	}
);
