<?php
/**
 * Plugin Name:       Interactivity
 * Description:       A disclosure block on the Interactivity API.
 * Requires at least: 6.6
 * Requires PHP:      7.4
 * Text Domain:       interactivity
 * License:           GPL-2.0-or-later
 */

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';
