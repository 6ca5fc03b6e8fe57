<?php
/** Given: $file_of */
// Calls $print with the value of each module that the page loads. This filter is the only way to learn that in every
// version. Modules run once the page is parsed, so the footer is early enough for what they need.
$before_modules = static function ( $modules, $print ) use ( $file_of ) {
	add_filter(
		'script_module_loader_src',
		static function ( $src ) use ( $file_of, &$modules, $print ) {
			$file = $file_of( $src );
			if ( isset( $modules[ $file ] ) ) {
				$value = $modules[ $file ];
				unset( $modules[ $file ] );
				add_action(
					is_admin() ? 'admin_print_footer_scripts' : 'wp_footer',
					static function () use ( $print, $value ) {
						$print( $value );
					},
					21
				);
			}
			return $src;
		},
		0
	);
};
