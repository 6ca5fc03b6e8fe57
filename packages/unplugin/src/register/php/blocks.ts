import path from 'node:path';
import type { BuildResults } from '../../results.ts';
import type { Section } from './file.ts';
import { literal, pathFromDir, php } from './syntax.ts';

export function blocksSection(manifest: BuildResults['manifest'], outDir: string): Section | undefined {
	if (!manifest?.blocks.size) return undefined;
	const folder = pathFromDir(outDir, manifest.folder);
	const register =
		manifest.file === undefined
			? fromFolders(folder, [...manifest.blocks.keys()])
			: fromManifest(folder, pathFromDir(outDir, path.join(outDir, manifest.file)));
	return {
		onInit: php`
			// Blocks. WordPress would look for their files in a child theme first, and cannot find a linked must-use plugin.
			$assumed = dirname( get_block_asset_url( "$dir/register.php" ) );
			$correct = static fn( $file_url ) => str_replace( "$assumed/", "$url/", $file_url );
			if ( $assumed !== $url ) {
				add_filter( 'plugins_url', $correct );
				add_filter( 'theme_file_uri', $correct );
			}
			${register}
			remove_filter( 'plugins_url', $correct );
			remove_filter( 'theme_file_uri', $correct );`,
	};
}

function fromManifest(folder: string, manifest: string): string {
	return php`
		// A collection claims every path that starts like its own. The dot keeps it from those of other plugins.
		$blocks   = ${folder} . '/.';
		$manifest = ${manifest};
		if ( function_exists( 'wp_register_block_types_from_metadata_collection' ) ) {
			wp_register_block_types_from_metadata_collection( $blocks, $manifest );
		} else {
			if ( function_exists( 'wp_register_block_metadata_collection' ) ) {
				wp_register_block_metadata_collection( $blocks, $manifest );
			}
			foreach ( array_keys( require $manifest ) as $block ) {
				register_block_type_from_metadata( "$blocks/$block/block.json" );
			}
		}`;
}

function fromFolders(folder: string, keys: readonly string[]): string {
	return php`
		foreach ( ${literal(keys)} as $block ) {
			register_block_type_from_metadata( ${folder} . "/$block/block.json" );
		}`;
}
