<?php
/** Given: $before_modules, $module_scripts */
// The classic scripts that modules need.
$before_modules( $module_scripts, static fn( $handles ) => wp_scripts()->do_items( $handles ) );
