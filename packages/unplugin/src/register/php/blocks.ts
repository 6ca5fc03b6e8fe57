import path from 'node:path';
import { type BuildOutput, type Project, rtlTwin } from '@unplugin-wordpress/core';
import type { BuildResults } from '../../results.ts';
import type { Section } from './file.ts';
import { literal, pathFromDir, php } from './syntax.ts';

export function blocksSection(
	manifest: BuildResults['manifest'],
	{ outDir, devServer }: Project,
	isPlugin: boolean,
): Section | undefined {
	if (!manifest?.blocks.size) return undefined;
	const folder = pathFromDir(outDir, manifest.folder);
	// A manifest may lie outside the output folder, where a dev server writes nothing.
	const register =
		manifest.file === undefined || devServer
			? fromFolders(folder, [...manifest.blocks.keys()])
			: fromManifest(folder, pathFromDir(outDir, path.join(outDir, manifest.file)));
	return { onInit: isPlugin ? register : withOwnFiles(register) };
}

function withOwnFiles(register: string): string {
	return php`
		// WordPress would take a child theme's files for those of its parent's blocks.
		$assumed = dirname( get_block_asset_url( "$dir/register.php" ) );
		$correct = static fn( $file_url ) => str_replace( "$assumed/", "$url/", $file_url );
		add_filter( 'theme_file_uri', $correct );
		${register}
		remove_filter( 'theme_file_uri', $correct );`;
}

function fromManifest(folder: string, manifest: string): string {
	return php`
		// Blocks. The dot keeps the collection from claiming other folders whose names start alike.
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
		// Blocks.
		foreach ( ${literal(keys)} as $block ) {
			register_block_type_from_metadata( ${folder} . "/$block/block.json" );
		}`;
}

/** WordPress gives a block's stylesheets the suffix of its own, and so finds a twin only for those that it inlines. */
export function blockRtlSection(output: BuildOutput, blockFiles: ReadonlySet<string>): Section | undefined {
	const hasTwin = (file: string): boolean => file.endsWith('.css') && output.read(rtlTwin(file)) !== undefined;
	if (![...blockFiles].some(hasTwin)) return undefined;
	return {
		onInit: php`
			// WordPress would look for the right-to-left twins of files named *.min.css.
			foreach ( is_rtl() ? wp_styles()->registered : array() as $style ) {
				if ( str_starts_with( (string) $style->src, "$url/" ) ) {
					unset( $style->extra['suffix'] );
				}
			}`,
	};
}
