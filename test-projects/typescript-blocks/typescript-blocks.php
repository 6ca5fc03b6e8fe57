<?php
/**
 * Plugin Name:       TypeScript Blocks
 * Description:       A list of steps, with types from block.json.
 * Requires at least: 6.6
 * Requires PHP:      7.4
 * Text Domain:       typescript-blocks
 * License:           GPL-2.0-or-later
 */

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';
