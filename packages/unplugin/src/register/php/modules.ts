import type { BuildOutput } from '@unplugin-wordpress/core';
import { scriptHandles } from '@unplugin-wordpress/dependency-extraction';
import type { BuildResults } from '../../results.ts';
import type { Section } from './file.ts';
import { php, table } from './syntax.ts';

/**
 * Defines `$before_modules( $table, $print )`, which calls `$print` with the value of each module in a table by
 * file that the page loads. The filter is the one sign of that which every WordPress gives.
 */
export const BEFORE_MODULES: string = php`
	// Modules run once the page is parsed, so the footer is early enough for what they need.
	$before_modules = static fn( $modules, $print ) => add_filter(
		'script_module_loader_src',
		static function ( $src ) use ( $url, &$modules, $print ) {
			$file = str_replace( "$url/", '', explode( '?', (string) $src )[0] );
			if ( isset( $modules[ $file ] ) ) {
				add_action( is_admin() ? 'admin_print_footer_scripts' : 'wp_footer', static fn() => $print( $modules[ $file ] ), 21 );
				unset( $modules[ $file ] );
			}
			return $src;
		},
		0
	);`;

/** A module cannot depend on a classic script. Those that a block's module needs are in its block.json already. */
export function classicScriptsSection(output: BuildOutput, blockFiles: ReadonlySet<string>): Section | undefined {
	const rows = output.scripts
		.filter(({ format, role, file }) => format === 'module' && role === 'entry' && !blockFiles.has(file))
		.map((script) => [script.file, scriptHandles(script)] as const)
		.filter(([, handles]) => handles.length > 0);
	if (rows.length === 0) return undefined;
	return {
		helpers: [BEFORE_MODULES],
		onInit: php`
			// The classic scripts that modules need.
			$before_modules(
				${table(rows)},
				static fn( $handles ) => wp_scripts()->do_items( $handles )
			);`,
	};
}

/** WordPress does not read `module_dependencies` from a block's asset file. */
export function moduleImportsSection(records: BuildResults['records']): Section | undefined {
	const rows = [...records].flatMap(([{ file }, { module_dependencies: ids }]) => (ids ? [[file, ids] as const] : []));
	if (rows.length === 0) return undefined;
	return {
		onInit: php`
			// The modules that classic scripts import.
			$imports = ${table(rows)};
			foreach ( wp_scripts()->registered as $handle => $script ) {
				$file = str_replace( "$url/", '', (string) $script->src );
				if ( isset( $imports[ $file ] ) ) {
					wp_script_add_data( $handle, 'module_dependencies', $imports[ $file ] );
				}
			}`,
	};
}
