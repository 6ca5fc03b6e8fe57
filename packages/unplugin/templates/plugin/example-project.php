<?php
/**
 * Plugin Name:       Example Project
 * Version:           0.1.0
 * Requires at least: 6.6
 * Requires PHP:      7.4
 * License:           GPL-2.0-or-later
 * Text Domain:       example-project
 * Domain Path:       /languages
 */

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';
