<?php
/** Prints what a WordPress registers, as `Facts` in facts.ts. Arguments: its folder, and an empty folder. */

[ , $wordpress_dir, $content_dir ] = $argv;
require __DIR__ . '/boot.php';
require __DIR__ . '/theme-tables.php';

function core_blocks(): array {
	$blocks = array();
	foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $name => $type ) {
		$blocks[ $name ] = (object) array_filter(
			array(
				'parent'          => $type->parent,
				'ancestor'        => $type->ancestor,
				'allowedBlocks'   => $type->allowed_blocks,
				'providesContext' => $type->provides_context,
				'usesContext'     => $type->uses_context,
				'selectors'       => $type->selectors,
				'supports'        => $type->supports,
				'styles'          => array_column( $type->styles, 'name' ),
			)
		);
	}
	ksort( $blocks );
	return $blocks;
}

/** The registered script modules by their ids. WordPress has no public list of them. */
function script_modules(): array {
	$registered = fn() => ( fn() => $this->registered )->call( wp_script_modules() );
	if ( ! $registered() ) {
		// 6.6 registers its modules only when it renders a page.
		wp_interactivity()->register_script_modules();
	}
	return $registered();
}

/** The handles that stand for an npm package, as opposed to older admin scripts such as wp-util. */
function package_handles(): array {
	$is_package = fn( $script ) => preg_match( '~/js/dist/[^/]+$~', (string) $script->src );
	return array_keys( array_filter( wp_scripts()->registered, $is_package ) );
}

/** The files of these handles and of the libraries that they depend on, in the order in which WordPress prints them. */
function script_files( array $handles ): array {
	$scripts = clone wp_scripts();
	// Some dependencies exist in the admin alone, and WordPress would skip the packages that name them.
	foreach ( array_merge( ...array_column( $scripts->registered, 'deps' ) ) as $dependency ) {
		$scripts->add( $dependency, false );
	}
	$scripts->all_deps( $handles );
	$sources = array_map( fn( $handle ) => (string) $scripts->registered[ $handle ]->src, $scripts->to_do );
	// Older admin scripts are left out: they add names of their own to wp.editor.
	$sources = preg_grep( '~/js/(dist/|jquery/jquery\.)~', $sources );
	return array_values( array_map( fn( $source ) => ABSPATH . ltrim( $source, '/' ), $sources ) );
}

/** The size of each script's minified file, and what WordPress loads with it. */
function script_sizes(): array {
	$size  = fn( $src ) => (int) @filesize( ABSPATH . ltrim( (string) wp_parse_url( (string) $src, PHP_URL_PATH ), '/' ) );
	$sizes = array();
	foreach ( wp_scripts()->registered as $handle => $script ) {
		$sizes[ $handle ] = array( 'bytes' => $script->src ? $size( $script->src ) : 0, 'dependencies' => $script->deps );
	}
	foreach ( script_modules() as $id => $module ) {
		$static       = wp_list_filter( $module['dependencies'], array( 'import' => 'static' ) );
		$sizes[ $id ] = array( 'bytes' => $size( $module['src'] ), 'dependencies' => array_column( $static, 'id' ) );
	}
	return $sizes;
}

echo json_encode(
	array(
		'version'      => $wp_version,
		'scripts'      => array(
			'packages'      => array_map( fn( $handle ) => substr( $handle, strlen( 'wp-' ) ), package_handles() ),
			'scriptModules' => array_keys( script_modules() ),
			'scriptHandles' => array_keys( wp_scripts()->registered ),
			'styleHandles'  => array_keys( wp_styles()->registered ),
			'reactMajor'    => (int) wp_scripts()->registered['react']->ver,
		),
		'sizes'        => script_sizes(),
		'blocks'       => core_blocks(),
		'theme'        => array(
			'defaults'          => wp_json_file_decode( ABSPATH . WPINC . '/theme.json' ),
			'layouts'           => wp_get_layout_definitions(),
			'templatePartAreas' => array_column( get_allowed_block_template_part_areas(), 'area' ),
			'blockOrder'        => array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() ),
		) + Theme_Tables::read(),
		'packageFiles' => script_files( package_handles() ),
	),
	JSON_THROW_ON_ERROR
);
