<?php
/** Prints the CSS that a WordPress makes of a theme. Arguments: its folder, an empty folder, and the theme's folder. */

[ , $wordpress_dir, $content_dir, $theme_dir ] = $argv;
require __DIR__ . '/boot.php';

/** Registers the theme's own blocks, as a plugin would. */
function register_case_blocks( string $theme_dir ): void {
	foreach ( glob( "$theme_dir/blocks/*/block.json" ) as $file ) {
		register_block_type_from_metadata( $file );
	}
}

/** Makes WordPress find the Site Editor's changes where it looks in the database, as the REST API would have saved them. */
function save_user_styles( string $file ): void {
	$config = array_intersect_key( json_decode( file_get_contents( $file ), true ), array_flip( array( 'settings', 'styles' ) ) );
	$config = $config + array( 'isGlobalStylesUserThemeJSON' => true, 'version' => WP_Theme_JSON::LATEST_SCHEMA );
	$post   = new WP_Post( (object) array( 'ID' => 1, 'post_content' => wp_json_encode( $config ), 'filter' => 'raw' ) );
	add_filter( 'posts_pre_query', fn( $posts, $query ) => 'wp_global_styles' === $query->get( 'post_type' ) ? array( $post ) : $posts, 10, 2 );
}

function font_faces(): string {
	ob_start();
	wp_print_font_faces();
	return trim( preg_replace( '~</?style[^>]*>~', '', ob_get_clean() ) );
}

function custom_css(): string {
	return version_compare( $GLOBALS['wp_version'], '6.7', '<' )
		? wp_get_global_styles_custom_css()
		: wp_get_global_stylesheet( array( 'custom-css' ) );
}

/** A page's global stylesheet holds `base`, and the CSS of each block that the page shows. */
function split_by_block(): array {
	add_filter( 'wp_theme_json_get_style_nodes', 'wp_filter_out_block_nodes' );
	$base = wp_get_global_stylesheet( array( 'variables', 'styles', 'presets' ) );
	remove_filter( 'wp_theme_json_get_style_nodes', 'wp_filter_out_block_nodes' );

	$tree   = WP_Theme_JSON_Resolver::resolve_theme_file_uris( WP_Theme_JSON_Resolver::get_merged_data() );
	$blocks = array();
	foreach ( $tree->get_styles_block_nodes() as $node ) {
		$name            = $node['name'] ?? wp_get_block_name_from_theme_json_path( $node['path'] );
		$blocks[ $name ] = ( $blocks[ $name ] ?? '' ) . $tree->get_styles_for_block( $node );
	}
	return array( 'base' => $base, 'blocks' => (object) array_filter( $blocks ) );
}

/** WordPress numbers each use of a block style on a page (is-style-x--1). The number is dropped here. */
function block_styles(): object {
	$styles = array();
	$data   = WP_Theme_JSON_Resolver::get_merged_data()->get_raw_data();
	foreach ( $data['styles']['blocks'] ?? array() as $block => $node ) {
		foreach ( array_keys( $node['variations'] ?? array() ) as $slug ) {
			wp_deregister_style( 'block-style-variation-styles' );
			$rendered = wp_render_block_style_variation_support_styles(
				array( 'blockName' => $block, 'attrs' => array( 'className' => "is-style-$slug" ) )
			);
			$css      = implode( '', wp_styles()->get_data( 'block-style-variation-styles', 'after' ) ?: array() );
			$instance = explode( ' ', $rendered['attrs']['className'] )[1] ?? '';
			if ( $css ) {
				$styles[ $block ][ $slug ] = str_replace( $instance, "is-style-$slug", $css );
			}
		}
	}
	remove_filter( 'wp_theme_json_get_style_nodes', 'wp_filter_out_block_nodes' );
	return (object) $styles;
}

/** The stylesheet after a site owner picks each style variation in the Site Editor. */
function style_variations( string $theme_dir ): object {
	$results = array();
	if ( ! is_dir( "$theme_dir/styles" ) ) {
		return (object) $results;
	}
	foreach ( new RecursiveIteratorIterator( new RecursiveDirectoryIterator( "$theme_dir/styles" ) ) as $path => $file ) {
		$json = 'json' === $file->getExtension() ? json_decode( file_get_contents( $path ), true ) : null;
		if ( ! is_array( $json ) || isset( $json['blockTypes'] ) ) {
			continue;
		}
		$picked = array_intersect_key( ( new WP_Theme_JSON( $json ) )->get_raw_data(), array_flip( array( 'version', 'settings', 'styles' ) ) );
		$pick   = fn() => new WP_Theme_JSON_Data( $picked, 'custom' );
		add_filter( 'wp_theme_json_data_user', $pick );
		wp_clean_theme_json_cache();
		$results[ substr( $path, strlen( "$theme_dir/" ) ) ] = wp_get_global_stylesheet() . custom_css();
		remove_filter( 'wp_theme_json_data_user', $pick );
	}
	ksort( $results );
	return (object) $results;
}

function answer( string $theme_dir ): array {
	register_case_blocks( $theme_dir );
	if ( is_file( "$theme_dir/user-styles.json" ) ) {
		save_user_styles( "$theme_dir/user-styles.json" );
	}
	wp_clean_theme_json_cache();

	return array(
		'stylesheet' => wp_get_global_stylesheet(),
		'customCss'  => custom_css(),
		'fontFaces'  => font_faces(),
		...split_by_block(),
		'blockStyles' => block_styles(),
		'variations'  => style_variations( $theme_dir ),
	);
}

echo json_encode( answer( $theme_dir ), JSON_THROW_ON_ERROR );
