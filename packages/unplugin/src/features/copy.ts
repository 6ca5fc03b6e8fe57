import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type BuildOutput,
	didYouMeanFile,
	type Feature,
	type FeatureContext,
	findNodeModules,
	isDependency,
	isFile,
	isFolder,
	isInside,
	type OptionSchema,
	relativePath,
	toPosix,
	UsageError,
	validateOptions,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { isPattern, leadsOutside, matchFiles } from './patterns.ts';

export interface CopyOptions {
	/**
	 * A file, a folder or a pattern, from the root. One in `node_modules/` is found wherever the package is installed.
	 * @example 'assets/icons/*.svg'
	 */
	from: string;
	/**
	 * The folder to copy into, from the output folder. For one file, a path with an extension is its new name.
	 * @default the output folder itself
	 */
	to?: string | undefined;
}

interface Copy {
	from: string;
	to: string;
}

const SCHEMA: OptionSchema<CopyOptions> = { from: ['string'], to: ['string'] };

export function resolveCopies(option: readonly CopyOptions[]): Copy[] {
	return option.map((copy, index) => {
		validateOptions(`copy[${index}]`, copy, SCHEMA);
		if (!copy.from) throw new UsageError(`copy[${index}] needs a file, a folder or a pattern, as its "from".`);
		const to = path.posix.normalize(toPosix(copy.to ?? ''));
		if (leadsOutside(to)) {
			throw new UsageError(`"to" in copy[${index}] must be a path inside the output folder, not "${copy.to}".`);
		}
		return { from: toPosix(copy.from), to };
	});
}

/** Copies files into the output folder as they are. */
export function copyFeature(copies: readonly Copy[]): Feature {
	return {
		name: 'copy',
		async plan(context) {
			const files = (await Promise.all(copies.map((copy) => listCopies(copy, context)))).flat();
			for (const { from } of files) context.watchFile(from);
			return {
				copies: new Map(files.map(({ from, to }) => [to, from])),
				finish: (output) => files.forEach((file) => emitCopy(file, output, context)),
			};
		},
	};
}

/** Each file's absolute path, and its path in the output folder. */
async function listCopies({ from, to }: Copy, context: FeatureContext): Promise<Copy[]> {
	const { project, diagnostics } = context;
	const [folder, request] = startOf(from, project.root);
	const source = path.resolve(folder, request);
	if (!isInside(project.root, source) && !isDependency(source)) {
		throw new UsageError(`"${from}" in "copy" is outside the project. Move it there, or install it as a package.`);
	}

	if (isFile(source)) {
		const isRenamed =
			!to.endsWith('/') && (path.posix.extname(to) !== '' || path.basename(to) === path.basename(source));
		return [{ from: source, to: isRenamed ? to : path.posix.join(to, path.basename(source)) }];
	}
	if (!isFolder(source) && !isPattern(request)) {
		context.watchFile(source);
		const hint = didYouMeanFile(source, 'Create it, or correct its path in "copy".');
		diagnostics.push(diagnose('copy/missing-file', wholeFile(source), `"${from}" names no file or folder.`, hint));
		return [];
	}
	const matches = await (isFolder(source)
		? matchFiles('**/*', source, context, { dot: true })
		: matchFiles(request, folder, context));
	if (matches.length === 0) {
		const message = `No file matches "${from}", so nothing is copied.`;
		diagnostics.push(diagnose('copy/no-match', wholeFile(project.root), message, 'Correct it in "copy".'));
	}
	return matches.map(({ file, name }) => ({ from: file, to: path.posix.join(to, name) }));
}

/** The folder that a path starts from, and the rest of it. Workspaces keep packages above the project. */
function startOf(from: string, root: string): [folder: string, request: string] {
	const request = from.replace(/^(?:\.\/)?node_modules\//, '');
	const [first = ''] = from.split('/');
	const isOwn = !/^[\w@]/.test(request) || (request === from && isFolder(path.join(root, first)));
	const packages = isOwn || isFile(path.join(root, from)) ? undefined : findNodeModules(request, root);
	return packages ? [packages, request] : [root, from];
}

function emitCopy({ from, to }: Copy, output: BuildOutput, { project, diagnostics }: FeatureContext): void {
	const [content, existing] = [readFileSync(from), output.read(to)];
	if (existing === undefined) return output.emit(to, content);
	if (content.equals(Buffer.from(existing))) return;
	const message = `The copy would replace ${relativePath(project.root, path.join(project.outDir, to))}, which the build also makes.`;
	diagnostics.push(diagnose('copy/conflict', wholeFile(from), message, 'Give it another "to", or narrow its "from".'));
}
