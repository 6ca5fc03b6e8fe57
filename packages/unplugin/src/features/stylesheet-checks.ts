import path from 'node:path';
import {
	blankCssComments,
	type BuildOutput,
	contentText,
	CSS_TOKENS,
	type Diagnostic,
	escapeRegExp,
	type Feature,
	firstVersionWith,
	hasTrait,
	headerIn,
	lazy,
	locateOffset,
	type Project,
	readSource,
	resolveTarget,
	type SourceLocation,
	wholeFile,
} from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { diagnose } from '../codes.ts';

const OPAQUE_RE = new RegExp(CSS_TOKENS.OPAQUE, 'gi');
const CUSTOM_MEDIA_RE = /(?<=@media[^{;]*\(\s*)--[\w-]+(?=\s*\))/gi;
const BARE_TOKEN_RE = /(?<=var\(\s*)--wpds-[\w-]+(?=\s*\))/g;

/** A built stylesheet, by its absolute path. */
interface Built {
	file: string;
	text: string;
}

/** The first place in the project's sources that reads a name, or else the built file. */
type Locate = (name: string, built: Built) => SourceLocation;

/** Warns of what a browser or WordPress ignores in the built stylesheets. Only these show what Sass and PostCSS have left. */
export function stylesheetChecksFeature(wordpress: string | undefined): Feature {
	return {
		name: 'stylesheet-checks',
		plan: ({ project, header, diagnostics }) => ({
			inspect(output) {
				if (project.check) return;
				const built = builtStylesheets(output, project.outDir);
				const locate = locator(project);
				const { version } = resolveTarget(header, wordpress);
				diagnostics.push(
					...built.flatMap((stylesheet) => checkCustomMedia(stylesheet, locate)),
					...(hasTrait(version, 'designTokens') ? [] : checkDesignTokens(built, version, locate)),
					...(header?.kind === 'plugin' ? [] : checkThemeHeader(built, project.themeRoot)),
				);
			},
		}),
	};
}

function builtStylesheets(output: BuildOutput, outDir: string): Built[] {
	const files = new Set([
		...output.scripts.flatMap(({ stylesheets, chunks }) => [...stylesheets, ...chunks.map(({ file }) => file)]),
		...output.stylesheets.map(({ file }) => file),
	]);
	return [...files]
		.filter((file) => file.endsWith('.css'))
		.map((file) => ({ file: path.resolve(outDir, file), text: contentText(output.read(file) ?? '') }));
}

function namesIn(css: string, pattern: RegExp): string[] {
	return [...new Set(css.replace(OPAQUE_RE, ' ').match(pattern))];
}

function checkCustomMedia(built: Built, locate: Locate): Diagnostic[] {
	const names = /@media[^{;]*\(\s*--/i.test(built.text) ? namesIn(built.text, CUSTOM_MEDIA_RE) : [];
	return names
		.filter((name) => !new RegExp(String.raw`@custom-media\s+${name}(?![\w-])`).test(built.text))
		.map((name) => {
			const message = `The custom media query ${name} is not defined in the built stylesheet, so its rules never apply.`;
			const hint =
				'Write the query out. Or compile it with postcss-custom-media, which needs the @custom-media rule in this stylesheet, or from @csstools/postcss-global-data.';
			return diagnose('build/custom-media', locate(name, built), message, hint);
		});
}

function checkDesignTokens(all: readonly Built[], version: string, locate: Locate): Diagnostic[] {
	const users = all.filter(({ text }) => text.includes('--wpds-'));
	const defined = new Set(users.flatMap(({ text }) => namesIn(text, /--wpds-[\w-]+(?=\s*:)/g)));
	return users.flatMap((built) =>
		namesIn(built.text, BARE_TOKEN_RE)
			.filter((name) => !defined.has(name))
			.map((name) => {
				const message = `WordPress ${version} does not define ${name}, so this declaration has no effect there.`;
				const hint = `Give var() a fallback, or require WordPress ${firstVersionWith('designTokens')}.`;
				return { ...diagnose('build/design-token', locate(name, built), message, hint), cause: 'design token' };
			}),
	);
}

function checkThemeHeader(all: readonly Built[], themeRoot: string): Diagnostic[] {
	const own = all.find(({ file }) => file === path.join(themeRoot, 'style.css'));
	if (!own || headerIn(own.text, 'Theme Name')) return [];
	const message = 'The built style.css does not start with a "Theme Name:" header, so WordPress sees no theme here.';
	const hint = 'Start its source with the header, in a comment that opens with /*! on a line of its own.';
	return [diagnose('build/theme-header', wholeFile(own.file), message, hint)];
}

function locator({ root, outDir, devServer }: Project): Locate {
	const outputs = [outDir, devServer?.buildDir ?? outDir].filter((folder) => folder !== root);
	const sources = lazy(() =>
		globSync('**/*.{css,pcss,scss,sass,less}', { cwd: root, absolute: true, ignore: ['**/{node_modules,vendor}'] })
			.map((file) => path.normalize(file))
			.filter((file) => !outputs.some((folder) => file.startsWith(folder + path.sep)))
			.sort()
			.map((file) => ({ file, text: readSource(file) })),
	);
	return (name, built) => {
		const use = new RegExp(String.raw`(?<=\(\s*)${escapeRegExp(name)}\s*\)`);
		for (const { file, text } of sources()) {
			const offset = text.includes(name) ? blankCssComments(text, !file.endsWith('.css')).search(use) : -1;
			if (offset >= 0 && file !== built.file) return locateOffset(file, text, offset);
		}
		return wholeFile(built.file);
	};
}
