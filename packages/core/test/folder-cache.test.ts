import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { FolderCache, isFile, realPath } from '../src/index.ts';

test('answers as the disk does', () => {
	const root = createProject({ 'a/edit.js': '', 'a/Edit.js': '', 'a/cafe\u0301.js': '', 'a/b.js/c.js': '' });
	symlinkSync('a', path.join(root, 'linked'));
	symlinkSync('edit.js', path.join(root, 'a/link.js'));
	symlinkSync('gone.js', path.join(root, 'a/broken.js'));
	const names = ['edit.js', 'Edit.js', 'EDIT.js', 'caf\u00e9.js', 'cafe\u0301.js', 'link.js', 'broken.js', 'none.js'];
	const others = ['b.js', 'b.js/c.js', 'b.js/', 'edit.js/', 'edit.js/x', '\0'];
	const files = ['a', 'linked', 'none'].flatMap((folder) =>
		[...names, ...others].map((name) => path.join(root, folder, name)),
	);

	const disk = new FolderCache();
	expect(files.filter(disk.isFile)).toEqual(files.filter(isFile));
	expect(files.map((file) => disk.realPath(file))).toEqual(files.map((file) => realPath(file)));
	expect(disk.realPath(path.join(root, 'linked/link.js'))).toBe(realPath(path.join(root, 'a/edit.js')));
});

test('a path in another case names no file, even where the disk ignores case', () => {
	const root = createProject({ 'views/render.php': '' });
	const disk = Object.assign(new FolderCache(), { isFile: () => true });
	const names = ['views/render.php', 'views/Render.php'];
	expect(names.map((name) => disk.isFileAsSpelt(path.join(root, name), root))).toEqual([true, false]);
});
