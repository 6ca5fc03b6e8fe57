<?php
/** Given: $url, $file_of, $url_global, $url_readers */
// An optimiser may join or inline these scripts, so they are told where their chunks and images are. One that is still
// in this folder keeps its own URL, on whichever host, since saved posts may hold the URLs of its images.
$getter = 'Object.defineProperty(self,%s,{configurable:true,get:function(){var s=document.currentScript;'
	. 'if(!s||!s.src||new URL(s.src).pathname.indexOf(%s))return %s}});';
foreach ( wp_scripts()->registered as $handle => $script ) {
	$file = $file_of( $script->src );
	if ( in_array( $file, $url_readers, true ) ) {
		$folder = substr( wp_parse_url( $script->src, PHP_URL_PATH ), 0, -strlen( $file ) );
		$flags  = JSON_HEX_TAG | JSON_UNESCAPED_SLASHES;
		$code   = sprintf( $getter, wp_json_encode( $url_global, $flags ), wp_json_encode( $folder, $flags ), wp_json_encode( "$url/", $flags ) );
		// Unlike wp_add_inline_script()'s code, this is still printed when a filter replaces the script's tag.
		wp_script_add_data( $handle, 'data', ltrim( ( $script->extra['data'] ?? '' ) . "\n$code" ) );
	}
}
