import path from 'node:path';
import {
	asProgram,
	diagnoseBuild,
	forEachChild,
	isFile,
	isFolder,
	readSource,
	SCRIPT_RE,
	stringValue,
	type TextEdit,
} from '@unplugin-wordpress/core';
import { isRelativeUrl, locateUrl, splitUrl } from '@unplugin-wordpress/stylesheets';
import type { Node } from 'estree';
import { edited } from '../../shared/source-hooks.ts';
import type { Driver } from '../driver.ts';
import type { PluginContext, FamilyPlugin } from '../plugin-api.ts';
import { emitAsset } from './postcss.ts';

/** Emits the file of each `new URL('./file', import.meta.url)`, as Vite and webpack do. */
export function fileUrlsPlugin(driver: Driver): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:file-urls',
		transform: {
			order: 'post',
			filter: { id: SCRIPT_RE, code: /\bimport\s*\.\s*meta\s*\.\s*url\b/ },
			handler(code, id) {
				const edits: TextEdit[] = [];
				const warn = (url: string, message: string, hint: string): void =>
					void driver.build.diagnostics.push(diagnoseBuild('build/file-url', locateUrl(url, id), message, hint));

				for (const node of urlArguments(parse(code, id, this))) {
					const url = stringValue(node);
					const written = code.slice(node.start, node.end);
					if (url === undefined && /^["'`]\.\.?\//.test(written))
						warn(written, `The path ${written} is computed, so no file is built for it.`, 'Write out each path.');
					if (url === undefined || !isRelativeUrl(url)) continue;
					const { file: request, suffix } = splitUrl(url);
					const file = path.resolve(path.dirname(id), request);
					if (isFolder(file)) continue;
					if (!isFile(file)) warn(url, `"${url}" names no file, and is left as it is.`, 'Correct the path.');
					else if (needsBuilding(file, this))
						warn(url, `"${url}" is a script that has to be built.`, 'Make it an entry, and load it by its built path.');
					else {
						const text = `import.meta.ROLLUP_FILE_URL_${emitAsset(this, file)} + ${JSON.stringify(suffix)}`;
						driver.build.inputs.add(file);
						edits.push({ start: node.start, end: node.end, text });
					}
				}
				return edited(code, edits, id, true);
			},
		},
	};
}

/** Rolldown compiles TypeScript and JSX after its plugins have run, and Rollup may leave JSX until it renders. */
function parse(code: string, id: string, context: PluginContext): Node | undefined {
	try {
		return asProgram(context.parse(code, { jsx: true, lang: /\.[cm]?ts$/.test(id) ? 'ts' : 'tsx' }));
	} catch {
		// The bundler reports it, with the place.
		return undefined;
	}
}

/** The first arguments of `new URL(…, import.meta.url)`, in the order of the source. */
function urlArguments(program: Node | undefined): Node[] {
	const found: Node[] = [];
	const visit = (node: Node): void => {
		if (node.type === 'NewExpression' && node.callee.type === 'Identifier' && node.callee.name === 'URL') {
			const [url, base] = node.arguments;
			const isOwnUrl =
				base?.type === 'MemberExpression' &&
				base.object.type === 'MetaProperty' &&
				base.property.type === 'Identifier' &&
				base.property.name === 'url';
			if (url && isOwnUrl) found.push(url);
		}
		forEachChild(node, visit);
	};
	if (program) visit(program);
	return found.sort((a, b) => a.start - b.start);
}

/** Whether a copy of a file would not run, as with a worker that has imports or types. */
function needsBuilding(file: string, context: PluginContext): boolean {
	if (!SCRIPT_RE.test(file)) return false;
	try {
		const { body } = asProgram(context.parse(readSource(file)));
		return !/\.[cm]?js$/.test(file) || body.some((node) => 'source' in node && node.source);
	} catch {
		return true;
	}
}
