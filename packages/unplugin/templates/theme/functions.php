<?php
defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';

// This action runs on the front end and in the editor. The handle is the text domain and the entry's name.
add_action( 'enqueue_block_assets', fn() => wp_enqueue_style( 'example-project-site' ) );
