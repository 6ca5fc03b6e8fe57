<?php
/**
 * Plugin Name:       Admin Page
 * Description:       A React page with a lazy chunk.
 * Requires at least: 6.6
 * Requires PHP:      7.4
 * Text Domain:       admin-page
 * License:           GPL-2.0-or-later
 */

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';

add_action(
	'admin_menu',
	static function () {
		$title = __( 'Report', 'admin-page' );
		add_management_page(
			$title,
			$title,
			'manage_options',
			'admin-page',
			static function () {
				wp_enqueue_script( 'admin-page-index' );
				wp_enqueue_style( 'wp-components' );
				wp_enqueue_style( 'admin-page-index' );
				echo '<div id="admin-page" class="wrap"></div>';
			}
		);
	}
);
