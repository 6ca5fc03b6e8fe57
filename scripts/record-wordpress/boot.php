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
$table_prefix     = 'wp_';
$_SERVER['HTTPS'] = 'on';

file_put_contents(
	"$content_dir/db.php",
	'<?php $wpdb = new class extends wpdb {
		public function __construct() {}
		public function query( $query ) { $this->last_result = array(); return 0; }
		public function _real_escape( $data ) { return addslashes( (string) $data ); }
		public function db_server_info() { return "8.0.0"; }
	};'
);

/** Makes a block theme of the JSON in `$source`, without its PHP. */
function stage_theme( string $slug, ?string $source, string $headers = '' ): void {
	$target = WP_CONTENT_DIR . "/themes/$slug";
	mkdir( "$target/templates", 0700, true );
	touch( "$target/templates/index.html" );
	file_put_contents( "$target/style.css", "/*\nTheme Name: $slug\n$headers*/" );
	foreach ( array( 'theme.json', 'styles' ) as $name ) {
		if ( $source && file_exists( "$source/$name" ) ) {
			symlink( "$source/$name", "$target/$name" );
		}
	}
}

// What WordPress registers depends on the kind of theme, so a block theme is active even without `$theme_dir`.
$has_parent = isset( $theme_dir ) && is_dir( "$theme_dir/parent" );
stage_theme( 'theme', $theme_dir ?? null, $has_parent ? "Template: parent\n" : '' );
if ( $has_parent ) {
	stage_theme( 'parent', "$theme_dir/parent" );
}

require ABSPATH . 'wp-includes/plugin.php';
add_filter( 'pre_http_request', fn() => new WP_Error( 'offline' ) );
add_filter(
	'pre_wp_load_alloptions',
	fn() => array(
		'siteurl'      => 'https://example.test',
		'home'         => 'https://example.test',
		'blog_charset' => 'UTF-8',
		'stylesheet'   => 'theme',
		'template'     => $has_parent ? 'parent' : 'theme',
	)
);

require ABSPATH . 'wp-settings.php';
