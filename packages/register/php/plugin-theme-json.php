<?php
/** Given: $theme_json, $theme_json_copy, $domain */
// The plugin's theme.json, beneath the theme's. The filter holds the child theme alone, and its result goes on top
// of the parent and of add_theme_support(). So those are merged in here, or the plugin would override them.
$read = static function ( $file, $domain ) {
	$json   = is_file( $file ) ? wp_json_file_decode( $file, array( 'associative' => true ) ) : null;
	$schema = wp_json_file_decode( ABSPATH . WPINC . '/theme-i18n.json' );
	return translate_settings_using_i18n_schema( $schema, $json ?? array( 'version' => 3 ), $domain );
};
add_filter(
	'wp_theme_json_data_theme',
	static function ( $data ) use ( $theme_json, $theme_json_copy, $domain, $read ) {
		// A zip may hold the build folder and little else, so that has a copy of the file, and of all that it names.
		$own = $read( is_file( $theme_json ) ? $theme_json : $theme_json_copy, $domain );
		array_walk_recursive(
			$own,
			static function ( &$value ) use ( $theme_json, $theme_json_copy ) {
				if ( is_string( $value ) && str_starts_with( $value, 'file:./' ) ) {
					$path    = rawurldecode( preg_replace( '/[?#].*/s', '', substr( $value, 6 ) ) );
					$is_copy = ! is_file( dirname( $theme_json ) . $path ) && is_file( dirname( $theme_json_copy ) . $path );
					$value   = plugins_url( substr( $value, 7 ), $is_copy ? $theme_json_copy : $theme_json );
				}
			}
		);
		$merged = new WP_Theme_JSON( $own );
		$own    = $merged->get_raw_data();

		$theme  = new WP_Theme_JSON( WP_Theme_JSON::get_from_editor_settings( get_classic_theme_supports_block_editor_settings() ) );
		$parent = wp_get_theme()->parent();
		if ( $parent ) {
			$above = new WP_Theme_JSON( $read( $parent->get_file_path( 'theme.json' ), $parent->get( 'TextDomain' ) ) );
			$merged->merge( $above );
			$theme->merge( $above );
		}
		$merged->merge( $data->get_theme_json() );
		$theme->merge( $data->get_theme_json() );
		$merged = $merged->get_raw_data();

		// A list of presets would replace the one beneath it. The plugin's stay, unless the theme has their slugs.
		$nodes = array( array() );
		foreach ( array_keys( $own['settings']['blocks'] ?? array() ) as $name ) {
			$nodes[] = array( 'blocks', $name );
		}
		foreach ( $nodes as $node ) {
			foreach ( WP_Theme_JSON::PRESETS_METADATA as $kind ) {
				$path    = array_merge( array( 'settings' ), $node, $kind['path'], array( 'theme' ) );
				$presets = _wp_array_get( $own, $path );
				if ( $presets ) {
					$presets = array_merge( $presets, _wp_array_get( $theme->get_raw_data(), $path, array() ) );
					_wp_array_set( $merged, $path, array_values( array_column( $presets, null, 'slug' ) ) );
				}
			}
		}
		return $data->update_with( $merged );
	}
);
