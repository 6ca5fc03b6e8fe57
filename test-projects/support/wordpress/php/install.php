<?php
/** Fills an empty database. Arguments: the administrator's name and password. */

define( 'WP_INSTALLING', true );
require getenv( 'TEST_SITE_ROOT' ) . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

$admin = wp_install( 'Test site', $argv[1], 'admin@example.test', false, '', $argv[2] )['user_id'];

// With plain permalinks, PHP 8.4's server would answer for a missing file with the home page.
update_option( 'permalink_structure', '/%postname%/' );
delete_option( 'rewrite_rules' );

// No dialog stands between a test and the editor.
update_user_meta(
	$admin,
	'wp_persisted_preferences',
	array(
		'core'           => array(
			'enableChoosePatternModal' => false,
			'isPublishSidebarEnabled'  => false,
		),
		'core/edit-post' => array( 'welcomeGuide' => false ),
		'core/edit-site' => array(
			'welcomeGuide'       => false,
			'welcomeGuideStyles' => false,
		),
		'_modified'      => gmdate( 'c' ),
	)
);
