import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

/** The Debian package of each PHP extension that WordPress on SQLite needs. */
const EXTENSIONS = { pdo_sqlite: 'php-sqlite3', mbstring: 'php-mbstring', dom: 'php-xml' };

function missing(what: string, packages: string): Error {
	return new Error(`${what} is needed and was not found. On Debian, run: apt-get install ${packages}`);
}

/** The path of the first of these programs that is on PATH. */
export function findProgram(names: [string, ...string[]], debianPackage: string = names[0]): string {
	const folders = (process.env['PATH'] ?? '').split(path.delimiter);
	const found = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
	if (!found) throw missing(`The program "${names[0]}"`, debianPackage);
	return found;
}

export function findPhp(): string {
	return findProgram(['php'], ['php-cli', ...Object.values(EXTENSIONS)].join(' '));
}

export async function checkPhpExtensions(): Promise<void> {
	const loaded = (await run(findPhp(), ['-m'])).split(/\s+/);
	const absent = Object.entries(EXTENSIONS).filter(([extension]) => !loaded.includes(extension));
	if (absent.length === 0) return;
	const names = absent.map(([extension]) => extension).join(', ');
	throw missing(`PHP with ${names}`, absent.map(([, debianPackage]) => debianPackage).join(' '));
}

/** Returns what a program prints, or rejects with its error output. */
export async function run(program: string, args: string[], env?: Record<string, string>): Promise<string> {
	const options = { env: { ...process.env, ...env }, maxBuffer: 256 * 1024 * 1024 };
	return (await promisify(execFile)(program, args, options)).stdout;
}
