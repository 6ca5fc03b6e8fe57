import path from 'node:path';
import { relativePath, toPosix } from '../files/paths.ts';

/** Names a source file alike in every checkout, wherever its packages were installed. */
export function portablePath(root: string, file: string): string {
	const inPackage = toPosix(file).split('/node_modules/');
	return inPackage.length > 1 ? `vendor/${inPackage.at(-1)}` : relativePath(root, path.resolve(root, file));
}
