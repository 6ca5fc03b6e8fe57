<?php

defined( 'ABSPATH' ) || exit;

// Pages reload as soon as a file is written, and PHP would trust its cached copy for a while yet.
// phpcs:ignore Squiz.PHP.DiscouragedFunctions -- This runs only under the dev server.
function_exists( 'ini_set' ) && ini_set( 'opcache.revalidate_freq', '0' );
require __DIR__ . '/register.php';
