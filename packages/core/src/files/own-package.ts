import path from 'node:path';
import { readJson } from '../json/read.ts';
import { valueAt } from '../json/value.ts';
import { toPosix } from './paths.ts';

export const OWN_NAME = 'unplugin-wordpress';

/** The folder of the installed package, whose code is all in `dist/`. */
export const OWN_FOLDER: string = path.dirname(import.meta.dirname);

/**
 * Where this copy of the package came from, such as a tarball or a Git URL, as the package.json that asked for it says.
 * That may be npx's own.
 */
export function ownSource(): string {
	const home = /^(.*?)\/node_modules\//.exec(toPosix(OWN_FOLDER))?.[1];
	const manifest = home === undefined ? undefined : readJson(`${home}/package.json`, [])?.value;
	const declared = ['devDependencies', 'dependencies'].map((field) => valueAt(manifest, [field, OWN_NAME]));
	const source = declared.find((item) => typeof item === 'string') ?? `file:${OWN_FOLDER}`;
	const file = /^(?:file:|(?=[./]))(.*)/.exec(source)?.[1];
	return file === undefined ? source : `file:${toPosix(path.resolve(home ?? '', file))}`;
}
