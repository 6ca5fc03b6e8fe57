<?php
/** Reads the tables of WP_Theme_JSON, as `ThemeFacts` in packages/core has them. */

class Theme_Tables extends WP_Theme_JSON {
	/** Stands for every block that has no keys of its own, and for every block style. */
	const ANY = '*';

	private static array $schemas = array();
	private static array $nodes   = array();

	public static function read(): array {
		$constants = ( new ReflectionClass( WP_Theme_JSON::class ) )->getConstants();
		return array(
			'presets'            => array_map( fn( $kind ) => self::preset_kind( $kind ), self::PRESETS_METADATA ),
			'properties'         => self::rows( self::PROPERTIES_METADATA, fn( $path ) => compact( 'path' ) ),
			'elements'           => self::rows(
				self::ELEMENTS,
				fn( $selector, $name ) => array(
					'selector'      => $selector,
					'pseudoClasses' => self::VALID_ELEMENT_PSEUDO_SELECTORS[ $name ] ?? array(),
					'hasClass'      => isset( self::__EXPERIMENTAL_ELEMENT_CLASS_NAMES[ $name ] ),
				)
			),
			'blockPseudoClasses' => (object) ( $constants['VALID_BLOCK_PSEUDO_SELECTORS'] ?? array() ),
			'blockStates'        => (object) ( $constants['VALID_BLOCK_CUSTOM_STATES'] ?? array() ),
			'featureSupports'    => self::BLOCK_SUPPORT_FEATURE_LEVEL_SELECTORS,
			'pageRules'          => self::page_rules(),
			'commonPresets'      => self::common_presets(),
			'schema'             => self::schema(),
		);
	}

	private static function rows( array $by_name, callable $fields ): array {
		return array_map( fn( $value, $name ) => compact( 'name' ) + $fields( $value, $name ), $by_name, array_keys( $by_name ) );
	}

	private static function preset_kind( array $kind ): array {
		$name = $kind['css_vars'] ? explode( '--', $kind['css_vars'] )[3] : end( $kind['path'] );
		return array_filter(
			array(
				'name'           => $name,
				'path'           => $kind['path'],
				// WordPress reads the values of these two kinds in functions.
				'valueKey'       => $kind['value_key'] ?? array( 'duotone' => 'colors', 'font-size' => 'size' )[ $name ],
				'defaultsSwitch' => $kind['prevent_override'][1] ?? null,
				'classes'        => array_map( null, str_replace( '.has-$slug-', '', array_keys( $kind['classes'] ) ), $kind['classes'] ),
			),
			fn( $field ) => null !== $field
		);
	}

	/** Finds the setting that each rule needs by switching it off. The rules of layout types have no blanks at their braces. */
	private static function page_rules(): array {
		$rules_with = function ( array $settings ): array {
			$theme = new WP_Theme_JSON( array( 'version' => 3, 'settings' => $settings, 'styles' => array( 'spacing' => array( 'blockGap' => '$gap' ) ) ) );
			$css   = $theme->get_root_layout_rules( 'body', array( 'path' => array( 'styles' ), 'selector' => 'body' ) );
			preg_match_all( '/[^{}]+ \{ [^}]+ \}/', $css, $rules );
			return $rules[0];
		};
		$padding = array( 'useRootPaddingAwareAlignments' => true );
		$gaps    = array( 'spacing' => array( 'blockGap' => true ) );
		$lacking = array( 'rootPadding' => $rules_with( $gaps ), 'blockGaps' => $rules_with( $padding ) );
		$needs   = fn( $rule ) => array_key_first( array_filter( $lacking, fn( $rules ) => ! in_array( $rule, $rules, true ) ) );
		return array_map(
			fn( $rule ) => array_combine( array( 'selector', 'body' ), explode( ' { ', substr( $rule, 0, -2 ) ) ) + array_filter( array( 'needs' => $needs( $rule ) ) ),
			$rules_with( $padding + $gaps )
		);
	}

	private static function common_presets(): array {
		$css = file_get_contents( ABSPATH . WPINC . '/css/dist/block-library/common.css' );
		preg_match_all( '/(?:^|^:root )\.\Khas-[\w-]+-(?:color|gradient-background|font-size)\b|--wp--preset--[\w-]+(?=:)/m', $css, $names );
		return array_values( array_unique( $names[0] ) );
	}

	/** `sanitize()` builds its schema for the blocks and block styles that it is given, and passes it to this method. */
	protected static function remove_keys_not_in_schema( $tree, $schema ) {
		self::$schemas[ $tree['section'] ] = $schema;
		return array();
	}

	private static function schema(): array {
		$blocks = array( self::ANY, ...array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() ) );
		$styled = array_fill_keys( $blocks, array( 'variations' => array( self::ANY => array() ) ) );
		$input  = array(
			'settings' => array( 'section' => 'settings' ),
			'styles'   => array( 'section' => 'styles', 'blocks' => $styled ),
		);
		self::sanitize( $input, $blocks, array_keys( self::ELEMENTS ), array_fill_keys( $blocks, array( self::ANY ) ) );
		// Inside a block style's viewport, WordPress repeats the block styles of all earlier blocks, and each of those repeats
		// the ones before it. None of them is printed.
		foreach ( $blocks as $block ) {
			$style = self::$schemas['styles']['blocks'][ $block ]['variations'][ self::ANY ];
			foreach ( preg_grep( '/^@/', array_keys( $style ) ) as $viewport ) {
				self::$schemas['styles']['blocks'][ $block ]['variations'][ self::ANY ][ $viewport ]['blocks'] = $style['blocks'];
			}
		}
		self::node( self::$schemas, '' );
		return array_map( 'json_decode', array_keys( self::$nodes ) );
	}

	/** Gives equal branches one number. Written out as a tree, the schema would take megabytes. */
	private static function node( $schema, string $key ) {
		if ( ! is_array( $schema ) ) {
			return is_bool( $schema ) ? 'flag' : 'any';
		}
		if ( 'blocks' === $key && isset( $schema[ self::ANY ] ) ) {
			$schema = array( self::ANY => $schema[ self::ANY ] ) + array_filter( $schema, fn( $own ) => $own !== $schema[ self::ANY ] );
		}
		// An empty branch keeps nothing, so its key counts as unknown.
		$schema   = array_filter( $schema, fn( $inner ) => array() !== $inner );
		$children = array_map( fn( $inner, $name ) => self::node( $inner, $name ), $schema, array_keys( $schema ) );
		$json     = json_encode( (object) array_combine( array_keys( $schema ), $children ) );
		return self::$nodes[ $json ] ??= count( self::$nodes );
	}
}
