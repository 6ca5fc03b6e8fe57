<?php
/**
 * Plugin Name:       Example Plugin
 * Description:       A static block, an interactive block and a settings script.
 * Requires at least: 6.6
 * Requires PHP:      7.4
 * Text Domain:       example-plugin
 * Domain Path:       /languages
 * License:           GPL-2.0-or-later
 */

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';
