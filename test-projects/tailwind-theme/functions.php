<?php
defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';

// This action runs for the site and for the editor's canvas.
add_action( 'enqueue_block_assets', static fn() => wp_enqueue_style( 'tailwind-theme-site' ) );
