import { valueAt } from '../json/value.ts';
import type { SourceBlock } from '../project/blocks.ts';
import { scriptSizes } from '../wordpress/facts.ts';
import { NEWEST_VERSION } from '../wordpress/versions.ts';
import { type BuildOutput, type BuiltScript, scriptHandles } from './output.ts';

const SCRIPT_FIELDS = ['script', 'viewScript', 'viewScriptModule'];
const FIELDS = [...SCRIPT_FIELDS, 'style', 'viewStyle'];

/** The files and handles that a page loads for a block, without lazy chunks. */
export interface FrontEnd {
	/** The build's scripts and stylesheets. */
	files: ReadonlySet<string>;
	scripts: readonly BuiltScript[];
	/** The scripts that block.json names by their handles. */
	handles: readonly { handle: string; field: string }[];
}

export function frontEndOf(block: SourceBlock, output: BuildOutput): FrontEnd {
	const named = block.files.flatMap((file) =>
		FIELDS.includes(String(file.path[0])) && 'output' in file ? file.output : [],
	);
	const own = output.scripts.filter(({ file }) => named.includes(file));
	const files = new Set([...named, ...own.flatMap(({ needs }) => needs)]);
	const handles = SCRIPT_FIELDS.flatMap((field) =>
		[valueAt(block.document.value, [field])]
			.flat()
			.flatMap((handle) => (typeof handle === 'string' && !handle.startsWith('file:') ? { handle, field } : [])),
	);
	return { files, scripts: output.scripts.filter(({ file }) => files.has(file)), handles };
}

/** The size of all that a visitor loads for a block, WordPress's own scripts included. */
export function frontEndBytes(block: SourceBlock, output: BuildOutput): number {
	const { files, scripts, handles } = frontEndOf(block, output);
	// A module's asset file lists no classic script, and lists the modules of `import()` as objects.
	const listed = scripts.flatMap((script) => [
		...scriptHandles(script),
		...(output.assetRecords.get(script)?.dependencies ?? []),
	]);
	const { bytes } = wordPressScripts([
		...handles.map(({ handle }) => handle),
		...listed.filter((item) => typeof item === 'string'),
	]);
	return [...files].reduce((sum, file) => sum + Buffer.byteLength(output.read(file) ?? ''), bytes);
}

/** All that the newest known WordPress loads for some handles or module ids, and the size of what is its own. */
export function wordPressScripts(wanted: readonly string[]): { handles: ReadonlySet<string>; bytes: number } {
	const handles = new Set(wanted);
	let bytes = 0;
	for (const handle of handles) {
		const script = scriptSizes(NEWEST_VERSION)[handle];
		bytes += script?.bytes ?? 0;
		for (const dependency of script?.dependencies ?? []) handles.add(dependency);
	}
	return { handles, bytes };
}
