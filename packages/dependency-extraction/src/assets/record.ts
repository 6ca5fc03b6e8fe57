import { type BuildOutput, type BuiltScript, contentVersion, withoutExtension } from '@unplugin-wordpress/core';

export type ModuleDependency = string | { id: string; import: 'dynamic' };

/** What an asset file holds, with its keys in the order that they are written. */
export interface AssetRecord {
	dependencies: ModuleDependency[];
	/** The modules that a classic script imports dynamically. */
	module_dependencies?: ModuleDependency[];
	version: string;
	type?: 'module';
	/** Only for shared scripts, which entries name in their dependencies. */
	handle?: string;
}

export const VERSION_LENGTH = 20;

const sorted = (names: readonly string[]): string[] => [...new Set(names)].sort();

/** The handles of the classic scripts that a script reads globals of. */
export function scriptHandles(script: BuiltScript): string[] {
	return sorted(script.externals.flatMap(({ external }) => (external.kind === 'global' ? [external.handle] : [])));
}

/** `handlePrefix` keeps the shared scripts of two plugins apart. */
export function assetRecord(
	script: BuiltScript,
	output: BuildOutput,
	{ handlePrefix, injectPolyfill }: { handlePrefix: string; injectPolyfill: boolean },
): AssetRecord {
	const files = [script.file, ...script.stylesheets, ...script.chunks.map(({ file }) => file)];
	const version = contentVersion(output, files, VERSION_LENGTH);
	const modules = moduleDependencies(script);
	if (script.format === 'module') return { dependencies: modules, version, type: 'module' };

	const sharedHandle = (file: string): string => `${handlePrefix}-${withoutExtension(file)}`;
	const polyfill = injectPolyfill || script.marked ? ['wp-polyfill'] : [];
	return {
		dependencies: sorted([...scriptHandles(script), ...polyfill, ...script.needs.map(sharedHandle)]),
		...(modules.length > 0 && { module_dependencies: modules }),
		version,
		...(script.role === 'shared' && { handle: sharedHandle(script.file) }),
	};
}

function moduleDependencies(script: BuiltScript): ModuleDependency[] {
	const ids = (isDynamic: boolean): string[] =>
		sorted(
			script.externals.flatMap(({ external, dynamic }) =>
				external.kind === 'module' && dynamic === isDynamic ? [external.id] : [],
			),
		);
	const statics = ids(false);
	const dynamics = ids(true).filter((id) => !statics.includes(id));
	return [...statics, ...dynamics.map((id): ModuleDependency => ({ id, import: 'dynamic' }))];
}
