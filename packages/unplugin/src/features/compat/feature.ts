import path from 'node:path';
import {
	type BuildOutput,
	type Diagnostic,
	type Feature,
	type FileContent,
	isDependency,
	lazy,
	locateOffset,
	readImports,
	readSource,
	relativePath,
	resolvePackage,
	UsageError,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import { assetFolder } from '../conventions.ts';
import { md4 } from './md4.ts';

const FILE_RE = /\.(?:bmp|png|jpe?g|gif|webp|woff2?|eot|[ot]tf)$/i;
const CLASS_NAME_LENGTH = 20;
const URL_MODULE = 'virtual:wordpress/file-url.js';

/**
 * webpack goes up from the script's own folder and does not tidy the path, so a block's image is at
 * `build/card/../images/a.png`. Saved posts hold that URL, and the editor compares it as text.
 */
const URL_MODULE_CODE = String.raw`
const script = globalThis.document?.currentScript?.src;
const from = script ? script.replace(/[?#].*/, '').replace(/[^/]*$/, '') : '';
export default function fileUrl(folder, file) {
	const below = from.startsWith(folder) ? from.slice(folder.length) : '';
	return folder + below + below.replace(/[^/]+/g, '..') + file;
}`;

/** Gives the names and URLs that wp-scripts gives, wherever PHP or saved posts may hold them. */
export function compatFeature(option: string): Feature {
	if (option !== 'wp-scripts') throw new UsageError(`The option "compat" must be "wp-scripts", not "${option}".`);
	return {
		name: 'compat',
		configure: ({ root }) => ({
			compat: {
				filePattern: FILE_RE,
				fileName,
				urlModule: URL_MODULE,
				className: (name, file) => className(`${relativePath(root, file)}\0${name}`),
				svgrLoader: lazy(() => findSvgr(root)),
			},
		}),
		plan: ({ project, diagnostics }) => ({
			virtualModules: new Map([[URL_MODULE, () => URL_MODULE_CODE]]),
			finish: (output) => void diagnostics.push(...checkSvgComponents(output, project.root)),
		}),
	};
}

function fileName(source: string, content: FileContent): string {
	const { name, ext } = path.parse(source);
	return `${assetFolder(source)}/${name}.${md4(Buffer.from(content)).toString('hex', 0, 4)}${ext}`;
}

/** Matches css-loader's `defaultGetLocalIdent`, which hashes again with the next number until the name is long enough. */
function className(identity: string): string {
	let name = '';
	for (let attempt = 0; name.length < CLASS_NAME_LENGTH; attempt++) {
		const hash = md4(Buffer.concat([Buffer.from([attempt, 0, 0, 0]), Buffer.from(identity)])).toString('base64');
		name = (name + hash).replace(/^\d+/, '').replaceAll('/', '_').replace(/\W/g, '').slice(0, CLASS_NAME_LENGTH);
	}
	return name;
}

/** While wp-scripts is installed, its copy serves too, which pnpm does not show to the project. */
function findSvgr(root: string): string | undefined {
	const wpScripts = resolvePackage('@wordpress/scripts/package.json', [root]);
	return resolvePackage('@svgr/webpack', [root, import.meta.dirname, ...(wpScripts ? [path.dirname(wpScripts)] : [])]);
}

function checkSvgComponents({ scripts }: BuildOutput, root: string): Diagnostic[] {
	const sources = new Set(scripts.flatMap((script) => [script, ...script.chunks].flatMap((file) => file.sources)));
	if (findSvgr(root)) return [];
	return [...sources].flatMap((file) => {
		const text = isDependency(file) ? '' : readSource(file);
		const imports = text.includes('ReactComponent') ? readImports(text, file, '') : [];
		const found = imports.find(({ request, names }) => request.endsWith('.svg') && names.has('ReactComponent'));
		if (!found) return [];
		const message =
			"Without SVGR, this SVG component gives other markup than wp-scripts' did. Where save() uses it, saved blocks become invalid.";
		const location = locateOffset(file, text, found.offsetOf('ReactComponent'));
		return [diagnose('compat/missing-svgr', location, message, 'Install it: npm install --save-dev @svgr/webpack')];
	});
}
