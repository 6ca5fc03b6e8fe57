import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type BuildOutput, isInside, toPosix } from '@unplugin-wordpress/core';

/** Copies the files that match some patterns. What the build makes under the same name is kept. */
export async function copyFiles(
	patterns: readonly string[],
	source: string,
	output: BuildOutput,
	outDir: string,
): Promise<void> {
	if (patterns.length === 0) return;
	const { glob } = await import('tinyglobby');
	// A backslash before a bracket escapes it. Any other is a Windows separator.
	const posixPatterns = patterns.map((pattern) => pattern.replace(/\\(?![()[\]{}])/g, '/'));
	for (const name of (await glob(posixPatterns, { cwd: source, ignore: ['**/node_modules/**'] })).sort()) {
		const file = path.resolve(source, name);
		if (!isInside(source, file) || isInside(outDir, file) || output.read(name) !== undefined) continue;
		output.emit(toPosix(name), readFileSync(file));
	}
}
