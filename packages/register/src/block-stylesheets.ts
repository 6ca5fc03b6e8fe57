import path from 'node:path';
import {
	BLOCK_NAME_RE,
	BlockRegistry,
	type Diagnostic,
	didYouMeanFile,
	type Entry,
	type Feature,
	type FeatureContext,
	isFolder,
	isInside,
	listFiles,
	realPath,
	relativePath,
	resolvePath,
	resolveTarget,
	STYLESHEET_RE,
	wholeFile,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';

const OUTPUT_FOLDER = 'block-styles';
/** Sass's partials, and the files that editors and systems leave about. */
const SKIPPED_RE = /^[._]|^node_modules$/;

/** Builds `core/quote.scss` in a folder as the stylesheet of `core/quote`. register.php loads it with that block. */
export function blockStylesheetsFeature(folder: string, wordpress: string | undefined): Feature {
	return {
		name: 'block-stylesheets',
		plan: (context) => ({ entries: findEntries(resolvePath(context.project.root, folder), context, wordpress) }),
	};
}

function findEntries(folder: string, context: FeatureContext, wordpress: string | undefined): Entry[] {
	const { project, blocks, header, diagnostics } = context;
	context.watchFolder(folder);
	if (!isFolder(folder)) {
		const message = 'The folder of the option "blockStylesheets" does not exist.';
		const hint = didYouMeanFile(folder, 'Create it, or correct the option.');
		diagnostics.push(diagnose('register/missing-folder', wholeFile(folder), message, hint));
		return [];
	}

	const buildDir = project.devServer?.buildDir ?? project.outDir;
	const metadata = blocks.map(({ document }) => document.value);
	const registry = new BlockRegistry(metadata, resolveTarget(header, wordpress).version);
	const files = listFiles(folder, STYLESHEET_RE, SKIPPED_RE).filter(
		(file) => !SKIPPED_RE.test(path.basename(file)) && !isInside(buildDir, file),
	);
	const names = new Set(files.map((file) => withoutExtension(relativePath(folder, file))));
	return files.flatMap((file): Entry[] => {
		const block = withoutExtension(relativePath(folder, file));
		const ltr = block.replace(/-rtl$/, '');
		if (ltr !== block && names.has(ltr)) {
			const message = `The RTL stylesheet of "${ltr}" is generated, so this file is not built.`;
			const hint = "Move its rules to the block's stylesheet, as /*rtl:raw: … */ or under :dir(rtl).";
			diagnostics.push(diagnose('register/unknown-block', wholeFile(file), message, hint));
			return [];
		}
		diagnostics.push(...checkName(block, file, registry));
		if (!BLOCK_NAME_RE.test(block)) return [];
		return [{ name: `${OUTPUT_FOLDER}/${block}`, source: realPath(file), kind: 'stylesheet', block }];
	});
}

/** Other plugins' blocks are not known, so outside `core/` only a name that is close to a known one is reported. */
function checkName(name: string, file: string, registry: BlockRegistry): Diagnostic[] {
	const isKnown = (block: string): boolean => registry.own.has(block) || registry.addedIn(block) !== undefined;
	if (isKnown(name)) return [];

	const isName = BLOCK_NAME_RE.test(name);
	const guesses = isName ? [name] : intendedNames(name);
	const suggestion = guesses.find(isKnown) ?? guesses.map((guess) => registry.suggest(guess)).find(Boolean);
	if (isName && !suggestion && !name.startsWith('core/')) return [];

	const extension = path.extname(file);
	const message = isName
		? `There is no block "${name}", so this stylesheet would never load.`
		: `"${name}" is not the name of a block, so this file is not built.`;
	const hint = suggestion
		? `Did you mean "${suggestion}${extension}"?`
		: `Name it for its block, as in "core/quote${extension}". If other stylesheets import it, start its name with "_".`;
	return [diagnose('register/unknown-block', wholeFile(file), message, hint)];
}

/** What `Core/Quote`, `core-quote`, `core/quote/style`, `quote` and `wp-block-quote` may be meant as. */
function intendedNames(name: string): string[] {
	const lower = name.toLowerCase();
	if (lower.includes('/')) return [lower.split(/[/.]/, 2).join('/')];
	return [lower.replace(/[-_.]+/, '/'), `core/${lower.replace(/^wp-block-/, '')}`];
}
