<?php
/** Loads the WordPress in `$wordpress_dir` with the empty `$content_dir`, no database and no network. */

ini_set( 'display_errors', 'stderr' );
ini_set( 'log_errors', '0' );

define( 'ABSPATH', "$wordpress_dir/" );
define( 'WP_CONTENT_DIR', $content_dir );
define( 'WP_DEBUG_DISPLAY', null );
define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
define( 'DISABLE_WP_CRON', true );
foreach ( array( 'DB_NAME', 'DB_USER', 'DB_PASSWORD', 'DB_HOST' ) as $constant ) {
	define( $constant, '' );
}
$table_prefix = 'wp_';

file_put_contents(
	"$content_dir/db.php",
	'<?php $wpdb = new class extends wpdb {
		public function __construct() {}
		public function query( $query ) { $this->last_result = array(); return 0; }
		public function _real_escape( $data ) { return addslashes( (string) $data ); }
		public function db_server_info() { return "8.0.0"; }
	};'
);

// What WordPress registers depends on the kind of theme, so an empty block theme is active.
mkdir( "$content_dir/themes/empty/templates", 0700, true );
touch( "$content_dir/themes/empty/templates/index.html" );
file_put_contents( "$content_dir/themes/empty/style.css", '/* Theme Name: Empty */' );

require ABSPATH . 'wp-includes/plugin.php';
add_filter( 'pre_http_request', fn() => new WP_Error( 'offline' ) );
add_filter(
	'pre_wp_load_alloptions',
	fn() => array(
		'siteurl'      => 'https://example.test',
		'home'         => 'https://example.test',
		'blog_charset' => 'UTF-8',
		'stylesheet'   => 'empty',
		'template'     => 'empty',
	)
);

require ABSPATH . 'wp-settings.php';
