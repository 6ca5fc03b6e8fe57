import path from 'node:path';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { inspectPhp } from '../src/inspect-php.ts';

function read(files: Record<string, string>) {
	const root = createProject({
		'build/register.php': "<?php require 'register.php'; register_block_type( 'a' );",
		...files,
	});
	return inspectPhp(root, path.join(root, 'build/register.php'), [path.join(root, 'build')]);
}

test.each([
	"require __DIR__ . '/build/register.php';",
	"require_once get_theme_file_path( 'build/register.php' );",
	"include __DIR__ . '/../build/register.php';",
	'require "$dir/build/register.php";',
	'require "{$this->dir}/build/register.php";',
	"require ACME_BUILD . '/register.php';",
	"$file = __DIR__ . '/build/register.php'; if ( file_exists( $file ) ) { require( $file ); }",
])('%s requires register.php', (code) => {
	expect(read({ 'inc/setup.php': `<?php ${code}` }).requiresRegisterFile).toBe(true);
});

test.each([
	"// require __DIR__ . '/build/register.php';",
	"/* require __DIR__ . '/build/register.php'; */ require 'other.php';",
	`echo "require 'build/register.php';";`,
	"?> require __DIR__ . '/build/register.php';",
	"$require = 'build/register.php';",
	"require __DIR__ . '/inc/register.php';",
	"require __DIR__ . '/register.php';",
	"require __DIR__ . '/build/class-register.php';",
])('%s does not', (code) => {
	const others = { 'register.php': '', 'vendor/a/a.php': "<?php require 'build/register.php';" };
	expect(read({ ...others, 'main.php': `<?php ${code}` }).requiresRegisterFile).toBe(false);
});

test('finds the calls that register blocks, and nothing that only looks like one', () => {
	const code = `<?php
		// register_block_type( 'a' );
		function_exists( 'register_block_type' ) && $this->register_block_type( 'a' );
		function register_block_type() {}
		\\register_block_type( __DIR__ . '/build/a' );
		wp_register_block_types_from_metadata_collection( __DIR__ . '/build' );`;
	expect(read({ 'main.php': code }).registrations).toEqual([
		'register_block_type() in main.php:5',
		'wp_register_block_types_from_metadata_collection() in main.php:6',
	]);
});
