<?php
/** Given: $before_modules, $module_scripts */
// The classic scripts that modules need.
$before_modules( $module_scripts, array( wp_scripts(), 'do_items' ) );
