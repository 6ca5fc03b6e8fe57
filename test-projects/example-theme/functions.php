<?php
defined( 'ABSPATH' ) || exit;

require __DIR__ . '/build/register.php';
