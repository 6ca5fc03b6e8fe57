import path from 'node:path';
import { expect, test } from 'vitest';
import { loadPhpFile, runPhp } from '../support/php.ts';
import { createProject, writeFiles } from '../support/project.ts';

test('gives what PHP prints, and starts each request afresh', async () => {
	const code = 'function once() { return "é"; } echo once();';
	expect(await Promise.all([runPhp(code), runPhp(`<?php ${code}`)])).toEqual(['é', 'é']);
});

test.each([
	['echo $missing;', 'Warning'],
	['trigger_error( "x" );', 'Notice'],
	['strlen( null );', 'Deprecated'],
	['missing();', 'Fatal error'],
	['echo (;', 'Parse error'],
	['exit( 3 );', 'exited with 3'],
])('rejects %s, and works afterwards', async (code, message) => {
	await expect(runPhp(code)).rejects.toThrow(message);
	expect(await runPhp('echo 1;')).toBe('1');
});

test('loads a file as it is now', async () => {
	const root = createProject({ 'a.php': '<?php return array( "a" => 1 );' }, "it's é");
	expect(await loadPhpFile(path.join(root, 'a.php'))).toEqual({ a: 1 });
	writeFiles(root, { 'a.php': '<?php return array( "a" => 2 );' });
	expect(await loadPhpFile(path.join(root, 'a.php'))).toEqual({ a: 2 });
});

test('mounts a folder, then its parent', async () => {
	const root = createProject({ 'build/a.php': '<?php return 1;', 'b.php': '<?php echo require "build/a.php";' });
	expect(await loadPhpFile(path.join(root, 'build/a.php'))).toBe(1);
	expect(await runPhp(`require '${root}/b.php';`, { mount: root })).toBe('1');
});

test('rejects a file that prints', async () => {
	const root = createProject({ 'a.php': '\uFEFF<?php return 1;' });
	await expect(loadPhpFile(path.join(root, 'a.php'))).rejects.toThrow('The file printed');
});
