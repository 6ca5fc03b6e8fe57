import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { phpString, runPhp } from '@unplugin-wordpress/test-projects/php';
import { expect, test } from 'vitest';

const FOLDER = path.resolve(import.meta.dirname, '../php');

test.each(readdirSync(FOLDER))('%s is valid PHP by itself', async (name) => {
	const code = phpString(readFileSync(path.join(FOLDER, name), 'utf8'));
	expect(await runPhp(`echo token_name( token_get_all( ${code}, TOKEN_PARSE )[0][0] );`)).toBe('T_OPEN_TAG');
});

test('only the files of the dev server have syntax that came after PHP 7.0', () => {
	const isLater = (name: string) =>
		/\bfn ?\(|\?\?=|\?->|\bmatch ?\(/.test(readFileSync(path.join(FOLDER, name), 'utf8'));
	expect(readdirSync(FOLDER).filter(isLater)).toEqual(['dev-server.php']);
});
