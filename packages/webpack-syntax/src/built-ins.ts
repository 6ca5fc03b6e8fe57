import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { isFile, memoisedByText, stringValue } from '@unplugin-wordpress/core';
import type { Node } from 'estree';
import type { Source } from './source.ts';

/** Reports imports of Node's own modules. Vite puts an empty object in their place, and Rolldown leaves `require()`. */
export async function reportBuiltIns(source: Source, isProvided: (request: string) => Promise<boolean>): Promise<void> {
	const declarations = [
		...source.all('ImportDeclaration'),
		...source.all('ExportAllDeclaration'),
		...source.all('ExportNamedDeclaration'),
	];
	const isType = (node: Node): boolean => ['importKind', 'exportKind'].some((key) => Reflect.get(node, key) === 'type');
	const imports = declarations.flatMap((node) => (node.source && !isType(node) ? [node.source] : []));
	// A package may have functions that are meant for Node alone, and that nobody calls.
	const requires = source
		.uses('require')
		.filter((use) => !source.isGuarded(use) && (!source.isDependency || source.runsOnLoad(use)))
		.flatMap((use) => source.callOf(use)?.arguments[0] ?? []);

	const builtIns = [...imports, ...requires].filter((node) => isBuiltin(stringValue(node) ?? ''));
	for (const node of builtIns) {
		const request = stringValue(node) ?? '';
		if (isDisabled(source.file, request) || (await isProvided(request))) continue;
		const name = request.replace(/^node:/, '');
		source.report(node, {
			code: 'build/node-only',
			message: `"${request}" belongs to Node, so using it would throw in the browser.`,
			hint: `Use the browser's own API, or install a package that provides "${name}" and give it that name with an alias.`,
		});
	}
}

/** Whether the `browser` field of the file's package leaves a module out. */
function isDisabled(file: string, request: string): boolean {
	const browser = packageField(file, 'browser');
	return typeof browser === 'object' && browser !== null && request in browser;
}

/** It is asked of each CommonJS file, and a package may have hundreds. */
const parseManifest = memoisedByText((_, text): Record<string, unknown> => JSON.parse(text));

/** A field of the package.json nearest to a file. */
export function packageField(file: string, name: string): unknown {
	const folder = path.dirname(file);
	const manifest = path.join(folder, 'package.json');
	if (!isFile(manifest)) return folder === file ? undefined : packageField(folder, name);
	try {
		return parseManifest(manifest, readFileSync(manifest, 'utf8'))[name];
	} catch {
		// The bundler reports a package.json that it cannot read.
		return undefined;
	}
}
