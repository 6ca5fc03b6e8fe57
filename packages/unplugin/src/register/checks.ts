import path from 'node:path';
import {
	type BuildOutput,
	type Diagnostic,
	didYouMean,
	newestVersion,
	type Project,
	scriptFacts,
	wholeFile,
} from '@unplugin-wordpress/core';
import type { Asset } from './assets.ts';
import { diagnose } from './codes.ts';

const RENAME = 'Rename the entry, or give it another handle in the option "register.handles".';

/** WordPress keeps the first registration of a handle, and says nothing of the second. */
export function checkHandles(assets: readonly Asset[], { outDir }: Project): Diagnostic[] {
	const { scriptHandles, styleHandles, scriptModules } = scriptFacts(newestVersion());
	const reserved = { classic: scriptHandles, module: scriptModules, stylesheet: styleHandles };
	return assets.flatMap((asset) => {
		const { kind, handle, file } = asset;
		const first = assets.find((other) => other.kind === kind && other.handle === handle);
		const isReserved = reserved[kind].includes(handle);
		if (first === asset && !isReserved) return [];
		const owner = isReserved ? 'WordPress' : first?.file || 'another entry';
		const message = `The handle "${handle}" is taken by ${owner}, so this file would never load.`;
		return [diagnose('register/handle-conflict', wholeFile(path.join(outDir, file || '')), message, RENAME)];
	});
}

export function checkHandleNames(names: readonly string[], output: BuildOutput, { root }: Project): Diagnostic[] {
	const entries = [...output.scripts, ...output.stylesheets].map(({ name }) => name);
	return names
		.filter((name) => !entries.includes(name))
		.map((name) => {
			const message = `The option "register.handles" names "${name}", which is no entry.`;
			const hint = didYouMean(name, entries, 'Use a name from "entries", or remove it.');
			return diagnose('register/unknown-entry', wholeFile(root), message, hint);
		});
}
