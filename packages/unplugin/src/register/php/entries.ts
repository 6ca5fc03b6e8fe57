import type { Asset } from '../assets.ts';
import type { Section } from './file.ts';
import { literal } from './syntax.ts';

export function entriesSection(assets: readonly Asset[]): Section | undefined {
	if (assets.length === 0) return undefined;
	return { onInit: ['// Entries. Enqueue them by these handles.', ...assets.flatMap(registration)].join('\n') };
}

function registration({ kind, handle, file, dependencies, version, rtl }: Asset): string[] {
	const url = file === false ? 'false' : `$url . ${literal(`/${file}`)}`;
	const common = [literal(handle), url, literal(dependencies), literal(version)].join(', ');
	if (kind === 'classic') return [`wp_register_script( ${common}, true );`];
	if (kind === 'module') return [`wp_register_script_module( ${common} );`];
	const flip = `wp_style_add_data( ${literal(handle)}, 'rtl', 'replace' );`;
	return [`wp_register_style( ${common} );`, ...(rtl ? [flip] : [])];
}
