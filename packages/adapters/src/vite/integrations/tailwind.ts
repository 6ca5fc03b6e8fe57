import path from 'node:path';
import { isAtLeast, isInside, loadPackage, relativePath, withoutQuery } from '@unplugin-wordpress/core';
import type { Plugin, ResolvedConfig } from 'vite';

/**
 * Tailwind looks for class names in all that Git does not ignore, and plugins often commit their build. Each build would
 * then keep the classes of the last, and start the watcher again. `outDir` is asked late, as it may change.
 */
export function tailwindPlugins({ plugins, root }: ResolvedConfig, outDir: () => string): Plugin[] {
	if (!plugins.some(({ name }) => name.startsWith('@tailwindcss/vite'))) return [];
	const version = loadPackage<{ version: string }>('tailwindcss/package.json', [root])?.version;
	// `@source not` came with 4.1.
	if (version === undefined || !isAtLeast(version, '4.1')) return [];

	const transform: Plugin['transform'] = {
		order: 'pre',
		filter: { id: { include: /\.css(?:$|\?)/, exclude: /[?&](?:raw|url)\b/ }, code: 'tailwind' },
		async handler(code, id) {
			const folder = path.dirname(withoutQuery(id));
			if (isInside(outDir(), folder) || !(await importsTailwind(code))) return null;
			const built = relativePath(folder, outDir()).replace(/\.dev$/, '');
			const rules = [built, `${built}.dev`].map((name) => `@source not ${JSON.stringify(`./${name}`)};`);
			// The semicolon ends an `@import` on the last line.
			return { code: `${code}\n${/[;}/]\s*$/.test(code) ? '' : ';'}${rules.join('')}`, map: null };
		},
	};
	return [{ name: 'unplugin-wordpress:tailwind', transform }];
}

async function importsTailwind(code: string): Promise<boolean> {
	const { parse } = await import('postcss');
	try {
		return parse(code).some((node) => {
			const rule = node.type === 'atrule' ? `${node.name} ${node.params}` : '';
			return /^(?:import ['"]tailwindcss(?:\/(?:index|utilities)(?:\.css)?)?['"]|tailwind utilities)/.test(rule);
		});
	} catch {
		// Tailwind reports the syntax error.
		return false;
	}
}
