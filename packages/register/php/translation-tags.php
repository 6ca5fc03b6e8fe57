<?php
/** Given: $url, $languages */
// WordPress finds translations by the path of a registered script, so each chunk or module is registered for a moment.
$translations = static function ( $files, $domain ) use ( $url, $languages ) {
	$tags = '';
	foreach ( $files as $file ) {
		$handle = "$domain-" . strtr( $file, '/', '-' );
		wp_scripts()->add( $handle, "$url/$file" );
		wp_scripts()->set_translations( $handle, $domain, $languages );
		$code  = wp_scripts()->print_translations( $handle, false );
		$tags .= $code ? wp_get_inline_script_tag( $code ) : '';
		wp_scripts()->remove( $handle );
	}
	return $tags;
};
