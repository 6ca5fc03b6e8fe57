<?php
/**
 * Plugin Name:       wp-scripts Plugin
 * Description:       A block and a settings script, built with wp-scripts.
 * Requires at least: 6.6
 * Requires PHP:      7.4
 * Text Domain:       wp-scripts-plugin
 * License:           GPL-2.0-or-later
 */

defined( 'ABSPATH' ) || exit;

add_action( 'init', static fn() => register_block_type( __DIR__ . '/build/badge' ) );
