<?php
/** Given: $domain, $translations, $before_modules, $modules */
$before_modules(
	$modules,
	static function ( $files ) use ( $domain, $translations ) {
		wp_scripts()->do_items( 'wp-i18n' );
		echo $translations( $files, $domain );
	}
);
