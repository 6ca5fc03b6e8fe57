<?php
/** Given: $dir */
$register = static function () use ( $dir ) {
	// The sections go here.
};
did_action( 'init' ) ? $register() : add_action( 'init', $register );
