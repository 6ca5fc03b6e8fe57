import path from 'node:path';
import { type BuildOutput, type Diagnostic, neededScripts, type Project, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';

/**
 * Without register.php, finds the build's own scripts that an asset file lists and that nothing registers. WordPress
 * registers those that a block names, and a block names all that its scripts need.
 */
export function checkOwnHandles(output: BuildOutput, ofBlocks: ReadonlySet<string>, { outDir }: Project): Diagnostic[] {
	const classic = output.scripts.filter(({ format }) => format === 'classic');
	const registered = new Set(classic.flatMap(({ file, needs }) => (ofBlocks.has(file) ? [file, ...needs] : [])));
	const needed = new Set(classic.flatMap((script) => neededScripts(script, output)));
	return [...needed]
		.filter(({ file }) => !registered.has(file))
		.map((script) => {
			const handle = output.handles.ofScript(script);
			const [first, ...others] = classic.filter(({ needs }) => needs.includes(script.file));
			const dependents =
				others.length > 0 ? `${first?.file} and ${others.length} more depend` : `${first?.file} depends`;
			const message = `${dependents} on the handle "${handle}", which your PHP has to register. WordPress drops a script with an unknown dependency.`;
			const hint = `Register ${script.file} as "${handle}" and turn this check off, or use wordpress() and its register.php.`;
			return diagnose('dependencies/unregistered-handle', wholeFile(path.join(outDir, script.file)), message, hint);
		});
}
