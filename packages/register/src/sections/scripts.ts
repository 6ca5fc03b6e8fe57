import { type BuildOutput, contentText, scriptHandles, sorted } from '@unplugin-wordpress/core';
import type { Asset } from '../assets.ts';
import { literal, php, type Section, table } from '../print.ts';

export function entriesSection(assets: readonly Asset[]): Section | undefined {
	if (assets.length === 0) return undefined;
	return { onInit: ['// Entries. Enqueue them by these handles.', ...assets.flatMap(registration)].join('\n') };
}

function registration(asset: Asset): string[] {
	const { kind, handle, file, dependencies, version, rtl, strategy, clientNavigation } = asset;
	const url = file === false ? 'false' : `$url . ${literal(`/${file}`)}`;
	const common = [literal(handle), url, literal(dependencies), literal(version)].join(', ');
	if (kind === 'classic')
		return [`wp_register_script( ${common}, ${strategy ? literal({ strategy, in_footer: true }) : 'true'} );`];
	if (kind === 'module') {
		const marking = clientNavigation ? [php('client-navigation', { id: literal(handle) })] : [];
		return [`wp_register_script_module( ${common} );`, ...marking];
	}
	const rtlData = `wp_style_add_data( ${literal(handle)}, 'rtl', 'replace' );`;
	return [`wp_register_style( ${common} );`, ...(rtl ? [rtlData] : [])];
}

/** A module cannot depend on a classic script. Those that a block's module needs are in its block.json already. */
export function moduleScriptsSection(output: BuildOutput, named: ReadonlySet<string>): Section | undefined {
	const rows = output.scripts
		.filter(({ format, role, file }) => format === 'module' && role === 'entry' && !named.has(file))
		.map((script) => [script.file, scriptHandles(script)] as const)
		.filter(([, handles]) => handles.length > 0);
	if (rows.length === 0) return undefined;
	return {
		helpers: [php('file-of'), php('before-modules')],
		onInit: php('module-scripts', { module_scripts: table(rows) }),
	};
}

/** WordPress does not read `module_dependencies` from a block's asset file. */
export function moduleImportsSection({ assetRecords }: BuildOutput): Section | undefined {
	const rows = [...assetRecords].flatMap(([{ file }, { module_dependencies: ids }]) =>
		ids ? [[file, ids] as const] : [],
	);
	return rows.length > 0
		? { helpers: [php('file-of')], onInit: php('module-imports', { imports: table(rows) }) }
		: undefined;
}

/** A bundler's runtime mentions the global only where it makes URLs. The name holds a hash, so no other text has it. */
export function outputUrlSection(output: BuildOutput, global: string | undefined): Section | undefined {
	const readers = output.scripts
		.filter(
			({ format, file }) => global && format === 'classic' && contentText(output.read(file) ?? '').includes(global),
		)
		.map(({ file }) => file);
	if (readers.length === 0) return undefined;
	const variables = { url_global: literal(global), url_readers: literal(sorted(readers)) };
	return { helpers: [php('file-of')], onInit: php('output-url', variables) };
}
