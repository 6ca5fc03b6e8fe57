import path from 'node:path';
import {
	babelParser,
	type BuiltChunk,
	diagnoseBuild,
	type Diagnostic,
	locateOffset,
	readSource,
	SCRIPT_RE,
	type ScriptFormat,
	ScriptSyntax,
	type SourceLocation,
	wholeFile,
} from '@unplugin-wordpress/core';
import { compiles, moduleBody } from '@unplugin-wordpress/linker';

export const REPORT_HINT = 'Nothing was written. Please report this as a bug, with your config and its plugins.';

/** A built script or one of its chunks. */
export interface ScriptFile extends BuiltChunk {
	format: ScriptFormat;
	/** Whether a page loads it by a tag of its own. A classic script's chunk may be a module, as a worker's is. */
	isTagged: boolean;
}

/** Syntax that bundlers read and pass on, and that no browser runs, by the name of Babel's plugin for it. */
const PROPOSALS: Readonly<Record<string, { name: string; token: string }>> = {
	decorators: { name: 'a decorator', token: '@' },
	decoratorAutoAccessors: { name: 'the keyword `accessor`', token: 'accessor' },
};

const PROPOSAL_HINT =
	'Compile it with @babel/plugin-proposal-decorators. For decorators in the older style of TypeScript, set "experimentalDecorators" in tsconfig.json.';

/** Checks that a built file is standard JavaScript. The bundlers' own parsers also take proposals. */
export function checkScriptSyntax(code: string, script: ScriptFile, outDir: string): Diagnostic[] {
	const { file, format, isTagged, sources } = script;
	// V8 is by far the fastest, but a browser may know newer syntax than this Node does.
	if (compiles(format === 'classic' ? code : `async()=>{"use strict";${moduleBody(code)}\n}`)) return [];
	const error = syntaxErrorIn(code, format === 'module' ? 'module' : isTagged ? 'script' : 'unambiguous');
	if (!error) return [];

	const built = wholeFile(path.join(outDir, file));
	const proposal = PROPOSALS[String('missingPlugin' in error && [error.missingPlugin].flat()[0])];
	if (!proposal)
		return [
			diagnoseBuild('build/invalid-output', built, `The built file does not parse: ${error.message}`, REPORT_HINT),
		];
	const message = `No browser runs ${proposal.name}, and nothing has compiled it.`;
	return [diagnoseBuild('build/missing-compiler', findToken(proposal.token, sources) ?? built, message, PROPOSAL_HINT)];
}

function syntaxErrorIn(code: string, sourceType: 'script' | 'module' | 'unambiguous'): SyntaxError | undefined {
	try {
		return void babelParser().parse(code, { sourceType, attachComment: false, plugins: ['sourcePhaseImports'] });
	} catch (error) {
		if (error instanceof SyntaxError) return error;
		throw error;
	}
}

/** The first place in some sources where a token stands before a name. */
function findToken(value: string, sources: readonly string[]): SourceLocation | undefined {
	for (const file of sources.filter((source) => SCRIPT_RE.test(source))) {
		const text = readSource(file);
		const tokens = text.includes(value) ? new ScriptSyntax(file, text).tokens : [];
		const found = tokens.find(
			(token, index) => token.value === value && tokens[index + 1]?.type.includes('Identifier'),
		);
		if (found) return locateOffset(file, text, found.start);
	}
	return undefined;
}
