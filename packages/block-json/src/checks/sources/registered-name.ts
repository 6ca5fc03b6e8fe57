import path from 'node:path';
import { registeredName, relativePath, type SourceBlock, valueAt } from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';
import { findNamingCalls, type NamingCall } from './calls.ts';

const FUNCTION = 'registerBlockType';
/** A call, with its first argument where that is a string or the usual name of the imported block.json. */
const CALL_RE = /registerBlockType\s*(?:<[^(]*)?\(\s*(?:["'`]([^"'`]*)|(metadata)(?:\.name)?\s*[,)])?/;
const OWN_METADATA_RE = /^[ \t]*import metadata from ["']\.\/block\.json["']/m;

/** Reports a block whose scripts register other blocks, and certainly not this one. */
export function checkRegisteredName(block: SourceBlock, built: BuiltBlocks): void {
	const { document } = block;
	const name = registeredName(document.value);
	const entries = block.files.flatMap((file) =>
		file.kind === 'classic' && file.action === 'build' ? [file.source] : [],
	);
	if (entries.some((file) => plainlyRegisters(file, built.sources.text(file), block, name))) return;

	const scripts = built.scriptsOf(block, 'classic');
	const files = built.filesWith(scripts, FUNCTION);
	const callsIn = (file: string): NamingCall[] => findNamingCalls(file, FUNCTION, '@wordpress/blocks', built.sources);
	const calls = files.flatMap(callsIn);
	const [call] = calls;
	if (!call || calls.some((other) => other.name === undefined || other.name === name)) return;
	// A script that is named by a handle, or WordPress itself, may register the block.
	const hasHandle = [valueAt(document.value, ['editorScript']) ?? []]
		.flat()
		.some((item) => !`${item}`.startsWith('file:'));
	if (hasHandle || valueAt(document.value, ['supports', 'autoRegister']) || valueAt(document.value, ['acf'])) return;
	if (scripts.some(({ isPartial }) => isPartial)) return;
	const elsewhere = built.filesWith(built.output.scripts, name).flatMap(callsIn);
	if (elsewhere.some((other) => other.name === name)) return;

	const metadata = relativePath(built.context.project.root, document.file);
	const message = `The script registers "${call.name}", but ${metadata} names the block "${name}", so the editor never gets that block.`;
	const hint = 'Use one name in both, best by importing block.json: registerBlockType( metadata.name, … ).';
	built.report(diagnose('block/name-mismatch', built.sources.locate(call.file, call.offset), message, hint));
}

/** A quick text test avoids tokenising most scripts. It can suppress a warning, and never causes one. */
function plainlyRegisters(file: string, text: string, { document }: SourceBlock, name: string): boolean {
	const call = CALL_RE.exec(text);
	if (!call || text.includes(FUNCTION, call.index + 1)) return false;
	if (call[2] === undefined) return call[1] === name;
	return OWN_METADATA_RE.test(text) && path.dirname(file) === path.dirname(document.file);
}
