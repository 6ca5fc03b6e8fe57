import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import path from 'node:path';

/** Installs packages that the tests depend on into a project, as links. */
export function linkPackages(root: string, names: readonly string[]): string {
	for (const name of names) {
		const link = path.join(root, 'node_modules', name);
		mkdirSync(path.dirname(link), { recursive: true });
		symlinkSync(realpathSync(path.join(import.meta.dirname, '../node_modules', name)), link, 'junction');
	}
	return root;
}
