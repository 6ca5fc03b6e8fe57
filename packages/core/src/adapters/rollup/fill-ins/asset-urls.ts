import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'postcss';
import valueParser from 'postcss-value-parser';
import { editCode } from '../../../code/code.ts';
import type { Code } from '../../../code/source-map.ts';
import { findNodeModules } from '../../../files/find-package.ts';
import { isFile } from '../../../files/paths.ts';
import { OUT_DIR_URL } from '../driver.ts';
import type { HostContext } from '../host.ts';

const PLACEHOLDER_RE = /__ASSET\[(.+?)\]__/g;
const NOT_A_FILE_RE = /^(?:[a-z][\w+.-]+:|\/\/|#|$)/i;

export function emitAsset(context: HostContext, file: string): string {
	context.addWatchFile(file);
	return context.emitFile({ type: 'asset', name: path.basename(file), source: readFileSync(file) });
}

/** Emits the files that `url()` names. Their names are not known yet, so placeholders stand in. */
export function emitUrls(context: HostContext, stylesheet: string): Plugin {
	return {
		postcssPlugin: 'unplugin-wordpress:urls',
		OnceExit(root, { result }) {
			root.walkDecls((declaration) => {
				if (!/url\(/i.test(declaration.value)) return;
				const value = valueParser(declaration.value).walk((node) => {
					const [argument] = node.type === 'function' && node.value.toLowerCase() === 'url' ? node.nodes : [];
					if (!argument || NOT_A_FILE_RE.test(argument.value)) return;
					const [, url = '', suffix] = /^([^?#]*)(.*)$/s.exec(argument.value) ?? [];
					const file = findFile(url, declaration.source?.input.file ?? stylesheet);
					if (file) argument.value = `__ASSET[${emitAsset(context, file)}]__${suffix}`;
					// A path from the site's root may well exist there.
					else if (!url.startsWith('/')) declaration.warn(result, `url(${url}) names no file, and is left as it is.`);
				});
				declaration.value = value.toString();
			});
		},
	};
}

function findFile(url: string, stylesheet: string): string | undefined {
	const folder = path.dirname(stylesheet);
	const request = url.replace(/(?:%[\da-f]{2})+/gi, (bytes) =>
		Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
	);
	const inPackage = request.replace(/^~/, '');
	return [path.resolve(folder, request), path.resolve(findNodeModules(inPackage, folder) ?? folder, inPackage)].find(
		isFile,
	);
}

export function resolveAssetUrls(stylesheet: Code, context: HostContext): Code {
	const edits = Array.from(stylesheet.text.matchAll(PLACEHOLDER_RE), ({ 0: placeholder, 1: reference = '', index }) => {
		const url = encodeURI(context.getFileName(reference)).replace(/[()']/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
		return { start: index, end: index + placeholder.length, text: OUT_DIR_URL + url };
	});
	return editCode(stylesheet, edits);
}
