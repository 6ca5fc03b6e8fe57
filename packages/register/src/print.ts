import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { phpLiteral, relativePath } from '@unplugin-wordpress/core';

export const REGISTER_FILE = 'register.php';

/** One job of register.php. All code may use `$dir`, the path of the output folder. */
export interface Section {
	/** Runs when the file is required. */
	atOnce?: string;
	/** Runs on `init`, or at once if that has begun. It may also use `$url`, the URL of the output folder. */
	onInit?: string;
	/** Code that `onInit` relies on. It is printed once, however many sections name it. */
	helpers?: readonly string[];
}

const OPENING_RE = /^<\?php\n(?:\/\*\* Given: .*\n)?/;
const SLOT_RE = /^(\t*)\/\/ The sections go here\.\n/m;

/**
 * The code of a file in `packages/register/php`, after assignments to the variables that it is given, each of which is
 * a PHP expression. `inner` fills the file's slot.
 */
export function php(name: string, variables: Readonly<Record<string, string>> = {}, inner: string = ''): string {
	const file = createRequire(import.meta.url).resolve(`#register-php/${name}.php`);
	const code = readFileSync(file, 'utf8').replaceAll('\r\n', '\n').replace(OPENING_RE, '').trim();
	const assignments = Object.entries(variables).map(([variable, value]) => `$${variable} = ${value};\n`);
	return (
		assignments.join('') +
		code.replace(SLOT_RE, (_, indent) => inner && `${inner.replace(/(?<=^|\n)(?=[^\n])/g, indent)}\n`)
	);
}

/** The file declares no function, class or constant, so any number of them can be active, from any versions. */
export function printRegisterFile(sections: readonly (Section | undefined)[], asksWordPress: boolean): string {
	const onInit = paragraphs(sections.map((section) => section?.onInit));
	const helpers = new Set(sections.flatMap((section) => section?.helpers ?? []));
	// `get_block_asset_url` would give a parent theme the URL of its child, where both have a build, and old versions
	// lack it.
	const url = asksWordPress ? '$url = dirname( get_block_asset_url( "$dir/register.php" ) );' : php('theme-url');
	const hook = onInit && php('on-init', {}, paragraphs([url, ...helpers, onInit]));
	return `<?php\n${php('register', {}, paragraphs([...sections.map((section) => section?.atOnce), hook]))}\n`;
}

/** Plain data on one line, so that indenting the code cannot change a string. */
export function literal(value: unknown): string {
	if (Array.isArray(value)) return value.length === 0 ? 'array()' : `array( ${value.map(literal).join(', ')} )`;
	return phpLiteral(value).replaceAll('\n', String.raw`' . "\n" . '`);
}

/** An array with one pair on each line, sorted by key. */
export function table(rows: Iterable<readonly [string, unknown]>): string {
	const sorted = [...rows].sort(([a], [b]) => (a < b ? -1 : 1));
	return `array(\n${sorted.map(([key, value]) => `\t${literal(key)} => ${literal(value)},\n`).join('')})`;
}

/** An expression for a path, from the `$dir` that holds the output folder's. */
export function pathFromDir(outDir: string, target: string, dir: string = '$dir'): string {
	const steps = relativePath(outDir, target).split('/').filter(Boolean);
	const ups = steps.filter((step) => step === '..').length;
	const base = ups === 0 ? dir : `dirname( ${dir}${ups > 1 ? `, ${ups}` : ''} )`;
	return ups === steps.length ? base : `${base} . ${literal(`/${steps.slice(ups).join('/')}`)}`;
}

/** Joins the pieces that are there, with an empty line between them. */
export function paragraphs(pieces: readonly (string | false | undefined)[]): string {
	return pieces.filter(Boolean).join('\n\n');
}
